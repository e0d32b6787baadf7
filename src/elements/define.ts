import { GoConverterElement } from './converter-element.js';
import { GoDiagramElement } from './diagram-element.js';
import {
  GoGroupTemplateElement,
  GoLinkTemplateElement,
  GoNodeTemplateElement,
  GoPanelElement,
  GoPlaceholderElement,
  GoShapeElement,
  GoTextElement,
} from './object-elements.js';

/** The diagram comes last, so that it finds its children upgraded. */
const ELEMENTS = {
  'go-shape': GoShapeElement,
  'go-text': GoTextElement,
  'go-placeholder': GoPlaceholderElement,
  'go-panel': GoPanelElement,
  'go-node-template': GoNodeTemplateElement,
  'go-link-template': GoLinkTemplateElement,
  'go-group-template': GoGroupTemplateElement,
  'go-converter': GoConverterElement,
  'go-diagram': GoDiagramElement,
};

/** Registers the elements that are not registered yet. Where there is no page it does nothing. */
export function defineElements(): void {
  if (typeof document === 'undefined') return;
  for (const [tag, Element] of Object.entries(ELEMENTS))
    if (!customElements.get(tag)) customElements.define(tag, Element);
}

type Instances = { [Tag in keyof typeof ELEMENTS]: InstanceType<(typeof ELEMENTS)[Tag]> };

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface HTMLElementTagNameMap extends Instances {}
}
