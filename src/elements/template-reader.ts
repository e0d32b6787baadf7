import { messageOf } from '../diagnostics/diagram-error.js';
import { suggest } from '../diagnostics/names.js';
import type { GraphObject } from '../scene/graph-object.js';
import { Group } from '../scene/group.js';
import { Link } from '../scene/link.js';
import { Panel } from '../scene/panel.js';
import type { Part } from '../scene/part.js';
import { Placeholder } from '../scene/placeholder.js';
import { saveEdits } from '../scene/saved-edits.js';
import { Shape } from '../scene/shape.js';
import { TextBlock } from '../scene/text-block.js';
import { parseBinding, type ParsedBinding } from './binding-syntax.js';
import { ChildElement, ObjectElement } from './child-element.js';
import type { ConverterRegistry } from './converter-registry.js';
import type { MarkupElement } from './markup-element.js';
import { describeElement, type MarkupWarnings } from './markup-warnings.js';
import { TemplateElement } from './object-elements.js';

/** A template as read from markup, with its bindings and the elements that they were written on. */
export interface ReadTemplate {
  readonly part: Part;
  readonly bindings: readonly (ParsedBinding & { readonly element: Element })[];
}

const OBJECT_TAGS = ['go-panel', 'go-shape', 'go-text', 'go-placeholder'];
/** Elements that show nothing, which frameworks leave among the children. */
const INERT_TAGS = ['script', 'style', 'template'];

/**
 * The elements inside `parent`. HTML does not close `<go-shape />`, so what follows such a tag ends up inside it. That
 * is warned of, and those elements are given as the siblings that they were meant to be.
 */
export function childrenOf(parent: Element, warnings: MarkupWarnings): Element[] {
  return [...parent.children].flatMap((child) => {
    if (INERT_TAGS.includes(child.localName)) return child.localName === 'script' ? [child] : [];
    const holdsNothing =
      child instanceof ChildElement && !(child instanceof TemplateElement) && child.localName !== 'go-panel';
    const swallowed = holdsNothing ? childrenOf(child, warnings) : [];
    if (swallowed.length > 0) {
      const tag = child.localName;
      warnings.warn(
        child,
        `it has elements inside it, but holds none. HTML does not close <${tag} />: write <${tag}></${tag}>.`,
      );
    }
    return [child, ...swallowed];
  });
}

/** Builds the engine's template for a template element, warning of what it has to leave out. */
export function readTemplate(
  root: TemplateElement,
  converters: ConverterRegistry,
  warnings: MarkupWarnings,
): ReadTemplate {
  const part = create(root) as Part;
  const bindings: (ParsedBinding & { element: Element })[] = [];

  function configure(element: ObjectElement, object: GraphObject): void {
    element.adoptEarlyProperties();
    warnings.checkAttributes(element);
    if (object instanceof TextBlock) object.text = ownText(element);
    for (const [{ name }, value] of element.givenValues)
      if (object.declarations.has(name)) Reflect.set(object, name, value);
    const targets = [...object.declarations.values()].filter(
      ({ attribute, isState }) => isState || element.declarations.has(attribute),
    );
    for (const kind of ['bind', 'sync'] as const) {
      for (const clause of element[kind].split(';').map((piece) => piece.trim())) {
        if (clause === '') continue;
        try {
          const parsed = parseBinding(clause, kind === 'sync', targets, part, converters);
          parsed.binding.label = `${describeElement(element)}: ${kind}="${clause}"`;
          object.bind(parsed.binding);
          bindings.push({ ...parsed, element });
        } catch (error) {
          warnings.warn(element, `${kind}="${clause}": ${messageOf(error)}`);
        }
      }
    }
    if (object instanceof Panel) fill(element, object);
  }

  function fill(parent: Element, panel: Panel): void {
    for (const child of childrenOf(parent, warnings)) {
      if (child instanceof ObjectElement && !(child instanceof TemplateElement)) {
        const object = create(child);
        if (object instanceof Placeholder && !(part instanceof Group))
          warnings.warn(child, 'it belongs in a <go-group-template>.');
        configure(child, object);
        panel.add(object);
      } else if (child instanceof ChildElement || child.matches('script[type="application/json"]')) {
        warnings.warn(child, `it belongs directly inside <go-diagram>. Is </${root.localName}> missing before it?`);
      } else if (child.localName !== 'script') {
        warnings.warn(child, `a template cannot hold this element.${suggest(child.localName, OBJECT_TAGS)}`);
        fill(child, panel);
      }
    }
  }

  configure(root, part);
  // An empty link template is a way to set routing and the like without having to spell out the usual line.
  if (part instanceof Link && part.elements.length === 0) part.add(new Shape(), new Shape({ toArrow: 'standard' }));
  for (const { name, attribute } of part.declarations.values()) {
    const wanted = name.endsWith('ObjectName') ? (part.values[name] as string) : '';
    if (wanted && !part.findObject(wanted))
      warnings.warn(root, `${attribute}: nothing in the template has name="${wanted}".`);
  }
  saveEdits(part);
  return { part, bindings };
}

function create(element: ObjectElement): GraphObject {
  return new (element.constructor as typeof MarkupElement).Engine!() as GraphObject;
}

/** An element's text content, without that of its children, and with white space folded as HTML does. */
function ownText(element: Element): string {
  const texts = [...element.childNodes].filter((node) => node.nodeType === node.TEXT_NODE);
  return texts
    .map((node) => node.nodeValue)
    .join('')
    .replace(/[ \t\r\n]+/g, ' ')
    .trim();
}
