import { Point } from '../geometry/point.js';
import { moveEnds } from '../routing/fixed-route.js';
import { Group } from '../scene/group.js';
import { Link } from '../scene/link.js';
import { Node } from '../scene/node.js';
import type { Part } from '../scene/part.js';
import { limitMove } from './snapping/snap-pipeline.js';

/** Where a part was when a move began. */
export interface DraggingInfo {
  /** Its location. */
  readonly point: Point;
  /** For a link with a fixed route, that route. */
  readonly points?: readonly Point[];
}

const STILL = Object.freeze(new Point());

/** The starting state of `parts` and of all that goes with them: their members, and their links' fixed routes. */
export function collectForMove(parts: Iterable<Part>): Map<Part, DraggingInfo> {
  const moving = new Set([...parts].filter((part) => !(part instanceof Link)));
  for (const part of moving) if (part instanceof Group) for (const member of part.memberParts) moving.add(member);
  const collection = new Map<Part, DraggingInfo>();
  for (const part of moving) {
    collection.set(part, { point: part.location });
    for (const link of part instanceof Node ? part.linksConnected : []) {
      if (link.hasFixedRoute && link.points.length > 0) collection.set(link, { point: STILL, points: link.points });
    }
  }
  return collection;
}

/**
 * Puts the parts at an offset from their starting state: `intended` by the pointer, and `snapped` after snapping. Each
 * outermost part applies its own limits, and its members go as far as it does.
 */
export function moveFromStart(collection: ReadonlyMap<Part, DraggingInfo>, intended: Point, snapped: Point): void {
  const offsets = new Map<Part, Point>();
  const offsetOf = (part: Part | null): Point => {
    const start = part && collection.get(part)?.point;
    if (!part || !start) return STILL;
    let offset = offsets.get(part);
    if (!offset) {
      offset =
        part.group && collection.has(part.group)
          ? offsetOf(part.group)
          : limitMove(part, start, start.copy().add(intended), start.copy().add(snapped)).subtract(start);
      offsets.set(part, offset);
    }
    return offset;
  };
  // A group that follows its members has a location to keep up only if it was given one.
  const isCarried = (part: Part) =>
    part instanceof Group && !(part.values.location as Point).isReal() && part.followsMembers;
  const moves = [...collection].filter(([part]) => part.owner && !(part instanceof Link) && !isCarried(part));
  for (const [part] of moves) offsetOf(part);
  for (const [part, { point }] of moves) part.location = point.copy().add(offsetOf(part));
  for (const [link, { points }] of collection) {
    if (!(link instanceof Link) || !points || !link.isVisible()) continue;
    const [from, to] = [offsetOf(link.fromNode), offsetOf(link.toNode)];
    const route = moveEnds(points, from, to, link.isOrthogonal);
    link.points = link.isOrthogonal || from.equalsApprox(to) ? route : link.aim(route);
  }
}
