import type { Point } from '../geometry/point.js';
import type { ObjectData } from '../model/data.js';
import { GraphLinksModel } from '../model/graph-links-model.js';
import { Adornment } from '../scene/adornment.js';
import { derive } from '../scene/derivation.js';
import { Link } from '../scene/link.js';
import { Node } from '../scene/node.js';
import { updateTargets } from '../scene/part-bindings.js';
import type { Part } from '../scene/part.js';
import { createDefaultTemplates } from './default-templates.js';
import type { Diagram } from './diagram.js';
import { dependentsOf, Relations } from './relations.js';

type Kind = 'node' | 'link';

/** All the parts of a diagram. It makes one from a template for each item of the model, and keeps them in step. */
export class PartStore {
  readonly nodes = new Set<Node>();
  readonly links = new Set<Link>();
  /** Parts that are neither nodes nor links. */
  readonly plainParts = new Set<Part>();
  readonly byData = new Map<object, Part>();
  readonly defaults = createDefaultTemplates();
  readonly relations: Relations;

  /** Adornments, and what tools put in temporary layers. */
  private readonly aids = new Set<Part>();
  /** The parts of removed items, so that undo brings back the very same part with all its state. */
  private retired = new WeakMap<object, Part>();
  private lastSerial = 0;

  constructor(private readonly diagram: Diagram) {
    this.relations = new Relations(diagram);
  }

  *all(): Iterable<Part> {
    for (const parts of [this.nodes, this.links, this.plainParts, this.aids]) yield* parts;
  }

  templateFor(kind: Kind, data: object): Part {
    const { diagram } = this;
    const model = diagram.model as GraphLinksModel;
    const category = kind === 'link' ? model.getCategoryForLinkData(data) : model.getCategoryForNodeData(data);
    const role = kind === 'node' && model instanceof GraphLinksModel && model.isGroupForNodeData(data) ? 'group' : kind;
    const templates =
      role === 'node' ? diagram.nodeTemplateMap : role === 'link' ? diagram.linkTemplateMap : diagram.groupTemplateMap;
    return templates.get(category) ?? templates.get('') ?? this.defaults[role];
  }

  attach(part: Part): void {
    part.owner = this.diagram;
    part.serial ||= ++this.lastSerial;
    this.diagram.layerStack.assign(part);
    const isAid = part instanceof Adornment || (part.homeLayer!.isTemporary && !part.isModeled);
    const home: Set<Part> = isAid
      ? this.aids
      : part instanceof Link
        ? this.links
        : part instanceof Node
          ? this.nodes
          : this.plainParts;
    home.add(part);
    if (part.boundData) this.byData.set(part.boundData, part);
    part.invalidate('measure');
    part.adornmentsByCategory?.forEach((adornment) => this.diagram.adorner.show(adornment));
  }

  /** Returns the parts that referred to it. */
  detach(part: Part): Part[] {
    const { selector, input } = this.diagram;
    derive(() => selector.toggle(part, false, true));
    if (input.hoveredPart === part) input.hover(null, null);
    for (const category of [...(part.adornmentsByCategory?.keys() ?? [])]) part.removeAdornment(category);
    const dependents = this.relations.release(part);
    part.invalidate('paint');
    for (const home of [this.nodes, this.links, this.plainParts, this.aids] as Set<Part>[])
      if (home.delete(part)) break;
    if (part.boundData && this.byData.get(part.boundData) === part) this.byData.delete(part.boundData);
    part.owner = null;
    return dependents;
  }

  inserted(kind: Kind, items: readonly ObjectData[]): void {
    const { model } = this.diagram;
    const isReverting = model.undoManager.isUndoingRedoing;
    const parts = items.map((data) => {
      const template = this.templateFor(kind, data);
      const former = isReverting ? this.retired.get(data) : undefined;
      if (former?.template !== template) return this.create(data, template, former);
      this.attach(former);
      updateTargets(former, ({ scope }) => scope === 'model');
      return former;
    });
    for (const part of parts) this.relations.resolve(part, !isReverting);
    if (kind === 'node') for (const data of items) this.relations.keyAppeared(model.nodeList.keyOf(data)!);
  }

  removed(items: readonly ObjectData[]): void {
    const dependents = items.flatMap((data) => {
      const part = this.byData.get(data)!;
      this.retired.set(data, part);
      return this.detach(part);
    });
    for (const part of dependents) this.relations.resolve(part);
  }

  changed(kind: Kind, data: ObjectData, field: string): void {
    const part = this.byData.get(data)!;
    const names = this.diagram.model.fieldNames;
    const isStructural = Object.values(names).includes(field);
    if (isStructural && this.templateFor(kind, data) !== part.template) return this.replace([part]);
    part.updateTargetBindings(field);
    part.adornmentsByCategory?.forEach((adornment) => adornment.updateTargetBindings(field));
    if (!isStructural) return;
    this.relations.resolve(part);
    if (kind !== 'node' || field !== names.nodeKeyProperty) return;
    for (const dependent of dependentsOf(part)) this.relations.resolve(dependent);
    this.relations.keyAppeared(part.key!);
  }

  /** Makes the model's parts again: all of them, or those whose template is no longer the right one. */
  rebuild(onlyOutdated: boolean): void {
    const isOutdated = (part: Part) =>
      part.template !== this.templateFor(part instanceof Link ? 'link' : 'node', part.boundData!);
    const parts = [...this.byData.values()].filter((part) => !onlyOutdated || isOutdated(part));
    if (parts.length === 0) return;
    this.diagram.input.cancel();
    this.replace(parts);
  }

  /** Removes the model's parts. Those that were added by hand stay. */
  clear(): void {
    // Links first and newest first, which spares each node a search for the link to forget.
    for (const part of [...[...this.links].reverse(), ...this.byData.values()])
      if (part.owner && part.isModeled) this.detach(part);
    this.relations.clear();
    this.retired = new WeakMap();
  }

  private replace(olds: readonly Part[]): void {
    const dependents = new Set<Part>();
    const parts = olds.map((old) => {
      const data = old.boundData!;
      const part = this.create(data, this.templateFor(old instanceof Link ? 'link' : 'node', data), old);
      for (const dependent of this.detach(old)) dependents.add(dependent);
      return part;
    });
    for (const part of [...parts, ...dependents]) this.relations.resolve(part);
    for (const part of parts) if (!(part instanceof Link)) this.relations.keyAppeared(part.key!);
  }

  /** Copies a template for `data`. What the data does not say is taken over from the `former` part for it. */
  private create(data: ObjectData, template: Part, former?: Part): Part {
    const part = template.copy();
    part.template = template;
    part.boundData = data;
    part.dataModel = this.diagram.model;
    part.serial = former?.serial ?? 0;
    this.attach(part);
    if (former) {
      this.diagram.selector.transfer(former, part);
      if (former.isHighlighted) part.storeSilently('isHighlighted', true);
      if ((former.values.location as Point).isReal()) part.storeSilently('location', former.values.location);
    }
    updateTargets(part, always, true);
    return part;
  }
}

function always(): boolean {
  return true;
}
