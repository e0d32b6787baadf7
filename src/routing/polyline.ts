import { Path, type Station } from '../geometry/path.js';
import { Point } from '../geometry/point.js';

export function distance(a: Point, b: Point): number {
  return Math.sqrt(a.distanceSquaredPoint(b));
}

/** The point `fraction` of the way from `a` to `b`. */
export function between(a: Point, b: Point, fraction: number): Point {
  return new Point(a.x + (b.x - a.x) * fraction, a.y + (b.y - a.y) * fraction);
}

export function lengthOf(points: readonly Point[]): number {
  let length = 0;
  for (let i = 1; i < points.length; i++) length += distance(points[i - 1], points[i]);
  return length;
}

/** The same line without the points that lie within `tolerance` of the way between their neighbours. */
export function simplify(points: readonly Point[], tolerance = 0.01): Point[] {
  const kept = [points[0]];
  for (let i = 1; i < points.length - 1; i++) {
    const [before, { x, y }, after] = [kept.at(-1)!, points[i], points[i + 1]];
    if (Point.distanceLineSegmentSquared(x, y, before.x, before.y, after.x, after.y) > tolerance ** 2) {
      kept.push(points[i]);
    }
  }
  kept.push(points.at(-1)!);
  return kept;
}

/** The place `fraction` of the way along the whole line. */
export function stationAt(points: readonly Point[], fraction: number): Station {
  let remaining = lengthOf(points) * fraction;
  let i = 1;
  for (; i < points.length - 1 && distance(points[i - 1], points[i]) < remaining; i++) {
    remaining -= distance(points[i - 1], points[i]);
  }
  const [a, b] = [points[i - 1], points[i]];
  return { point: between(a, b, remaining / (distance(a, b) || 1)), angle: a.directionPoint(b) };
}

/** The point `length` from `from` towards `to`, but not past it. */
export function stepToward(from: Point, to: Point, length: number): Point {
  return between(from, to, Math.min(1, length / (distance(from, to) || 1)));
}

/** The radius of the hop over a crossing link. */
const JUMP_RADIUS = 5;

/**
 * A path through the points, with its corners rounded by `radius` where the segments are long enough. At each of
 * `crossings` it hops or, with `isGap`, breaks off.
 */
export function roundedPath(
  points: readonly Point[],
  radius: number,
  crossings: readonly Point[] = [],
  isGap = false,
): Path {
  const path = new Path().moveTo(points[0].x, points[0].y);
  let pen = points[0];
  for (let i = 1; i < points.length; i++) {
    const corner = points[i];
    const reach =
      i === points.length - 1
        ? 0
        : Math.min(radius, distance(points[i - 1], corner) / 2, distance(corner, points[i + 1]) / 2);
    const entry = reach > 0 ? stepToward(corner, points[i - 1], reach) : corner;
    if (crossings.length > 0) addJumps(path, pen, entry, crossings, isGap);
    path.lineTo(entry.x, entry.y);
    pen = reach > 0 ? stepToward(corner, points[i + 1], reach) : corner;
    if (reach > 0) path.turn(corner.x, corner.y, pen.x, pen.y);
  }
  return path;
}

/** Crossings that are close together share one wide hop. */
function addJumps(path: Path, a: Point, b: Point, crossings: readonly Point[], isGap: boolean): void {
  const length = distance(a, b);
  const stops = crossings
    .filter(({ x, y }) => Point.distanceLineSegmentSquared(x, y, a.x, a.y, b.x, b.y) < 0.01)
    .map((point) => distance(a, point))
    .filter((stop) => stop > 1 && stop < length - 1)
    .sort((first, second) => first - second);
  const side = a.x < b.x || (a.x === b.x && a.y < b.y) ? 1 : -1;
  const [upX, upY] = [
    ((b.y - a.y) / length) * side * JUMP_RADIUS * 1.33,
    ((a.x - b.x) / length) * side * JUMP_RADIUS * 1.33,
  ];
  for (let i = 0; i < stops.length; i++) {
    const start = stepToward(a, b, Math.max(0, stops[i] - JUMP_RADIUS));
    while (stops[i + 1] - stops[i] < 2 * JUMP_RADIUS + 1) i++;
    const end = stepToward(a, b, stops[i] + JUMP_RADIUS);
    path.lineTo(start.x, start.y);
    if (isGap) path.moveTo(end.x, end.y);
    else path.bezierCurveTo(start.x + upX, start.y + upY, end.x + upX, end.y + upY, end.x, end.y);
  }
}

/** Where the segments a to b and c to d cross. Merely touching, as where two routes merge or part, is no crossing. */
export function crossingOf(a: Point, b: Point, c: Point, d: Point): Point | null {
  const cross = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
  const own = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) / cross;
  const other = ((c.x - a.x) * (b.y - a.y) - (c.y - a.y) * (b.x - a.x)) / cross;
  const isWithin = (share: number, length: number) => share * length > 1 && (1 - share) * length > 1;
  return Math.abs(cross) > 1e-6 && isWithin(own, distance(a, b)) && isWithin(other, distance(c, d))
    ? between(a, b, own)
    : null;
}
