import type { Point } from '../geometry/point.js';
import { Spot } from '../geometry/spot.js';
import type { ObjectData } from '../model/data.js';
import type { GraphLinksModel } from '../model/graph-links-model.js';
import { property } from '../properties/property.js';
import { callback, length, text } from '../properties/value-types.js';
import type { GraphObject } from '../scene/graph-object.js';
import { Group } from '../scene/group.js';
import { Link } from '../scene/link.js';
import { Node, type LinkValidation } from '../scene/node.js';
import { Shape } from '../scene/shape.js';
import { ACCENT, accentWash } from './handles.js';
import { lineage } from './standard-pointer.js';
import { Tool } from './tool.js';

/** The two ends of a link that is about to be made. */
export interface LinkEnds {
  readonly fromNode: Node;
  readonly fromPort: GraphObject;
  readonly toNode: Node;
  readonly toPort: GraphObject;
}

function temporaryNode(): Node {
  const port = new Shape({ portId: '', fill: accentWash(12), stroke: ACCENT, strokeWidth: 1.5, strokeJoin: 'round' });
  return new Node({ layerName: 'Tool', pickable: false, locationSpot: Spot.Center }).add(port);
}

/** Whether `object`, or failing that the nearest panel round it that says, allows links at this end. */
export function isLinkable(object: GraphObject, end: 'from' | 'to'): boolean {
  return lineage(object).find((outer) => outer[`${end}Linkable`] !== null)?.[`${end}Linkable`] ?? false;
}

/** What drawing a link and reconnecting one share: a temporary link, whose free end seeks the nearest valid port. */
export abstract class LinkingBaseTool extends Tool {
  /** From how far away, in document units, a valid port attracts the link. */
  @property(length, 100) declare portGravity: number;
  /** The cursor while linking, and where a link can be started. */
  @property(text, 'crosshair') declare linkingCursor: string;
  /** Refuses a link by returning false. It is asked after the ports' own rules and the nodes' `linkValidation`. */
  @property(callback, null) declare linkValidation: LinkValidation | null;

  /** The link that follows the pointer. */
  temporaryLink = new Link({ layerName: 'Tool', pickable: false }).add(
    new Shape({ stroke: ACCENT, strokeWidth: 1.5, strokeDashArray: [5, 3] }),
    new Shape({ toArrow: 'standard' }),
  );
  /** The node that the temporary link leaves. Its port mimics the real one. */
  temporaryFromNode = temporaryNode();
  /** The node that the temporary link enters. Its port mimics the real one. */
  temporaryToNode = temporaryNode();
  /** The link being reconnected, or null while a new one is drawn. */
  originalLink: Link | null = null;
  /** The port at the "from" end when the gesture began, if there was one. */
  originalFromPort: GraphObject | null = null;
  /** The port at the "to" end when the gesture began, if there was one. */
  originalToPort: GraphObject | null = null;
  /** Whether it is the "to" end that follows the pointer. */
  isForwards = true;
  /** The valid port that the free end is on now, or null. */
  targetPort: GraphObject | null = null;

  /** The node of `originalFromPort`. */
  get originalFromNode(): Node | null {
    return (this.originalFromPort?.part as Node | undefined) ?? null;
  }

  /** The node of `originalToPort`. */
  get originalToNode(): Node | null {
    return (this.originalToPort?.part as Node | undefined) ?? null;
  }

  /** The port of `temporaryFromNode`. */
  get temporaryFromPort(): GraphObject {
    return this.temporaryFromNode.port;
  }

  /** The port of `temporaryToNode`. */
  get temporaryToPort(): GraphObject {
    return this.temporaryToNode.port;
  }

  override doDeactivate(): void {
    for (const part of [this.temporaryLink, this.temporaryFromNode, this.temporaryToNode]) this.diagram.remove(part);
    this.originalLink = this.originalFromPort = this.originalToPort = this.targetPort = null;
    super.doDeactivate();
    this.stopTransaction();
  }

  override doMouseMove(): void {
    if (!this.isActive) return;
    if (!this.fixedPort.diagram) return this.doCancel();
    const toEnd = this.isForwards;
    const free = toEnd ? this.temporaryToNode : this.temporaryFromNode;
    const port = (this.targetPort = this.findTargetPort(toEnd));
    if (port) return this.copyPortProperties(port.part as Node, port, free, free.port, toEnd);
    this.setNoTargetPortProperties(free, free.port, toEnd);
    free.location = this.diagram.lastInput.documentPoint;
  }

  /** The nearest port within `portGravity` that would make a valid link. Over a node, only that node's ports count. */
  findTargetPort(toEnd: boolean): GraphObject | null {
    const { diagram, portGravity } = this;
    const point = diagram.lastInput.documentPoint;
    const under = diagram.findPartsAt(point, false).find((part) => part instanceof Node && !(part instanceof Group));
    const nodes = (under ? [under] : diagram.finder.partsAround(point, portGravity)).filter(
      (part) => part instanceof Node,
    );
    const candidates = nodes
      .flatMap((node) => node.ports)
      .filter((port) => isLinkable(port, toEnd ? 'to' : 'from') && port.isVisibleObject())
      .map((port) => ({ port, distance: distanceTo(port, point, portGravity) }))
      .filter(({ distance }) => distance <= portGravity || under)
      .sort((a, b) => a.distance - b.distance);
    const isValid = ({ fromNode, fromPort, toNode, toPort }: LinkEnds) =>
      this.isValidLink(fromNode, fromPort, toNode, toPort);
    return candidates.find(({ port }) => isValid(this.endsWith(port)))?.port ?? null;
  }

  /** Whether a link may leave this port: it is `fromLinkable` and has room for another. */
  isValidFrom(node: Node, port: GraphObject): boolean {
    return this.hasRoom(node, port, 'from');
  }

  /** Whether a link may enter this port: it is `toLinkable` and has room for another. */
  isValidTo(node: Node, port: GraphObject): boolean {
    return this.hasRoom(node, port, 'to');
  }

  /** Whether two ports belong to one node. */
  isInSameNode(fromPort: GraphObject, toPort: GraphObject): boolean {
    return fromPort.part === toPort.part;
  }

  /** Whether a link other than `originalLink` already goes from the one port to the other. */
  isLinked(fromPort: GraphObject, toPort: GraphObject): boolean {
    const links = (fromPort.part as Node).findLinksBetween(toPort.part as Node);
    return links.some((link) => link !== this.originalLink && link.fromPort === fromPort && link.toPort === toPort);
  }

  /** Whether a link may join these ports, by all the rules. */
  isValidLink(fromNode: Node, fromPort: GraphObject, toNode: Node, toPort: GraphObject): boolean {
    if (!this.isValidFrom(fromNode, fromPort) || !this.isValidTo(toNode, toPort)) return false;
    if (this.isInSameNode(fromPort, toPort) && !(fromPort.fromLinkableSelfNode && toPort.toLinkableSelfNode))
      return false;
    if (!(fromPort.fromLinkableDuplicates && toPort.toLinkableDuplicates) && this.isLinked(fromPort, toPort))
      return false;
    const validations = new Set([fromNode.linkValidation, toNode.linkValidation, this.linkValidation]);
    return [...validations].every(
      (isValid) => !isValid || isValid(fromNode, fromPort, toNode, toPort, this.originalLink),
    );
  }

  /** Lays a temporary port over a real one, with its outline and spots. */
  copyPortProperties(
    _realNode: Node,
    realPort: GraphObject,
    temporaryNode: Node,
    temporaryPort: GraphObject,
    toEnd: boolean,
  ): void {
    const real = realPort.outlined;
    const { width, height } = real.naturalBounds;
    const scale = real.getDocumentScale();
    const end = toEnd ? 'to' : 'from';
    temporaryPort.set({ width: width * scale, height: height * scale, angle: real.getDocumentAngle(), opacity: 1 });
    temporaryPort[`${end}Spot`] = realPort[`${end}Spot`];
    temporaryPort[`${end}EndSegmentLength`] = realPort[`${end}EndSegmentLength`];
    if (temporaryPort instanceof Shape) {
      temporaryPort.set(
        real instanceof Shape ? { figure: real.figure, parameter1: real.parameter1 } : { figure: 'none' },
      );
    }
    temporaryNode.location = real.getDocumentPoint(Spot.Center);
  }

  /** Shrinks a temporary port to a point, for when there is no real one to mimic. */
  setNoTargetPortProperties(_temporaryNode: Node, temporaryPort: GraphObject, _toEnd: boolean): void {
    temporaryPort.set({ width: 0, height: 0, angle: 0, opacity: 0, fromSpot: Spot.None, toSpot: Spot.None });
  }

  /** @internal Shows the temporary link, routed like `model`, and opens the transaction. The original ports are set. */
  protected beginLinking(model: Link): void {
    const { diagram, temporaryLink, temporaryFromNode, temporaryToNode, fixedPort, isForwards } = this;
    const [fixed, free] = isForwards ? [temporaryFromNode, temporaryToNode] : [temporaryToNode, temporaryFromNode];
    this.isActive = true;
    this.copyPortProperties(fixedPort.part as Node, fixedPort, fixed, fixed.port, !isForwards);
    this.setNoTargetPortProperties(free, free.port, isForwards);
    free.location = diagram.lastInput.documentPoint;
    temporaryLink.set({ routing: model.routing, corner: model.corner, fromSpot: model.fromSpot, toSpot: model.toSpot });
    for (const part of [fixed, free, temporaryLink]) diagram.add(part);
    temporaryLink.connect(temporaryFromNode, '', temporaryToNode, '');
    diagram.currentCursor = this.linkingCursor;
    this.startTransaction();
  }

  /** @internal The link that would result if the free end were on `port`. */
  protected endsWith(port: GraphObject): LinkEnds {
    const [fromPort, toPort] = this.isForwards ? [this.fixedPort, port] : [port, this.fixedPort];
    return { fromNode: fromPort.part as Node, fromPort, toNode: toPort.part as Node, toPort };
  }

  /** @internal `data` with the fields that say that a link has these ends. */
  protected dataWith(data: object, { fromNode, fromPort, toNode, toPort }: LinkEnds): ObjectData {
    const model = this.diagram.model as GraphLinksModel;
    const fields = [
      ...model.endFields(false, fromNode.key, fromPort.portId ?? ''),
      ...model.endFields(true, toNode.key, toPort.portId ?? ''),
    ];
    return Object.fromEntries(
      Object.entries({ ...data, ...Object.fromEntries(fields) }).filter(([, value]) => value !== undefined),
    );
  }

  private get fixedPort(): GraphObject {
    return (this.isForwards ? this.originalFromPort : this.originalToPort)!;
  }

  private hasRoom(node: Node, port: GraphObject, end: 'from' | 'to'): boolean {
    if (!node.isModeled || !node.isAllowed(this.originalLink ? 'allowRelink' : 'allowLink')) return false;
    if (this.originalLink?.[`${end}Port`] === port) return true;
    if (!isLinkable(port, end)) return false;
    const limit = port[`${end}MaxLinks`];
    return limit === Infinity || node.linksConnected.filter((link) => link[`${end}Port`] === port).length < limit;
  }
}

/** The distance to a port's middle. A pointer that is on a large port is always within reach of it. */
function distanceTo(port: GraphObject, point: Point, reach: number): number {
  const bounds = port.getDocumentBounds();
  const distance = Math.sqrt(bounds.center.distanceSquaredPoint(point));
  return bounds.inflate(Math.min(reach, 16), Math.min(reach, 16)).containsPoint(point)
    ? Math.min(distance, reach)
    : distance;
}
