import { defineElements } from './elements/define.js';

export * from './engine.js';
export { GoConverterElement } from './elements/converter-element.js';
export { GoDiagramElement } from './elements/diagram-element.js';
export type { GoDiagramEventMap } from './elements/dom-events.js';
export {
  GoGroupTemplateElement,
  GoLinkTemplateElement,
  GoNodeTemplateElement,
  GoPanelElement,
  GoPlaceholderElement,
  GoShapeElement,
  GoTextElement,
} from './elements/object-elements.js';

// A bare import survives in the declarations, where it brings in the types of the tags.
import './elements/define.js';

defineElements();
