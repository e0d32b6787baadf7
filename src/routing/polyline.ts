import { Path } from '../geometry/path.js';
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

/** A place on a line, and the line's heading there in degrees. */
export interface Station {
  readonly point: Point;
  readonly angle: number;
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

/** A path through the points, with its corners rounded by `radius` where the segments are long enough. */
export function roundedPath(points: readonly Point[], radius: number): Path {
  const path = new Path().moveTo(points[0].x, points[0].y);
  for (let i = 1; i < points.length; i++) {
    const corner = points[i];
    if (radius === 0 || i === points.length - 1) {
      path.lineTo(corner.x, corner.y);
      continue;
    }
    const reach = Math.min(radius, distance(points[i - 1], corner) / 2, distance(corner, points[i + 1]) / 2);
    const entry = stepToward(corner, points[i - 1], reach);
    const exit = stepToward(corner, points[i + 1], reach);
    path.lineTo(entry.x, entry.y).turn(corner.x, corner.y, exit.x, exit.y);
  }
  return path;
}
