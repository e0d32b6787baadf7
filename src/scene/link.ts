import { normalizeAngle } from '../geometry/numbers.js';
import type { Path } from '../geometry/path.js';
import { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import { Spot } from '../geometry/spot.js';
import type { Key } from '../model/data.js';
import type { GraphLinksModel } from '../model/graph-links-model.js';
import { points as pointList, spot } from '../properties/geometry-types.js';
import type { Settings } from '../properties/property-owner.js';
import { property } from '../properties/property.js';
import { anyNumber, choice, flag, length, optionalLength } from '../properties/value-types.js';
import { aimEnds, fitRoute } from '../routing/fixed-route.js';
import { orthogonalRoute, selfRoute } from '../routing/orthogonal-route.js';
import { roundedPath, stationAt, stepToward } from '../routing/polyline.js';
import type { Lane } from '../routing/route-end.js';
import { straightRoute } from '../routing/straight-route.js';
import type { GraphObject } from './graph-object.js';
import type { Group } from './group.js';
import type { Node } from './node.js';
import { focusOn, moveToOrigin } from './panel-layouts.js';
import { Part } from './part.js';
import { PortEnd } from './port-end.js';
import { Shape } from './shape.js';

const ROUTINGS = ['normal', 'orthogonal'] as const;
export type Routing = (typeof ROUTINGS)[number];

const ONLY_LANE: Lane = { index: 0, count: 1 };
const NO_ROUTE: readonly Point[] = [];
const SELF_LINK_CORNER = 8;

/**
 * A part that joins two nodes. Its first shape is its line, shapes with `toArrow` or `fromArrow` are its arrowheads,
 * and anything else is a label at its middle.
 */
export class Link extends Part {
  /** How it finds its way: `normal` is straight, and `orthogonal` has only level and upright segments. */
  @property(choice('a routing', ROUTINGS), 'normal', 'measure') declare routing: Routing;
  /** The radius of its bends. */
  @property(length, 0, 'measure') declare corner: number;
  /** Whether the user may change its route. */
  @property(flag, false, 'paint') declare reshapable: boolean;
  /** Whether the user may reconnect the end that it leaves by. */
  @property(flag, false, 'paint') declare relinkableFrom: boolean;
  /** Whether the user may reconnect the end that it enters by. */
  @property(flag, false, 'paint') declare relinkableTo: boolean;
  /** Overrides the `fromSpot` of the port that it leaves. */
  @property(spot, Spot.Default, 'measure') declare fromSpot: Spot;
  /** Overrides the `toSpot` of the port that it enters. */
  @property(spot, Spot.Default, 'measure') declare toSpot: Spot;
  /** Overrides the `fromEndSegmentLength` of the port that it leaves. */
  @property(optionalLength, NaN, 'measure') declare fromEndSegmentLength: number;
  /** Overrides the `toEndSegmentLength` of the port that it enters. */
  @property(optionalLength, NaN, 'measure') declare toEndSegmentLength: number;
  /** Overrides the `fromShortLength` of the port that it leaves. */
  @property(anyNumber, NaN, 'measure') declare fromShortLength: number;
  /** Overrides the `toShortLength` of the port that it enters. */
  @property(anyNumber, NaN, 'measure') declare toShortLength: number;

  private source: Node | null = null;
  private target: Node | null = null;
  private sourcePortId = '';
  private targetPortId = '';
  private route = NO_ROUTE;

  constructor(settings?: Settings<Link>) {
    super();
    this.assign(settings);
  }

  /** The node that it leaves, or null if the model lacks it. */
  get fromNode(): Node | null {
    return this.source;
  }

  /** The node that it enters, or null if the model lacks it. */
  get toNode(): Node | null {
    return this.target;
  }

  /** The name of the port that it leaves. */
  get fromPortId(): string {
    return this.sourcePortId;
  }

  /** The name of the port that it enters. */
  get toPortId(): string {
    return this.targetPortId;
  }

  /** The port that it leaves. */
  get fromPort(): GraphObject | null {
    return this.source?.findPort(this.sourcePortId) ?? null;
  }

  /** The port that it enters. */
  get toPort(): GraphObject | null {
    return this.target?.findPort(this.targetPortId) ?? null;
  }

  /** Its route in the document. Setting it fixes the bends, while the ends follow the nodes. An empty list frees it. */
  @property(pointList, [], 'measure')
  get points(): readonly Point[] {
    this.ensureBounds();
    return Object.freeze(this.route.map((point) => Object.freeze(point.copy())));
  }

  set points(value: readonly Point[]) {
    this.store(this.declarationOf('points'), value);
  }

  /** The point halfway along its route. */
  get midPoint(): Point {
    this.ensureBounds();
    return this.route.length > 0 ? stationAt(this.route, 0.5).point : new Point(NaN, NaN);
  }

  /** The shape that is its line, or null. */
  get path(): Shape | null {
    return (this.elements.find((object) => this.isLine(object)) as Shape | undefined) ?? null;
  }

  /** Whether its segments are all level or upright. */
  get isOrthogonal(): boolean {
    return this.routing === 'orthogonal';
  }

  override get key(): Key | undefined {
    return this.boundData ? this.linksModel?.getKeyForLinkData(this.boundData) : undefined;
  }

  override get category(): string {
    return (this.boundData && this.linksModel?.getCategoryForLinkData(this.boundData)) ?? '';
  }

  override get containingGroup(): Group | null {
    let group = this.source?.group ?? null;
    while (group && !this.target?.isMemberOf(group)) group = group.group;
    return group;
  }

  /** The node at its other end from `node`. */
  getOtherNode(node: Node): Node | null {
    return node === this.source ? this.target : this.source;
  }

  /** A link is shown only while both its nodes are. */
  override isVisible(): boolean {
    return (
      super.isVisible() &&
      this.source !== null &&
      this.target !== null &&
      this.source.isVisible() &&
      this.target.isVisible()
    );
  }

  /** Whether the user may change its route, going by the link, its layer and its diagram. */
  canReshape(): boolean {
    return this.reshapable && this.isAllowed('allowReshape');
  }

  /** Whether the user may reconnect the end that it leaves by. */
  canRelinkFrom(): boolean {
    return this.relinkableFrom && this.isAllowed('allowRelink');
  }

  /** Whether the user may reconnect the end that it enters by. */
  canRelinkTo(): boolean {
    return this.relinkableTo && this.isAllowed('allowRelink');
  }

  /** @internal */
  override get stackingRank(): number {
    return 0;
  }

  /** @internal A route is in document coordinates, whatever angle or scale the template has. */
  override get isUpright(): boolean {
    return true;
  }

  /** @internal Whether its route was drawn by hand or loaded. */
  get hasFixedRoute(): boolean {
    return (this.values.points as Point[]).length > 0;
  }

  /** @internal */
  connect(from: Node | null, fromPortId: string, to: Node | null, toPortId: string): void {
    if (
      from === this.source &&
      to === this.target &&
      fromPortId === this.sourcePortId &&
      toPortId === this.targetPortId
    )
      return;
    this.invalidateLanes();
    this.source?.removeLink(this);
    if (this.target !== this.source) this.target?.removeLink(this);
    this.source = from;
    this.target = to;
    this.sourcePortId = fromPortId;
    this.targetPortId = toPortId;
    from?.addLink(this);
    if (to !== from) to?.addLink(this);
    this.invalidateLanes();
  }

  /** @internal `route` with its ends on the ports, facing the nearest bends. */
  aim(route: readonly Point[]): Point[] {
    return aimEnds(route, this.fromEnd(), this.toEnd());
  }

  /** @internal Whether `object` is drawn along the route. */
  isLine(object: GraphObject): boolean {
    return (
      object instanceof Shape &&
      !object.arrowhead &&
      (object.isPanelMain || (object === this.mainObject && object.figure === 'none'))
    );
  }

  /** @internal */
  override lineFor(shape: GraphObject): Path | null {
    if (!this.isLine(shape) || this.route.length === 0) return null;
    const { x, y } = Rect.around(this.route);
    const local = this.route.map((point) => new Point(point.x - x, point.y - y));
    const last = local.length - 1;
    local[last] = stepToward(local[last], local[last - 1], this.gapAt('to'));
    local[0] = stepToward(local[0], local[1], this.gapAt('from'));
    return roundedPath(
      local,
      this.corner || (this.source === this.target && !this.isOrthogonal ? SELF_LINK_CORNER : 0),
    );
  }

  /** @internal */
  protected override layOut(): void {
    this.source?.ensureBounds();
    this.target?.ensureBounds();
    const isPlaced = Number.isFinite(
      (this.source?.x ?? NaN) + (this.target?.x ?? NaN) + (this.source?.y ?? NaN) + (this.target?.y ?? NaN),
    );
    const lane = isPlaced ? this.findLane() : ONLY_LANE;
    const route = (this.route = isPlaced ? this.findRoute(lane) : NO_ROUTE);
    if (!isPlaced) {
      this.x = this.y = NaN;
      return;
    }
    const objects = this.visibleObjects;
    for (const object of objects) {
      if (this.isLine(object)) placeLine(object as Shape, Rect.around(route));
      else if (object instanceof Shape && object.arrowhead) placeArrowhead(object, route);
      else placeLabel(object, route, this.labelFraction(lane));
    }
    const bounds = moveToOrigin(objects);
    this.x = bounds.x;
    this.y = bounds.y;
    this.boxWidth = this.naturalWidth = bounds.width;
    this.boxHeight = this.naturalHeight = bounds.height;
  }

  private get linksModel(): GraphLinksModel | null {
    return this.dataModel as GraphLinksModel | null;
  }

  private findRoute(lane: Lane): Point[] {
    const from = this.fromEnd();
    const to = this.toEnd();
    const fixed = fitRoute(this.values.points as Point[], from, to, this.isOrthogonal);
    if (fixed) return fixed;
    if (this.source === this.target) return selfRoute(from, to, lane);
    return (this.isOrthogonal ? orthogonalRoute : straightRoute)(from, to, lane);
  }

  /** The labels of parallel links are spread along them, or they would hide each other. */
  private labelFraction({ index, count }: Lane): number {
    if (count === 1 || this.source === this.target || this.hasFixedRoute) return 0.5;
    const fraction = (index + 1) / (count + 1);
    return this.source!.serial < this.target!.serial ? fraction : 1 - fraction;
  }

  private findLane(): Lane {
    const between = this.source!.findLinksBetween(this.target!);
    if (between.length === 1) return ONLY_LANE;
    const ports = [this.fromPort, this.toPort];
    const parallel = between.filter((link) => ports.includes(link.fromPort) && ports.includes(link.toPort));
    return { index: parallel.filter((link) => link.serial < this.serial).length, count: parallel.length };
  }

  private invalidateLanes(): void {
    this.invalidate('measure');
    if (this.source && this.target)
      for (const link of this.source.findLinksBetween(this.target)) link.invalidate('measure');
  }

  private fromEnd(): PortEnd {
    const port = this.fromPort!;
    const spot = this.fromSpot.isDefault() ? port.fromSpot : this.fromSpot;
    return new PortEnd(port, spot, orElse(this.fromEndSegmentLength, port.fromEndSegmentLength));
  }

  private toEnd(): PortEnd {
    const port = this.toPort!;
    const spot = this.toSpot.isDefault() ? port.toSpot : this.toSpot;
    return new PortEnd(port, spot, orElse(this.toEndSegmentLength, port.toEndSegmentLength));
  }

  /** How far short of a port the line stops: as asked, or far enough to hide under an arrowhead. */
  private gapAt(end: 'from' | 'to'): number {
    let gap = orElse(this[`${end}ShortLength`], this[`${end}Port`]![`${end}ShortLength`]);
    for (const object of this.visibleObjects) {
      if (gap >= 0 && object instanceof Shape && object[`${end}Arrow`] !== 'none') {
        gap = Math.max(gap, (object.arrowhead!.lineInset + object.strokeWidth) * object.scale);
      }
    }
    return gap;
  }
}

function orElse(value: number, fallback: number): number {
  return Number.isNaN(value) ? fallback : value;
}

function placeLine(line: Shape, bounds: Rect): void {
  const { strokeWidth } = line;
  line.path = null;
  line.x = bounds.x - strokeWidth / 2;
  line.y = bounds.y - strokeWidth / 2;
  line.boxWidth = (line.naturalWidth = bounds.width) + strokeWidth;
  line.boxHeight = (line.naturalHeight = bounds.height) + strokeWidth;
}

function placeArrowhead(arrow: Shape, route: readonly Point[]): void {
  const [tip, before] = arrow.toArrow === 'none' ? route : [route.at(-1)!, route.at(-2)!];
  const heading = before.directionPoint(tip);
  arrow.measure(Infinity, NaN, NaN, normalizeAngle(heading + arrow.angle));
  const back = (arrow.naturalWidth / 2 + arrow.strokeWidth) * arrow.scale;
  focusOn(arrow, new Point(-back, 0).rotate(heading).add(tip));
}

function placeLabel(label: GraphObject, route: readonly Point[], fraction: number): void {
  label.measure(Infinity);
  focusOn(label, stationAt(route, fraction).point);
}
