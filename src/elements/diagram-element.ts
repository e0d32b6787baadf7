import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { whenPageIsReady } from '../browser/page-ready.js';
import { Surface } from '../browser/surface.js';
import { DiagramError, quote } from '../diagnostics/diagram-error.js';
import type { DiagramSettings } from '../diagram/diagram-settings.js';
import { Diagram } from '../diagram/diagram.js';
import type { ObjectData } from '../model/data.js';
import type { Model } from '../model/model.js';
import type { SavedModel } from '../model/saved-format.js';
import type { Declaration } from '../properties/property.js';
import { text } from '../properties/value-types.js';
import type { Converter } from '../scene/binding.js';
import { DataSource } from './data-source.js';
import { diagramStyles } from './diagram-styles.js';
import { relayEvent } from './dom-events.js';
import { LiveChildren } from './live-children.js';
import { attribute, MarkupElement, mirrors, type MarkupProperties } from './markup-element.js';

/** Where the element starts from something other than the engine's default: a document opens fitted, on an open canvas. */
const ELEMENT_DEFAULTS = {
  initialAutoScale: 'uniform',
  initialContentAlignment: 'center',
  scrollMode: 'infinite',
  padding: 24,
} as const;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type --
   The interface gives the class the types of the properties that `@mirrors` adds. */
export interface GoDiagramElement extends MarkupProperties<DiagramSettings & Pick<Diagram, 'scale' | 'position'>> {}

/**
 * A diagram editor. Its children declare templates and data, and what the user does comes out as DOM events.
 * @tag go-diagram
 * @csspart text-editor - The textarea in which text is edited.
 * @csspart status - The message that is shown while there is nothing else: that `src` is loading, or why it failed.
 */
@mirrors(Diagram, [], ELEMENT_DEFAULTS)
export class GoDiagramElement extends MarkupElement {
  static override styles: CSSResultGroup = diagramStyles;

  /** The address of a saved model to open. */
  @attribute(text, '') declare src: string;

  private readonly engine = new Diagram(ELEMENT_DEFAULTS);
  private readonly markup = new LiveChildren(this, this.engine, () => this.requestUpdate());
  private readonly source = new DataSource(this.engine, () => this.requestUpdate());
  private surface: Surface | null = null;
  private isApplying = false;

  constructor() {
    super();
    this.engine.undoManager.isEnabled = true;
    this.engine.updates.isAwaitingData = true;
    this.engine.events.relay = (event) => relayEvent(this, event);
    this.attachInternals().role = 'application';
  }

  /** The engine's diagram. */
  get diagram(): Diagram {
    this.applyPending();
    return this.engine;
  }

  /** The document. Setting a `Model`, a plain object or JSON text opens a new one. `model.toJson()` saves it. */
  get model(): Model {
    return this.diagram.model;
  }

  set model(model: Model | SavedModel | null | undefined) {
    if (model != null) this.source.setModel(model);
    this.requestUpdate();
  }

  /** The nodes' data, as a snapshot. Setting it merges by key, and keeps the selection, the view and the history. */
  get nodes(): ObjectData[] {
    this.applyPending();
    return this.source.snapshot('node');
  }

  set nodes(nodes: readonly object[] | null | undefined) {
    if (nodes != null) this.source.setList('node', nodes);
    this.requestUpdate();
  }

  /** The links' data, as a snapshot. Setting it merges by key or, for links that have none, by their ends. */
  get links(): ObjectData[] {
    this.applyPending();
    return this.source.snapshot('link');
  }

  set links(links: readonly object[] | null | undefined) {
    if (links != null) this.source.setList('link', links);
    this.requestUpdate();
  }

  /** Functions for bindings to use by name. */
  get converters(): Readonly<Record<string, Converter>> {
    return this.markup.functions;
  }

  set converters(converters: Readonly<Record<string, Converter>> | null | undefined) {
    const wrong = Object.entries(converters ?? {}).find(([, converter]) => typeof converter !== 'function');
    if (wrong)
      this.engine.events.report(
        new DiagramError(`converters.${wrong[0]} must be a function, but is ${quote(wrong[1])}.`),
        'error',
      );
    else this.markup.functions = converters ?? {};
    this.markupChanged();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasAttribute('tabindex')) this.tabIndex = 0;
    if (!this.surface) {
      this.surface = new Surface(this.engine, this, () => this.frameEnded());
      // At once rather than by rendering: text cannot be measured in the theme's fonts until it is in the page.
      this.renderRoot.prepend(this.surface.element);
    }
    this.surface.connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.surface?.disconnect();
  }

  /** @internal */
  childChanged(child: Element): void {
    this.markup.invalidate(child);
  }

  /** @internal */
  override valueOfProperty(declaration: Declaration): unknown {
    return this.engine.declarations.has(declaration.name)
      ? Reflect.get(this.engine, declaration.name)
      : super.valueOfProperty(declaration);
  }

  /** @internal */
  protected override valueGiven({ name, initial }: Declaration, value: unknown): void {
    if (this.engine.declarations.has(name)) Reflect.set(this.engine, name, value === undefined ? initial : value);
  }

  /** @internal */
  protected override markupChanged(): void {
    this.markup.invalidate(this);
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    return whenPageIsReady()?.then(() => super.scheduleUpdate()) ?? super.scheduleUpdate();
  }

  protected override willUpdate(): void {
    this.applyPending();
    this.markup.checkConverters();
    this.engine.updates.isAwaitingData = this.source.loading !== null;
    this.engine.updates.request();
  }

  protected override updated(): void {
    // Lit ignores what is requested in the middle of an update, as it is by a listener that sets `nodes`.
    if (this.source.hasPending) this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { loading, failure } = this.source;
    const status = this.engine.model.nodeDataArray.length > 0 ? '' : loading ? 'Loading…' : failure;
    return html`<div part="status" role="status">${status}</div>`;
  }

  /** Resolves once the children and the data, a pending `src` included, have been applied and painted. */
  protected override async getUpdateComplete(): Promise<boolean> {
    do {
      await super.getUpdateComplete();
      await this.source.loading;
      this.markup.catchUp();
    } while (this.isUpdatePending || this.source.loading);
    this.surface!.updateNow();
    return true;
  }

  /** Applies, as one batch, all that was set since last time: first the templates, and then the data. */
  private applyPending(): void {
    if (this.isApplying) return;
    this.isApplying = true;
    try {
      this.markup.catchUp();
      // New templates would take the parts away from under the user's hand, so they wait for the gesture to end.
      if (this.markup.isStale && !this.engine.input.isInGesture) this.markup.apply();
      this.source.apply(this.src, this.markup.json);
    } finally {
      this.isApplying = false;
    }
  }

  private frameEnded(): void {
    const isStatusStale = this.source.failure !== '' && this.engine.nodes.size > 0;
    if (isStatusStale) this.source.failure = '';
    if (isStatusStale || (this.markup.isStale && !this.engine.input.isInGesture)) this.requestUpdate();
  }
}
