import type { Settings } from '../properties/property-owner.js';
import { property } from '../properties/property.js';
import { callback } from '../properties/value-types.js';
import type { GraphObject } from './graph-object.js';
import type { Link } from './link.js';
import type { PanelType } from './panel-layouts.js';
import { Part } from './part.js';

/** Says whether a link may join two ports. `link` is the one being reconnected, or null for a new one. */
export type LinkValidation = (
  fromNode: Node,
  fromPort: GraphObject,
  toNode: Node,
  toPort: GraphObject,
  link: Link | null,
) => boolean;

const NO_LINKS: readonly Link[] = [];

/** A part that links can join. */
export class Node extends Part {
  /** Refuses a link that the user is drawing to or from it, by returning false. */
  @property(callback, null) declare linkValidation: LinkValidation | null;

  private links: Link[] | null = null;

  constructor(type?: PanelType | Settings<Node>, settings?: Settings<Node>) {
    super();
    this.initialize(type, settings);
  }

  /** All the links that leave or enter it. */
  get linksConnected(): readonly Link[] {
    return this.links ?? NO_LINKS;
  }

  /** Its own port: the object whose `portId` is empty, or else the node itself. */
  get port(): GraphObject {
    return this.findPort('');
  }

  /** All its ports, in a new array. If no object has a `portId`, the node is the only one. */
  get ports(): GraphObject[] {
    const ports: GraphObject[] = [];
    this.search((object) => void (object.portId !== null && ports.push(object)));
    return ports.length > 0 ? ports : [this];
  }

  /** The port with this name, or else its own port. */
  findPort(portId: string): GraphObject {
    return this.search((object) => object.values.portId === portId) ?? (portId === '' ? this : this.port);
  }

  /** The links that leave it, or leave the port with this name. */
  findLinksOutOf(portId?: string): Link[] {
    const port = portId === undefined ? null : this.findPort(portId);
    return this.linksConnected.filter((link) => link.fromNode === this && (!port || link.fromPort === port));
  }

  /** The links that enter it, or enter the port with this name. */
  findLinksInto(portId?: string): Link[] {
    const port = portId === undefined ? null : this.findPort(portId);
    return this.linksConnected.filter((link) => link.toNode === this && (!port || link.toPort === port));
  }

  /** The links between it and `other`, in either direction. */
  findLinksBetween(other: Node): Link[] {
    const [near, far] = this.linksConnected.length <= other.linksConnected.length ? [this, other] : [other, this];
    return near.linksConnected.filter((link) => link.getOtherNode(near) === far);
  }

  /** @internal */
  addLink(link: Link): void {
    if (this.links) this.links.push(link);
    else this.links = [link];
  }

  /** @internal */
  removeLink(link: Link): void {
    this.links!.splice(this.links!.lastIndexOf(link), 1);
  }

  /** @internal */
  protected override invalidateDependents(): void {
    super.invalidateDependents();
    for (const link of this.linksConnected) link.invalidate('measure');
  }
}
