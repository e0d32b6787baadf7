import { clamp, expectNumbers, normalizeAngle, RADIANS_PER_DEGREE, sameNumber } from './numbers.js';
import type { Rect } from './rect.js';
import type { Size } from './size.js';
import type { Spot } from './spot.js';

/**
 * A place or an offset in the plane, with y growing downwards. Methods that return `this` change the point. A point
 * read from a property is frozen: `copy()` it first.
 */
export class Point {
  constructor(
    public x = 0,
    public y = 0,
  ) {}

  /** Reads `"x y"`. */
  static parse(text: string): Point {
    const [x, y] = expectNumbers(text, 2, 'a point: write "x y"');
    return new Point(x, y);
  }

  /** Writes `"x y"`. */
  static stringify(point: Point): string {
    return `${point.x} ${point.y}`;
  }

  /** Makes a function that writes `"x y"` with `digits` decimals. */
  static stringifyFixed(digits: number): (point: Point) => string {
    return (point) => `${point.x.toFixed(digits)} ${point.y.toFixed(digits)}`;
  }

  /** The heading from p to q in degrees: 0 is right, 90 is down. */
  static direction(px: number, py: number, qx: number, qy: number): number {
    return normalizeAngle(Math.atan2(qy - py, qx - px) / RADIANS_PER_DEGREE);
  }

  /** The squared distance from p to q. */
  static distanceSquared(px: number, py: number, qx: number, qy: number): number {
    return (qx - px) ** 2 + (qy - py) ** 2;
  }

  /** The squared distance from p to the segment from a to b. */
  static distanceLineSegmentSquared(px: number, py: number, ax: number, ay: number, bx: number, by: number): number {
    const t = nearestFraction(px, py, ax, ay, bx, by);
    return Point.distanceSquared(px, py, ax + t * (bx - ax), ay + t * (by - ay));
  }

  /** Where p is, seen going from a to b: 1 for left or past b, -1 for right or before a, 0 for on the segment. */
  static compareWithLineSegment(ax: number, ay: number, bx: number, by: number, px: number, py: number): number {
    const side = (px - ax) * (by - ay) - (py - ay) * (bx - ax);
    if (side !== 0) return Math.sign(side);
    const along = (px - ax) * (bx - ax) + (py - ay) * (by - ay);
    const lengthSquared = Point.distanceSquared(ax, ay, bx, by);
    if (lengthSquared === 0) return px === ax && py === ay ? 0 : 1;
    return along < 0 ? -1 : along > lengthSquared ? 1 : 0;
  }

  /** Whether the segments a to b and c to d share a point. */
  // prettier-ignore
  static intersectingLineSegments(
    ax: number, ay: number, bx: number, by: number, cx: number, cy: number, dx: number, dy: number,
  ): boolean {
    const side = Point.compareWithLineSegment;
    return (
      side(ax, ay, bx, by, cx, cy) * side(ax, ay, bx, by, dx, dy) <= 0 &&
      side(cx, cy, dx, dy, ax, ay) * side(cx, cy, dx, dy, bx, by) <= 0
    );
  }

  /** An equal point that is not frozen. */
  copy(): Point {
    return new Point(this.x, this.y);
  }

  /** Takes the coordinates of `other`. */
  set(other: Point): this {
    return this.setTo(other.x, other.y);
  }

  /** Takes the given coordinates. */
  setTo(x: number, y: number): this {
    this.x = x;
    this.y = y;
    return this;
  }

  /** Moves to `spot` of the given rectangle. */
  setSpot(x: number, y: number, width: number, height: number, spot: Spot): this {
    return this.setTo(x + spot.x * width + spot.offsetX, y + spot.y * height + spot.offsetY);
  }

  /** Moves to `spot` of `rect`. */
  setRectSpot(rect: Rect, spot: Spot): this {
    return this.setSpot(rect.x, rect.y, rect.width, rect.height, spot);
  }

  /** Moves by `other`. */
  add(other: Point): this {
    return this.offset(other.x, other.y);
  }

  /** Moves back by `other`. */
  subtract(other: Point): this {
    return this.offset(-other.x, -other.y);
  }

  /** Moves by `dx` and `dy`. */
  offset(dx: number, dy: number): this {
    return this.setTo(this.x + dx, this.y + dy);
  }

  /** Multiplies each coordinate by its factor. */
  scale(sx: number, sy: number): this {
    return this.setTo(this.x * sx, this.y * sy);
  }

  /** Turns clockwise about the origin. Quarter turns are exact. */
  rotate(degrees: number): this {
    const angle = normalizeAngle(degrees);
    const exact = angle % 90 === 0 ? Math.round : Number;
    const cos = exact(Math.cos(angle * RADIANS_PER_DEGREE));
    const sin = exact(Math.sin(angle * RADIANS_PER_DEGREE));
    return this.setTo(this.x * cos - this.y * sin + 0, this.x * sin + this.y * cos + 0);
  }

  /** Scales to a length of 1. The origin stays as it is. */
  normalize(): this {
    const length = Math.hypot(this.x, this.y);
    return length > 0 ? this.setTo(this.x / length, this.y / length) : this;
  }

  /** Moves to the nearest corner of a grid's cells. */
  snapToGrid(originX: number, originY: number, cellWidth: number, cellHeight: number): this {
    return this.setTo(
      originX + Math.round((this.x - originX) / cellWidth) * cellWidth,
      originY + Math.round((this.y - originY) / cellHeight) * cellHeight,
    );
  }

  /** `snapToGrid`, given a point and a size. */
  snapToGridPoint(origin: Point, cell: Size): this {
    return this.snapToGrid(origin.x, origin.y, cell.width, cell.height);
  }

  /** Moves to the nearest place on the segment from a to b. */
  projectOntoLineSegment(ax: number, ay: number, bx: number, by: number): this {
    const t = nearestFraction(this.x, this.y, ax, ay, bx, by);
    return this.setTo(ax + t * (bx - ax), ay + t * (by - ay));
  }

  /** `projectOntoLineSegment`, given two points. */
  projectOntoLineSegmentPoint(a: Point, b: Point): this {
    return this.projectOntoLineSegment(a.x, a.y, b.x, b.y);
  }

  /** `Point.compareWithLineSegment` for this point. */
  compareWithLineSegmentPoint(a: Point, b: Point): number {
    return Point.compareWithLineSegment(a.x, a.y, b.x, b.y, this.x, this.y);
  }

  /** The heading from here to the given place, in degrees. */
  direction(x: number, y: number): number {
    return Point.direction(this.x, this.y, x, y);
  }

  /** The heading from here to `other`, in degrees. */
  directionPoint(other: Point): number {
    return this.direction(other.x, other.y);
  }

  /** The squared distance to the given place. */
  distanceSquared(x: number, y: number): number {
    return Point.distanceSquared(this.x, this.y, x, y);
  }

  /** The squared distance to `other`. */
  distanceSquaredPoint(other: Point): number {
    return this.distanceSquared(other.x, other.y);
  }

  /** Whether it has these coordinates. NaN equals NaN. */
  equalTo(x: number, y: number): boolean {
    return sameNumber(this.x, x) && sameNumber(this.y, y);
  }

  /** Whether it has the coordinates of `other`. */
  equals(other: Point): boolean {
    return this.equalTo(other.x, other.y);
  }

  /** Whether it is under half a unit from `other` on both axes. */
  equalsApprox(other: Point): boolean {
    return Math.abs(this.x - other.x) < 0.5 && Math.abs(this.y - other.y) < 0.5;
  }

  /** Whether both coordinates are finite. */
  isReal(): boolean {
    return Number.isFinite(this.x) && Number.isFinite(this.y);
  }
}

function nearestFraction(px: number, py: number, ax: number, ay: number, bx: number, by: number): number {
  const lengthSquared = Point.distanceSquared(ax, ay, bx, by);
  return lengthSquared === 0 ? 0 : clamp(((px - ax) * (bx - ax) + (py - ay) * (by - ay)) / lengthSquared, 0, 1);
}
