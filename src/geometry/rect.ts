import type { Margin } from './margin.js';
import { expectNumbers, sameNumber } from './numbers.js';
import { Point } from './point.js';
import { Size } from './size.js';

/** An upright rectangle. Methods that return `this` change it. Its edges count as inside. */
export class Rect {
  constructor(
    public x = 0,
    public y = 0,
    public width = 0,
    public height = 0,
  ) {}

  /** Reads `"x y width height"`. */
  static parse(text: string): Rect {
    return new Rect(...expectNumbers(text, 4, 'a rectangle: write "x y width height"'));
  }

  /** Writes `"x y width height"`. */
  static stringify(rect: Rect): string {
    return `${rect.x} ${rect.y} ${rect.width} ${rect.height}`;
  }

  /** The smallest rectangle that holds all the points. There must be at least one. */
  static around(points: readonly Point[]): Rect {
    const rect = new Rect(points[0].x, points[0].y);
    for (const point of points) rect.union(point.x, point.y, 0, 0);
    return rect;
  }

  get left(): number {
    return this.x;
  }

  get top(): number {
    return this.y;
  }

  get right(): number {
    return this.x + this.width;
  }

  get bottom(): number {
    return this.y + this.height;
  }

  get centerX(): number {
    return this.x + this.width / 2;
  }

  get centerY(): number {
    return this.y + this.height / 2;
  }

  /** The middle, as a new point. */
  get center(): Point {
    return new Point(this.centerX, this.centerY);
  }

  /** The top left corner, as a new point. */
  get position(): Point {
    return new Point(this.x, this.y);
  }

  /** The dimensions, as a new size. */
  get size(): Size {
    return new Size(this.width, this.height);
  }

  /** An equal rectangle that is not frozen. */
  copy(): Rect {
    return new Rect(this.x, this.y, this.width, this.height);
  }

  /** Takes the given corner and dimensions. */
  setTo(x: number, y: number, width: number, height: number): this {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    return this;
  }

  /** Moves by `dx` and `dy`. */
  offset(dx: number, dy: number): this {
    return this.setTo(this.x + dx, this.y + dy, this.width, this.height);
  }

  /** Moves the left and right edges out by `dx`, and the top and bottom by `dy`. */
  inflate(dx: number, dy: number): this {
    return this.grow(dy, dx, dy, dx);
  }

  /** Moves each edge out by its own amount. The size stops at zero. */
  grow(top: number, right: number, bottom: number, left: number): this {
    const width = Math.max(0, this.width + left + right);
    return this.setTo(this.x - left, this.y - top, width, Math.max(0, this.height + top + bottom));
  }

  /** Grows by `margin`. */
  addMargin(margin: Margin): this {
    return this.grow(margin.top, margin.right, margin.bottom, margin.left);
  }

  /** Shrinks by `margin`. */
  subtractMargin(margin: Margin): this {
    return this.grow(-margin.top, -margin.right, -margin.bottom, -margin.left);
  }

  /** Grows to hold the given rectangle too. */
  union(x: number, y: number, width: number, height: number): this {
    const left = Math.min(this.x, x);
    const top = Math.min(this.y, y);
    return this.setTo(left, top, Math.max(this.right, x + width) - left, Math.max(this.bottom, y + height) - top);
  }

  /** Grows to hold `other` too. */
  unionRect(other: Rect): this {
    return this.union(other.x, other.y, other.width, other.height);
  }

  /** Whether `point` is inside. */
  containsPoint(point: Point): boolean {
    return point.x >= this.x && point.x <= this.right && point.y >= this.y && point.y <= this.bottom;
  }

  /** Whether all of `other` is inside. */
  containsRect(other: Rect): boolean {
    return other.x >= this.x && other.right <= this.right && other.y >= this.y && other.bottom <= this.bottom;
  }

  /** Whether it shares a point with `other`. */
  intersectsRect(other: Rect): boolean {
    return other.x <= this.right && other.right >= this.x && other.y <= this.bottom && other.bottom >= this.y;
  }

  /** Whether it has the corner and dimensions of `other`. NaN equals NaN. */
  equals(other: Rect): boolean {
    const sameCorner = sameNumber(this.x, other.x) && sameNumber(this.y, other.y);
    return sameCorner && sameNumber(this.width, other.width) && sameNumber(this.height, other.height);
  }

  /** Whether all four numbers are finite. */
  isReal(): boolean {
    return Number.isFinite(this.right) && Number.isFinite(this.bottom);
  }
}

/** The four corners of `rect`, clockwise from the top left. */
export function cornersOf({ left, top, right, bottom }: Rect): Point[] {
  return [new Point(left, top), new Point(right, top), new Point(right, bottom), new Point(left, bottom)];
}
