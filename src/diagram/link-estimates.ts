import { Rect } from '../geometry/rect.js';
import { Spot } from '../geometry/spot.js';
import type { Link } from '../scene/link.js';
import { Panel } from '../scene/panel.js';
import { MOVES_LINK_ENDS, type Part } from '../scene/part.js';
import { Shape } from '../scene/shape.js';

/** The room that a route may take beside its nodes to turn in, and that each link beside it may add. */
const TURNING_ROOM = 32;
const LANE_ROOM = 14;

/** How far from a node of each template its links may attach and turn. Zero if they simply meet its outline. */
const portReaches = new WeakMap<Part, number>();

const inkReaches = new WeakMap<Link, number>();

function portReachOf(template: Part): number {
  let reach = portReaches.get(template);
  if (reach !== undefined) return reach;
  reach = 0;
  const scan = (panel: Panel) =>
    panel.search((object) => {
      const { fromSpot, toSpot, fromEndSegmentLength, toEndSegmentLength, fromShortLength, toShortLength, bindings } =
        object;
      const offsets = [fromSpot, toSpot].flatMap((spot) =>
        spot.isSpot() ? [Math.hypot(spot.offsetX, spot.offsetY)] : [],
      );
      const isBeyond = [fromSpot, toSpot].some(({ x, y }) => x < 0 || x > 1 || y < 0 || y > 1);
      const isPlain =
        fromSpot.equals(Spot.None) &&
        toSpot.equals(Spot.None) &&
        (object.portId === null || object.outlined === template.outlined);
      if (
        isBeyond ||
        fromShortLength < 0 ||
        toShortLength < 0 ||
        bindings.some(({ targetProperty }) => MOVES_LINK_ENDS.test(targetProperty))
      )
        reach = Infinity;
      else if (!isPlain)
        reach = Math.max(reach!, Math.max(1, fromEndSegmentLength, toEndSegmentLength) + Math.max(0, ...offsets));
      if (object instanceof Panel)
        for (const item of [object.itemTemplate, ...(object.itemTemplateMap?.values() ?? [])]) if (item) scan(item);
    });
  scan(template);
  portReaches.set(template, reach);
  return reach;
}

/** How far a link's objects reach from its route, or Infinity if it has labels or that depends on its data. */
function inkReachOf(link: Link): number {
  const template = link.unbuilt as Link | null;
  if (!template) return measureInk(link);
  if (!inkReaches.has(template)) inkReaches.set(template, measureInk(template));
  return inkReaches.get(template)!;
}

function measureInk(template: Link): number {
  let reach = 0;
  for (const object of template.elements) {
    if (!(object instanceof Shape)) return Infinity;
    for (const { targetProperty } of object.bindings)
      if (object.declarations.get(targetProperty)?.effect !== 'paint') return Infinity;
    if (object.isArrowhead)
      reach = Math.max(
        reach,
        (Math.max(object.definition.width, object.definition.height) + 2 * object.strokeWidth) * object.scale,
      );
    else reach = template.isLine(object) ? Math.max(reach, object.strokeWidth) : Infinity;
  }
  return reach;
}

/**
 * An area that a link is sure to lie within, found without routing it, or null if there is no telling. Filed under that, a
 * link need not be routed until something looks there.
 */
export function estimateBounds(link: Link): Rect | null {
  const { fromNode: from, toNode: to, values, defaults } = link;
  if (
    !from?.template ||
    !to?.template ||
    from === to ||
    from.carrier ||
    to.carrier ||
    link.plan ||
    link.labelNodes.length > 0
  )
    return null;
  if (link.hasFixedRoute || values.routing === 'avoids-nodes' || values.curve === 'bezier' || link.adornmentsByCategory)
    return null;
  if (
    from.findVisibleNode() !== from ||
    to.findVisibleNode() !== to ||
    link.fromEndSegmentLength >= 0 ||
    link.toEndSegmentLength >= 0
  )
    return null;
  const hasSpots = values.fromSpot !== defaults.fromSpot || values.toSpot !== defaults.toSpot;
  if (
    hasSpots &&
    [link.fromSpot, link.toSpot].some((spot) => spot.isSpot() && (spot.offsetX !== 0 || spot.offsetY !== 0))
  )
    return null;
  const ink = inkReachOf(link);
  const ports = Math.max(portReachOf(from.template), portReachOf(to.template), hasSpots ? 10 : 0);
  const isRoomy = Math.min(from.boxWidth, from.boxHeight, to.boxWidth, to.boxHeight) > 3 * ink;
  // A straight line between the middles of two nodes stays within the area that they span.
  const isWithin = ports === 0 && values.routing === 'normal' && isRoomy;
  const slack = isWithin
    ? 0
    : ink + ports + TURNING_ROOM + LANE_ROOM * (Math.min(from.linksConnected.length, to.linksConnected.length) - 1);
  const area = new Rect(from.x, from.y, from.boxWidth, from.boxHeight)
    .union(to.x, to.y, to.boxWidth, to.boxHeight)
    .inflate(slack, slack);
  return area.isReal() ? area : null;
}
