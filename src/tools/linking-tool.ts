import { Point } from '../geometry/point.js';
import { Spot } from '../geometry/spot.js';
import { copyData } from '../model/data.js';
import { GraphLinksModel } from '../model/graph-links-model.js';
import { property } from '../properties/property.js';
import { choice, flag, nonNegative, object } from '../properties/value-types.js';
import type { Adornment } from '../scene/adornment.js';
import type { GraphObject } from '../scene/graph-object.js';
import type { Link } from '../scene/link.js';
import { Node } from '../scene/node.js';
import type { Part } from '../scene/part.js';
import { PortEnd } from '../scene/port-end.js';
import { ACCENT, makeHandle, showHandles } from './handles.js';
import { isLinkable, LinkingBaseTool } from './linking-base-tool.js';
import { lineage } from './standard-pointer.js';

const DIRECTIONS = ['either', 'forwards-only', 'backwards-only'] as const;
export type LinkingDirection = (typeof DIRECTIONS)[number];

const SIDES = [Spot.Top, Spot.Right, Spot.Bottom, Spot.Left];
/** On a node that is smaller than this many pixels, connectors would leave nowhere to grab it. */
const CROWDED = 24;

/** Draws a new link when the user drags from a port. It raises `link-drawing`, which can refuse it, and `link-drawn`. */
export class LinkingTool extends LinkingBaseTool {
  /** Which end of a new link the user may begin with. */
  @property(choice('a direction', DIRECTIONS), 'either', 'paint') declare direction: LinkingDirection;
  /** The data that each new link starts as a copy of. Null prevents new links. */
  @property(object, {}) declare archetypeLinkData: object | null;
  /** Where a port is its node's whole body, how far in from the outline a drag still draws a link rather than moves. */
  @property(nonNegative, 10) declare rimWidth: number;
  /** Whether such a node shows dots to drag from while the pointer is over it. */
  @property(flag, true, 'paint') declare showsConnectors: boolean;

  override name = 'Linking';
  /** The object to begin from, for when code starts the tool. It is cleared when the tool stops. */
  startObject: GraphObject | null = null;

  private readonly connector = makeHandle('circle', 6, '', ACCENT).set({
    stroke: 'var(--go-handle-fill)',
    strokeWidth: 1,
    width: 8,
    height: 8,
  });

  override canStart(): boolean {
    return this.mayLink && this.isDragging && this.findLinkablePort() !== null;
  }

  /** The port that a link may begin from, at `startObject` or where the button went down. It sets `isForwards`. */
  findLinkablePort(): GraphObject | null {
    const start = this.startObject
      ? this.startFrom(this.startObject)
      : this.startAt(this.diagram.firstInput.documentPoint);
    if (start) this.isForwards = start.isForwards;
    return start?.port ?? null;
  }

  override doActivate(): void {
    const port = this.findLinkablePort();
    if (!port) return;
    if (this.isForwards) this.originalFromPort = port;
    else this.originalToPort = port;
    this.beginLinking(this.diagram.partStore.templateFor('link', this.archetypeLinkData ?? {}) as Link);
  }

  override doStop(): void {
    this.startObject = null;
  }

  override doMouseUp(): void {
    this.doMouseMove();
    if (this.isActive) {
      const { events } = this.diagram;
      const ends = this.targetPort && this.endsWith(this.targetPort);
      const isWanted =
        ends &&
        events.raise('link-drawing', this.temporaryLink, ends, this.dataWith(this.archetypeLinkData ?? {}, ends));
      const link =
        isWanted && this.isActive ? this.insertLink(ends.fromNode, ends.fromPort, ends.toNode, ends.toPort) : null;
      this.transactionResult = this.name;
      if (link) events.raise('link-drawn', link);
      else this.doNoLink(this.originalFromNode, this.originalFromPort, this.originalToNode, this.originalToPort);
    }
    this.stopTool();
  }

  /** Adds a link between the ports to the model, and returns it. */
  insertLink(fromNode: Node, fromPort: GraphObject, toNode: Node, toPort: GraphObject): Link | null {
    const { model } = this.diagram;
    if (!this.archetypeLinkData || !(model instanceof GraphLinksModel)) return null;
    const data = this.dataWith(copyData(this.archetypeLinkData), { fromNode, fromPort, toNode, toPort });
    return this.diagram.findLinkForData(model.addLinkData(data));
  }

  /** Called, inside the transaction, when the gesture ends without a link. The end that was free is null. */
  doNoLink(
    _fromNode: Node | null,
    _fromPort: GraphObject | null,
    _toNode: Node | null,
    _toPort: GraphObject | null,
  ): void {}

  override updateAdornments(part: Part): void {
    if (!(part instanceof Node)) return;
    const { diagram } = this;
    const body = part.outlined;
    const { width, height } = body.getDocumentBounds();
    const isIdle = diagram.currentTool === diagram.defaultTool && !part.findAdornment('Resizing');
    const isOffered =
      this.showsConnectors &&
      this.mayLink &&
      part.isHovered &&
      isIdle &&
      Math.min(width, height) * diagram.scale >= CROWDED;
    const start = isOffered && part.port.outlined === body ? this.startFrom(part.port) : null;
    const fixed = start?.port[start.isForwards ? 'fromSpot' : 'toSpot'];
    const spots = !fixed ? [] : fixed.isSpot() ? [fixed] : SIDES.map((side) => onOutline(body, side));
    const places = spots.map((spot, index) => ({
      archetype: this.connector,
      spot,
      name: String(index),
      cursor: this.linkingCursor,
    }));
    showHandles(part, this.name, body, places);
  }

  /** @internal Whether a drag from this point of the document would draw a link. */
  wouldStartAt(point: Point): boolean {
    return this.mayLink && this.startAt(point) !== null;
  }

  private get mayLink(): boolean {
    const { diagram } = this;
    return this.isEnabled && diagram.allowLink && diagram.isEditable && diagram.model instanceof GraphLinksModel;
  }

  private startAt(point: Point) {
    const connector = this.findToolHandleAt(point, this.name);
    if (connector) return this.startFrom(((connector.part as Adornment).adornedPart as Node).port);
    const object = this.diagram.findObjectAt(point, null, ({ layer }) => !layer!.isTemporary);
    const start = object && this.startFrom(object);
    const isBody = start && start.port.outlined === start.port.part!.outlined;
    return isBody && new PortEnd(start.port).distanceTo(point) > this.rimWidth ? null : start;
  }

  private startFrom(object: GraphObject): { port: GraphObject; isForwards: boolean } | null {
    const node = object.part;
    if (!(node instanceof Node)) return null;
    const port = lineage(object).find(({ portId }) => portId !== null) ?? node.port;
    if (this.direction !== 'backwards-only' && isLinkable(object, 'from') && this.isValidFrom(node, port)) {
      return { port, isForwards: true };
    }
    const goesBack = this.direction !== 'forwards-only' && isLinkable(object, 'to') && this.isValidTo(node, port);
    return goesBack ? { port, isForwards: false } : null;
  }
}

/** Where the way from the middle of `object` to one of its spots crosses its outline. */
function onOutline(object: GraphObject, spot: Spot): Spot {
  const bounds = object.naturalBounds;
  const point = object.outline.exit(bounds.center, new Point().setRectSpot(bounds, spot));
  return point ? new Spot(point.x / bounds.width, point.y / bounds.height) : spot;
}
