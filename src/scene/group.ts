import type { Point } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import { Spot } from '../geometry/spot.js';
import type { Settings } from '../properties/property-owner.js';
import type { Declaration } from '../properties/property.js';
import type { GraphObject } from './graph-object.js';
import { Node } from './node.js';
import type { PanelType } from './panel-layouts.js';
import type { Part } from './part.js';
import { Placeholder } from './placeholder.js';

/** A node that holds other nodes. With a placeholder, it is wherever its members are and as large as they need. */
export class Group extends Node {
  private readonly members = new Set<Part>();
  private isFitted = false;

  constructor(type?: PanelType | Settings<Group>, settings?: Settings<Group>) {
    super();
    this.initialize(type, settings);
  }

  /** The nodes and groups that are directly in it. */
  get memberParts(): ReadonlySet<Part> {
    return this.members;
  }

  /** Its placeholder, or null. */
  get placeholder(): Placeholder | null {
    return this.search((object) => object instanceof Placeholder) as Placeholder | null;
  }

  override get locationObject(): GraphObject {
    return (this.locationObjectName === '' && this.placeholder) || super.locationObject;
  }

  override get location(): Point {
    this.ensureBounds();
    return this.isFitted
      ? Object.freeze(this.locationOffset().offset(this.x, this.y))
      : (this.values.location as Point);
  }

  override set location(value: Point) {
    this.store(this.declarationOf('location'), value);
  }

  /** The nodes and groups that are in it at any depth, outer ones first. */
  findSubGraphParts(): Set<Part> {
    const parts = new Set(this.members);
    for (const part of parts) if (part instanceof Group) for (const member of part.members) parts.add(member);
    return parts;
  }

  /** @internal Whether its place follows from its members'. */
  get followsMembers(): boolean {
    this.ensureBounds();
    return this.isFitted;
  }

  /** @internal Behind links and nodes, and in front of the groups that it is in. */
  override get stackingRank(): number {
    let depth = 0;
    for (let group = this.group; group; group = group.group) depth++;
    return -1 / (depth + 1);
  }

  /** @internal */
  addMember(part: Part): void {
    part.group?.removeMember(part);
    this.members.add(part);
    part.group = this;
    this.membershipChanged(part);
  }

  /** @internal */
  removeMember(part: Part): void {
    this.members.delete(part);
    part.group = null;
    this.membershipChanged(part);
  }

  /** @internal */
  memberChanged(): void {
    this.invalidate('measure');
  }

  /** @internal */
  override objectChanged(object: GraphObject, declaration: Declaration, oldValue: unknown): void {
    if (object === this && declaration.name === 'visible')
      this.findSubGraphParts().forEach((part) => part.invalidate('place'));
    super.objectChanged(object, declaration, oldValue);
  }

  /** @internal */
  protected override layOut(): void {
    const { placeholder } = this;
    let area: Rect | null = null;
    for (const member of this.members) {
      const bounds = member.actualBounds;
      if (member.visible && bounds.isReal()) area = area ? area.unionRect(bounds) : bounds;
    }
    if (this.isFitted && !area && !(this.values.location as Point).isReal()) {
      // Its last member has gone, and it stays where it was.
      this.storeSilently('location', Object.freeze(this.locationOffset().offset(this.x, this.y)));
    }
    this.isFitted = placeholder !== null && area !== null;
    if (placeholder) {
      placeholder.heldWidth = area?.width ?? 0;
      placeholder.heldHeight = area?.height ?? 0;
    }
    super.layOut(true);
    if (!placeholder || !area) return;
    const offset = this.offsetOf(placeholder, new Spot(0, 0, placeholder.padding.left, placeholder.padding.top));
    this.x = area.x - offset.x;
    this.y = area.y - offset.y;
  }

  private membershipChanged(part: Part): void {
    this.memberChanged();
    part.invalidate('place');
    // Its members' depth and visibility go with it.
    if (part instanceof Group && part.indexedIn)
      part.findSubGraphParts().forEach((member) => member.invalidate('place'));
  }
}
