import { quote } from '../diagnostics/diagram-error.js';
import { foldName, suggest } from '../diagnostics/names.js';
import type { Diagram } from '../diagram/diagram.js';
import type { Converter } from '../scene/binding.js';
import { Group } from '../scene/group.js';
import { Link } from '../scene/link.js';
import { updateTargets } from '../scene/part-bindings.js';
import type { Part } from '../scene/part.js';
import { ObjectElement } from './child-element.js';
import { GoConverterElement } from './converter-element.js';
import { ConverterRegistry } from './converter-registry.js';
import type { MarkupElement } from './markup-element.js';
import { MarkupWarnings } from './markup-warnings.js';
import { TemplateElement } from './object-elements.js';
import { childrenOf, readTemplate, type ReadTemplate } from './template-reader.js';

const TEMPLATE_TAGS = ['go-node-template', 'go-link-template', 'go-group-template'];

/** Keeps a diagram's templates and converters in step with the children of its element. */
export class LiveChildren {
  /** The text of the JSON script child, or the empty string. */
  json = '';
  /** Whether `apply` has work to do. */
  isStale = true;
  functions: Readonly<Record<string, Converter>> = {};

  private readonly warnings: MarkupWarnings;
  private readonly converters = new ConverterRegistry();
  private readonly observer = new MutationObserver((records) => this.note(records));
  /** Templates that have not changed since they were read, so whose parts need not be made again. */
  private readonly read = new WeakMap<Element, ReadTemplate>();
  private installed: { templates: Map<string, Part>; category: string; template: ReadTemplate }[] = [];
  private convertersInUse: unknown[] = [];
  private hasGrown = false;

  /** `changed` is called when there is something new to apply. */
  constructor(
    private readonly host: MarkupElement,
    private readonly diagram: Diagram,
    private readonly changed: () => void,
  ) {
    this.warnings = new MarkupWarnings(diagram.events);
    this.observer.observe(host, { subtree: true, childList: true, characterData: true, attributes: true });
  }

  /** Notes that `child`, or the diagram element itself, declares something else now. */
  invalidate(child: Element): void {
    const template = child.closest(TEMPLATE_TAGS.join());
    if (template) this.read.delete(template);
    this.isStale = true;
    this.changed();
  }

  /** Takes in the changes to the DOM that the observer has not yet delivered. */
  catchUp(): void {
    this.note(this.observer.takeRecords());
  }

  apply(): void {
    const { host, warnings, diagram } = this;
    customElements.upgrade(host);
    this.isStale = false;
    warnings.checkAttributes(host);
    const children = childrenOf(host, warnings);
    const scripts = children.filter((child) => child.matches('script[type="application/json" i]'));
    for (const extra of scripts.slice(1)) warnings.warn(extra, 'only the first JSON script is read.');
    // While the parser is still inside the script, its text may be half there.
    if (document.readyState !== 'loading' || scripts[0]?.nextSibling) this.json = scripts[0]?.textContent ?? '';
    else this.isStale = true;

    for (const child of children) {
      if (child instanceof TemplateElement || child instanceof GoConverterElement || child.localName === 'script')
        continue;
      const advice = suggest(child.localName, [...TEMPLATE_TAGS, 'go-converter']);
      warnings.warn(
        child,
        child instanceof ObjectElement
          ? 'it belongs inside a template.'
          : `<go-diagram> cannot hold this element.${advice}`,
      );
    }
    const hasNewConverters = this.applyConverters(children.filter((child) => child instanceof GoConverterElement));
    const hasNewTemplates = this.applyTemplates(children.filter((child) => child instanceof TemplateElement));
    if (hasNewConverters)
      for (const part of diagram.partStore.all()) updateTargets(part, ({ converter }) => converter !== null);
    if (hasNewTemplates) diagram.partStore.rebuild(true);
    if (hasNewTemplates && this.hasGrown) diagram.updates.reopen();
    this.hasGrown = false;
  }

  /** Warns of converters that are missing. It waits for the element's update, as a script may be about to supply them. */
  checkConverters(): void {
    for (const { binding, converterNames, element } of this.installed.flatMap(({ template }) => template.bindings)) {
      for (const name of converterNames) {
        const converter = this.converters.find(foldName(name));
        if (!converter)
          this.warnings.warn(element, `there is no converter ${quote(name)}.${suggest(name, this.converters.names)}`);
        else if (binding.isTwoWay && !converter.invert) {
          this.warnings.warn(
            element,
            `the converter ${quote(name)} cannot be run backwards, so sync writes nothing. Use bind.`,
          );
        }
      }
    }
  }

  private note(records: readonly MutationRecord[]): void {
    for (const { target, attributeName, addedNodes } of records) {
      const element = target instanceof Element ? target : target.parentElement;
      // Known attributes announce themselves, and only when their value really changes.
      const isKnown = attributeName && (element as Partial<MarkupElement>).declarations?.has(attributeName);
      if (!element || isKnown || /^(class|style|tabindex|data-.*|aria-.*)$/.test(attributeName ?? '')) continue;
      for (const node of addedNodes) {
        if (!(node instanceof Element)) continue;
        // It may have been changed while it was out of our sight.
        this.read.delete(node);
        this.hasGrown = true;
      }
      this.invalidate(element);
    }
  }

  private applyConverters(elements: readonly GoConverterElement[]): boolean {
    for (const element of elements) {
      element.adoptEarlyProperties();
      this.warnings.checkAttributes(element);
      if (!element.name) this.warnings.warn(element, 'it needs a name, for bindings to call it by.');
    }
    const inUse = [
      ...elements.flatMap(({ name, map, fallback }) => [name, map, fallback]),
      ...Object.entries(this.functions).flat(),
    ];
    const isNew =
      inUse.length !== this.convertersInUse.length || inUse.some((item, index) => item !== this.convertersInUse[index]);
    this.convertersInUse = inUse;
    this.converters.update(elements, this.functions);
    return isNew;
  }

  /** Templates that code has put in the diagram's maps are left there, unless markup declares the same category. */
  private applyTemplates(elements: readonly TemplateElement[]): boolean {
    const { nodeTemplateMap, groupTemplateMap, linkTemplateMap } = this.diagram;
    const before = this.installed;
    this.installed = [];
    for (const element of elements) {
      const template = this.read.get(element) ?? readTemplate(element, this.converters, this.warnings);
      this.read.set(element, template);
      const { category } = element;
      const templates =
        template.part instanceof Link
          ? linkTemplateMap
          : template.part instanceof Group
            ? groupTemplateMap
            : nodeTemplateMap;
      if (this.installed.some((other) => other.templates === templates && other.category === category)) {
        this.warnings.warn(
          element,
          `an earlier template has the same category, ${quote(category)}. The later one is used.`,
        );
      }
      this.installed.push({ templates, category, template });
    }
    if (
      before.length === this.installed.length &&
      before.every(({ template }, i) => template === this.installed[i].template)
    )
      return false;
    for (const { templates, category, template } of before)
      if (templates.get(category) === template.part) templates.delete(category);
    for (const { templates, category, template } of this.installed) templates.set(category, template.part);
    return true;
  }
}
