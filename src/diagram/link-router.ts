import RBush, { type BBox } from 'rbush';
import { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import { points } from '../properties/geometry-types.js';
import { passesThrough, routeAround } from '../routing/avoiding-route.js';
import { isLevel } from '../routing/fixed-route.js';
import type { RouteEnd } from '../routing/route-end.js';
import { Group } from '../scene/group.js';
import type { Link } from '../scene/link.js';
import { Node } from '../scene/node.js';
import type { Diagram } from './diagram.js';

/** The room that a route leaves round nodes: the first of these that lets it through. */
const MARGINS = [14, 5, 0.5];
/** A route that is in the way of more nodes than this is given up. */
const MAX_OBSTACLES = 400;
/** How far apart links that share a channel are spread, and the steps that are tried. */
const LANE_WIDTH = 7;
const SHIFTS = [1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6].map((step) => step * LANE_WIDTH);
/** How much of an end segment must be left for an arrowhead. */
const LEAST_STUB = 10;

interface Segment extends BBox {
  readonly link: Link;
  readonly isLevel: boolean;
}

interface Routed {
  /** The plain route that it was found for, and the one that was found. */
  readonly plain: readonly Point[];
  readonly route: readonly Point[];
  readonly segments: readonly Segment[];
  readonly obstacles: ReadonlySet<Node>;
}

function boxAround(a: Point, b: Point, reach = 0): BBox {
  return {
    minX: Math.min(a.x, b.x) - reach,
    minY: Math.min(a.y, b.y) - reach,
    maxX: Math.max(a.x, b.x) + reach,
    maxY: Math.max(a.y, b.y) + reach,
  };
}

/**
 * Routes the links that avoid nodes. It takes notice only of the nodes that turn out to be in a link's way, and
 * remembers them, so that a move reroutes just the links that the node now blocks or used to.
 */
export class LinkRouter {
  private readonly routed = new Map<Link, Routed>();
  private readonly detours = new Map<Node, Set<Link>>();
  private readonly segments = new RBush<Segment>();

  constructor(private readonly diagram: Diagram) {}

  /** A node has appeared, moved or gone. */
  nodeChanged(node: Node): void {
    if (this.routed.size === 0) return;
    const near =
      node.indexedIn && node.avoidable
        ? this.segments.search(
            boxAround(new Point(node.minX, node.minY), new Point(node.maxX, node.maxY), MARGINS[0] - 1),
          )
        : [];
    const isBlocked = ({ link }: Segment) =>
      !(node instanceof Group && (link.fromNode?.isMemberOf(node) || link.toNode?.isMemberOf(node)));
    for (const link of [...(this.detours.get(node) ?? []), ...near.filter(isBlocked).map(({ link }) => link)])
      link.invalidate('measure');
  }

  forget(link: Link): void {
    const routed = this.routed.get(link);
    if (!routed) return;
    this.routed.delete(link);
    for (const segment of routed.segments) this.segments.remove(segment);
    for (const node of routed.obstacles)
      if (this.detours.get(node)!.delete(link) && this.detours.get(node)!.size === 0) this.detours.delete(node);
  }

  route(link: Link, from: RouteEnd, to: RouteEnd, plain: readonly Point[]): readonly Point[] {
    const known = this.routed.get(link);
    if (this.diagram.updates.posed) return known && points.equals!(known.plain, plain) ? known.route : plain;
    this.forget(link);
    if (!link.isVisible()) return plain;
    const obstacles = new Set<Node>();
    const inTheWay = (route: readonly Point[], margin: number) => this.nodesOn(route, margin, from, to);
    let route: readonly Point[] | null = inTheWay(plain, MARGINS[0] - 1).length === 0 ? plain : null;
    for (const margin of MARGINS) {
      let tried: readonly Point[] | null = plain;
      for (let round = 0; !route && tried && obstacles.size <= MAX_OBSTACLES; round++) {
        const count = obstacles.size;
        const hit = inTheWay(tried, margin);
        if (round > 0 && hit.length === 0) route = tried;
        // In a crowd, the neighbours of what was hit would be hit next.
        for (const node of round < 3 || route ? hit : inTheWay(tried, 8 * MARGINS[0]).concat(hit)) obstacles.add(node);
        if (!route)
          tried =
            round > 0 && obstacles.size === count
              ? null
              : routeAround(
                  from,
                  to,
                  Array.from(obstacles, (node) => node.actualBounds),
                  margin,
                );
      }
    }
    if (link.homeLayer!.isTemporary) return route ?? plain;
    route = route ? this.spread(route, from, to) : plain;
    const segments = route
      .slice(1)
      .map((point, index) => ({ ...boxAround(route[index], point), link, isLevel: isLevel(route[index], point) }));
    for (const segment of segments) this.segments.insert(segment);
    for (const node of obstacles) if (!this.detours.get(node)?.add(link)) this.detours.set(node, new Set([link]));
    this.routed.set(link, { plain, route, segments, obstacles });
    return route;
  }

  /** What lies over one of the link's ends, as its own nodes and their groups do, cannot be gone round. */
  private nodesOn(route: readonly Point[], margin: number, from: RouteEnd, to: RouteEnd): Node[] {
    const ends = [from.nodeBounds.center, to.nodeBounds.center];
    return route.slice(1).flatMap((point, index) =>
      this.diagram.updates.index
        .search(Rect.around([route[index], point]).inflate(margin, margin))
        .filter((part): part is Node => {
          if (!(part instanceof Node) || !part.avoidable || part.carrier || part.homeLayer!.isTemporary) return false;
          const bounds = part.actualBounds;
          return (
            !ends.some((end) => bounds.containsPoint(end)) &&
            passesThrough(route[index], point, bounds.inflate(margin, margin))
          );
        }),
    );
  }

  /** Moves each segment that lies along another link's aside, as far as there is room. */
  private spread(route: readonly Point[], from: RouteEnd, to: RouteEnd): readonly Point[] {
    for (let i = 1; i < route.length; i++) {
      const last = route.length - 1;
      if ((i === 1 && from.spot) || (i === last && to.spot) || !this.isTaken(route[i - 1], route[i])) continue;
      const [run, across] = isLevel(route[i - 1], route[i]) ? (['x', 'y'] as const) : (['y', 'x'] as const);
      const original = route;
      const shifted = (shift: number) => {
        const moved = original.map((point) => point.copy());
        for (const point of [moved[i - 1], moved[i]]) point[across] += shift;
        for (const [end, tip, next] of [
          [from, 0, 1],
          [to, last, last - 1],
        ] as const) {
          if (tip !== i - 1 && tip !== i) continue;
          const inside = moved[tip].copy();
          inside[run] = end.bounds.center[run];
          if (
            Math.abs(inside[across] - end.bounds.center[across]) >
            0.38 * end.bounds[across === 'x' ? 'width' : 'height']
          )
            return null;
          moved[tip] = end.exit(inside, moved[next]);
        }
        const keepsItsWay = (j: number) => {
          if (j < 1 || j > last) return true;
          const [was, is] = [original, moved].map((points) => points[j][across] - points[j - 1][across]);
          return is * Math.sign(was) >= Math.min(Math.abs(was), j === 1 || j === last ? LEAST_STUB : 1);
        };
        const isInner = i > 1 && i < last;
        const isOwnNodeHit =
          isInner &&
          [from, to].some(
            ({ nodeBounds }) =>
              passesThrough(moved[i - 1], moved[i], nodeBounds) &&
              !passesThrough(original[i - 1], original[i], nodeBounds),
          );
        const isFree =
          keepsItsWay(i - 1) && keepsItsWay(i + 1) && !isOwnNodeHit && !this.isTaken(moved[i - 1], moved[i]);
        return isFree && this.nodesOn(moved.slice(Math.max(0, i - 2), i + 2), 4, from, to).length === 0 ? moved : null;
      };
      for (const shift of SHIFTS) if ((route = shifted(shift) ?? original) !== original) break;
    }
    return route;
  }

  private isTaken(a: Point, b: Point): boolean {
    const own = boxAround(a, b);
    const level = isLevel(a, b);
    const overlap = (other: BBox) =>
      level
        ? Math.min(own.maxX, other.maxX) - Math.max(own.minX, other.minX)
        : Math.min(own.maxY, other.maxY) - Math.max(own.minY, other.minY);
    return this.segments
      .search(boxAround(a, b, LANE_WIDTH - 2))
      .some((other) => other.isLevel === level && overlap(other) > 1);
  }
}
