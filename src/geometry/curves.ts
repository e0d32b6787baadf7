import { normalizeAngle, RADIANS_PER_DEGREE } from './numbers.js';
import type { PathSink } from './path.js';
import { Point } from './point.js';

/** One coordinate of a cubic curve at `t`, from 0 to 1. */
export function cubic(t: number, a: number, b: number, c: number, d: number): number {
  const u = 1 - t;
  return u * u * u * a + 3 * u * u * t * b + 3 * u * t * t * c + t * t * t * d;
}

/** The values of `t` inside a cubic at which this coordinate turns back. */
export function cubicTurns(a: number, b: number, c: number, d: number): number[] {
  const [square, linear, constant] = [d - 3 * c + 3 * b - a, 2 * (a - 2 * b + c), b - a];
  // This form of the quadratic formula stays accurate as the square term vanishes.
  const q = -(linear + (linear < 0 ? -1 : 1) * Math.sqrt(linear * linear - 4 * square * constant)) / 2;
  return [q / square, constant / q].filter((t) => t > 0 && t < 1);
}

/** Part of an ellipse. Its angles are in degrees, and are those of the circle that the ellipse is stretched from. */
export interface Arc {
  centerX: number;
  centerY: number;
  radiusX: number;
  radiusY: number;
  xAxisRotation: number;
  startAngle: number;
  sweepAngle: number;
}

/** The first two columns of an affine matrix, and its offset, in the order of SVG. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

function radiusAt(arc: Arc, degrees: number): Point {
  return new Point(1, 0).rotate(degrees).scale(arc.radiusX, arc.radiusY).rotate(arc.xAxisRotation);
}

export function pointOnArc(arc: Arc, degrees: number): Point {
  return radiusAt(arc, degrees).offset(arc.centerX, arc.centerY);
}

/** Continues from the arc's start. The cubics meet wherever the arc is furthest along an axis, so bounds are exact. */
export function traceArc(arc: Arc, sink: PathSink): void {
  const sweep = Math.min(360, Math.abs(arc.sweepAngle));
  const sign = Math.sign(arc.sweepAngle);
  const [u, v] = [radiusAt(arc, 0), radiusAt(arc, 90)];
  const extremes = [Point.direction(0, 0, u.x, v.x), Point.direction(0, 0, u.y, v.y)];
  const stops = extremes
    .flatMap((angle) =>
      [0, 45, 90, 135, 180, 225, 270, 315].map((step) => normalizeAngle((angle + step - arc.startAngle) * sign)),
    )
    .filter((stop) => stop < sweep - 1e-6)
    .sort((a, b) => a - b);
  let done = 0;
  for (const stop of [...stops, sweep]) {
    if (stop - done < 1e-6) continue;
    const [from, to] = [arc.startAngle + done * sign, arc.startAngle + stop * sign];
    const reach = (4 / 3) * Math.tan(((to - from) * RADIANS_PER_DEGREE) / 4);
    const end = pointOnArc(arc, to);
    const first = radiusAt(arc, from + 90)
      .scale(reach, reach)
      .add(pointOnArc(arc, from));
    const second = radiusAt(arc, to - 90)
      .scale(reach, reach)
      .add(end);
    sink.bezierCurveTo(first.x, first.y, second.x, second.y, end.x, end.y);
    done = stop;
  }
}

/** The arc that SVG's `A` command means, or null where it means a straight line. Radii that are too small grow. */
export function arcBetween(from: Point, to: Point, ellipse: Arc, isLarge: boolean, isClockwise: boolean): Arc | null {
  const { xAxisRotation } = ellipse;
  let [radiusX, radiusY] = [Math.abs(ellipse.radiusX), Math.abs(ellipse.radiusY)];
  // Half of the chord, in the space where the ellipse is the unit circle.
  const half = from
    .copy()
    .subtract(to)
    .rotate(-xAxisRotation)
    .scale(0.5 / radiusX, 0.5 / radiusY);
  const length = Math.hypot(half.x, half.y);
  if (!(length > 0 && length < Infinity)) return null;
  if (length > 1) {
    radiusX *= length;
    radiusY *= length;
    half.normalize();
  }
  const rise = (Math.sqrt(Math.max(0, 1 - length * length)) / length) * (isLarge === isClockwise ? -1 : 1);
  const center = new Point(half.y * rise, -half.x * rise);
  const startAngle = center.directionPoint(half);
  const sweepAngle = normalizeAngle(center.direction(-half.x, -half.y) - startAngle) - (isClockwise ? 0 : 360);
  center
    .scale(radiusX, radiusY)
    .rotate(xAxisRotation)
    .offset((from.x + to.x) / 2, (from.y + to.y) / 2);
  return { centerX: center.x, centerY: center.y, radiusX, radiusY, xAxisRotation, startAngle, sweepAngle };
}

export function transformPoint([a, b, c, d, e, f]: Matrix, x: number, y: number): [number, number] {
  return [a * x + c * y + e, b * x + d * y + f];
}

/** The arc after a transform, which leaves it part of an ellipse, though with other axes. */
export function transformArc(arc: Arc, matrix: Matrix): Arc {
  const [a, b, c, d] = matrix;
  const sign = a * d < b * c ? -1 : 1;
  const radius = (degrees: number) => {
    const { x, y } = radiusAt(arc, degrees);
    return new Point(a * x + c * y, b * x + d * y);
  };
  const [u, v] = [radius(0), radius(90)];
  const dot = u.x * v.x + u.y * v.y;
  const [uu, vv] = [u.distanceSquared(0, 0), v.distanceSquared(0, 0)];
  // The angle at which the radius is an axis of the new ellipse. For a circle, any would do: take the level one.
  let axis = Math.abs(dot) <= 1e-12 * (uu + vv) ? 0 : Math.atan2(2 * dot, uu - vv) / 2 / RADIANS_PER_DEGREE;
  const isCircle = axis === 0 && Math.abs(uu - vv) <= 1e-12 * uu;
  if (isCircle) axis = Point.direction(0, 0, u.x, v.x);
  const [major, minor] = [radius(axis), radius(axis + 90)];
  const [centerX, centerY] = transformPoint(matrix, arc.centerX, arc.centerY);
  const radiusX = Math.hypot(major.x, major.y);
  return {
    centerX,
    centerY,
    radiusX,
    radiusY: isCircle ? radiusX : Math.hypot(minor.x, minor.y),
    xAxisRotation: isCircle
      ? 0
      : radiusX > 0
        ? Point.direction(0, 0, major.x, major.y)
        : Point.direction(0, 0, minor.y, -minor.x),
    startAngle: normalizeAngle((arc.startAngle - axis) * sign),
    sweepAngle: arc.sweepAngle * sign,
  };
}
