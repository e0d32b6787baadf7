import { cubic, cubicTurns } from './curves.js';
import { clamp } from './numbers.js';
import { Point } from './point.js';
import { Rect } from './rect.js';

/** Whatever a path can be traced onto. A canvas context is one. */
export interface PathSink {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  closePath(): void;
}

const MOVE = 0;
const LINE = 1;
const CURVE = 2;
const CLOSE = 3;
const MAX_CURVE_STEPS = 200;
/** How far along its tangents a cubic's control points lie when it stands in for a quarter of an ellipse. */
const KAPPA = 0.5522847498;

/** A place on a line, and the line's heading there in degrees. */
export interface Station {
  readonly point: Point;
  readonly angle: number;
}

/**
 * An outline of lines and cubic curves, as drawn and hit-tested: one figure, and through `next` any further ones.
 * Once built it is never changed, so it is shared.
 */
export class Path implements PathSink {
  /** Whether this figure has an inside. */
  isFilled = false;
  isEvenOdd = false;
  isShadowed = true;
  next: Path | null = null;
  private readonly steps: number[] = [];
  private flattened: { edges: number[]; closings: number[] } | null = null;

  /** `tolerance` is how far the straight edges by which it is measured may be from its curves. */
  constructor(private readonly tolerance = 0.03) {}

  /** Itself and the figures after it. */
  get figures(): Path[] {
    const figures: Path[] = [this];
    for (let figure = this.next; figure; figure = figure.next) figures.push(figure);
    return figures;
  }

  /** Whether any of its figures has an inside. */
  get hasFill(): boolean {
    return this.isFilled || (this.next !== null && this.figures.some(({ isFilled }) => isFilled));
  }

  /** A closed path through the corners, given as x, y, x, y… */
  static polygon(...coordinates: number[]): Path {
    const path = new Path().moveTo(coordinates[0], coordinates[1]);
    for (let i = 2; i < coordinates.length; i += 2) path.lineTo(coordinates[i], coordinates[i + 1]);
    return path.close();
  }

  /** A box at the origin with elliptical corners. With the largest radii it is an ellipse. */
  static box(width: number, height: number, radiusX = 0, radiusY = radiusX): Path {
    if (radiusX <= 0) return Path.polygon(0, 0, width, 0, width, height, 0, height);
    return new Path()
      .moveTo(radiusX, 0)
      .lineTo(width - radiusX, 0)
      .turn(width, 0, width, radiusY)
      .lineTo(width, height - radiusY)
      .turn(width, height, width - radiusX, height)
      .lineTo(radiusX, height)
      .turn(0, height, 0, height - radiusY)
      .lineTo(0, radiusY)
      .turn(0, 0, radiusX, 0)
      .close();
  }

  moveTo(x: number, y: number): this {
    this.steps.push(MOVE, x, y);
    return this;
  }

  lineTo(x: number, y: number): this {
    this.steps.push(LINE, x, y);
    return this;
  }

  /** Rounds the given corner on the way from the current point to x, y. */
  turn(cornerX: number, cornerY: number, x: number, y: number): this {
    const [fromX, fromY] = this.steps.slice(-2);
    const [x1, y1] = [fromX + (cornerX - fromX) * KAPPA, fromY + (cornerY - fromY) * KAPPA];
    this.steps.push(CURVE, x1, y1, x + (cornerX - x) * KAPPA, y + (cornerY - y) * KAPPA, x, y);
    return this;
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    this.steps.push(CURVE, x1, y1, x2, y2, x, y);
    return this;
  }

  closePath(): void {
    this.steps.push(CLOSE);
  }

  /** Closes it and gives it an inside. */
  close(): this {
    this.closePath();
    this.isFilled = true;
    return this;
  }

  /** A copy that is moved by `dx` and `dy`, and then scaled. */
  scaled(scaleX: number, scaleY: number, dx = 0, dy = 0, tolerance?: number): Path {
    return chain(
      this.figures.map(({ steps, isFilled, isEvenOdd, isShadowed }) => {
        const copy = Object.assign(new Path(tolerance), { isFilled, isEvenOdd, isShadowed });
        for (let i = 0; i < steps.length;) {
          const step = steps[i++];
          copy.steps.push(step);
          for (let count = [1, 1, 3, 0][step]; count > 0; count--)
            copy.steps.push((steps[i++] + dx) * scaleX, (steps[i++] + dy) * scaleY);
        }
        return copy;
      }),
    );
  }

  /** The smallest rectangle that holds all its figures. */
  computeBounds(): Rect {
    let bounds: Rect | undefined;
    const [pen, start] = [new Point(), new Point()];
    const add = (x: number, y: number) => (bounds ??= new Rect(x, y)).union(x, y, 0, 0);
    const lineTo = (x: number, y: number) => {
      add(pen.x, pen.y);
      add(pen.setTo(x, y).x, y);
    };
    const sink: PathSink = {
      lineTo,
      moveTo: (x, y) => start.set(pen.setTo(x, y)),
      closePath: () => pen.set(start),
      bezierCurveTo(x1, y1, x2, y2, x3, y3) {
        const { x, y } = pen;
        for (const t of [...cubicTurns(x, x1, x2, x3), ...cubicTurns(y, y1, y2, y3)])
          add(cubic(t, x, x1, x2, x3), cubic(t, y, y1, y2, y3));
        lineTo(x3, y3);
      },
    };
    for (const figure of this.figures) figure.trace(sink);
    return bounds ?? new Rect(pen.x, pen.y);
  }

  /** Plays this one figure onto `sink`, moved by `dx` and `dy`. */
  trace(sink: PathSink, dx = 0, dy = 0): void {
    const steps = this.steps;
    for (let i = 0; i < steps.length;) {
      const step = steps[i++];
      if (step === CLOSE) {
        sink.closePath();
        continue;
      }
      const x = steps[i++] + dx;
      const y = steps[i++] + dy;
      if (step === MOVE) sink.moveTo(x, y);
      else if (step === LINE) sink.lineTo(x, y);
      else sink.bezierCurveTo(x, y, steps[i++] + dx, steps[i++] + dy, steps[i++] + dx, steps[i++] + dy);
    }
  }

  /** Whether `point` is inside one of the filled figures, by that figure's rule. */
  contains({ x, y }: Point): boolean {
    return this.figures.some((figure) => {
      if (!figure.isFilled) return false;
      let winding = 0;
      for (const edges of Object.values(figure.flatten())) {
        for (let i = 0; i < edges.length; i += 4) {
          const ay = edges[i + 1];
          const by = edges[i + 3];
          if (ay <= y === by <= y) continue;
          if (edges[i] + ((y - ay) / (by - ay)) * (edges[i + 2] - edges[i]) > x) winding += by > ay ? 1 : -1;
        }
      }
      return (figure.isEvenOdd ? winding % 2 : winding) !== 0;
    });
  }

  /** The length of all its figures. */
  get length(): number {
    return this.walk(() => false);
  }

  /** The places at these distances along it, which must ascend. */
  stationsAt(distances: readonly number[]): Station[] {
    const stations: Station[] = [];
    let last: Station = { point: new Point(this.steps[1], this.steps[2]), angle: 0 };
    this.walk((a, b, before, length) => {
      const angle = a.directionPoint(b);
      while (distances[stations.length] <= before + length) {
        const share = Math.max(0, distances[stations.length] - before) / length;
        stations.push({ point: new Point(a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share), angle });
      }
      last = { point: b, angle };
      return stations.length === distances.length;
    });
    return distances.map((_, index) => stations[index] ?? { point: last.point.copy(), angle: last.angle });
  }

  /** How far along it the place nearest to `point` is. */
  distanceAlong(point: Point): number {
    let least = Infinity;
    let along = 0;
    this.walk((a, b, before) => {
      const nearest = point.copy().projectOntoLineSegmentPoint(a, b);
      const distance = nearest.distanceSquaredPoint(point);
      if (distance < least) [least, along] = [distance, before + Math.sqrt(a.distanceSquaredPoint(nearest))];
      return false;
    });
    return along;
  }

  /** The distance from `point` to the outline, from inside or outside. */
  distanceTo({ x, y }: Point): number {
    let least = Infinity;
    const edges = this.edges();
    for (let i = 0; i < edges.length; i += 4) {
      least = Math.min(
        least,
        Point.distanceLineSegmentSquared(x, y, edges[i], edges[i + 1], edges[i + 2], edges[i + 3]),
      );
    }
    return Math.sqrt(least);
  }

  /** Whether the outline crosses the segment from `a` to `b`. */
  crosses(a: Point, b: Point): boolean {
    const edges = this.edges();
    for (let i = 0; i < edges.length; i += 4) {
      if (Point.intersectingLineSegments(a.x, a.y, b.x, b.y, edges[i], edges[i + 1], edges[i + 2], edges[i + 3])) {
        return true;
      }
    }
    return false;
  }

  /** Where the ray from `origin` through `toward` last crosses the outline, or null if it never does. */
  exit(origin: Point, toward: Point): Point | null {
    const dx = toward.x - origin.x;
    const dy = toward.y - origin.y;
    let farthest = -1;
    const edges = this.edges();
    for (let i = 0; i < edges.length; i += 4) {
      const startX = edges[i] - origin.x;
      const startY = edges[i + 1] - origin.y;
      const edgeX = edges[i + 2] - edges[i];
      const edgeY = edges[i + 3] - edges[i + 1];
      const cross = dx * edgeY - dy * edgeX;
      const alongEdge = (startX * dy - startY * dx) / cross;
      if (alongEdge > -1e-9 && alongEdge < 1 + 1e-9) {
        farthest = Math.max(farthest, (startX * edgeY - startY * edgeX) / cross);
      }
    }
    return farthest < 0 ? null : new Point(origin.x + farthest * dx, origin.y + farthest * dy);
  }

  /** Visits each edge that has a length, until `visit` returns true. Returns the distance gone. */
  private walk(visit: (a: Point, b: Point, before: number, length: number) => boolean): number {
    const edges = this.edges();
    let gone = 0;
    for (let i = 0; i < edges.length; i += 4) {
      const length = Math.hypot(edges[i + 2] - edges[i], edges[i + 3] - edges[i + 1]);
      if (length > 0 && visit(new Point(edges[i], edges[i + 1]), new Point(edges[i + 2], edges[i + 3]), gone, length))
        break;
      gone += length;
    }
    return gone;
  }

  /** All its figures as straight edges, four numbers each. */
  private edges(): number[] {
    return this.next ? this.figures.flatMap((figure) => figure.flatten().edges) : this.flatten().edges;
  }

  /** This figure's edges, and those that are not drawn but close its open parts when it is filled. */
  private flatten(): { edges: number[]; closings: number[] } {
    if (this.flattened) return this.flattened;
    const { tolerance } = this;
    const edges: number[] = [];
    const closings: number[] = [];
    const start = new Point();
    const pen = new Point();
    const lineTo = (x: number, y: number) => {
      edges.push(pen.x, pen.y, x, y);
      pen.setTo(x, y);
    };
    const moveTo = (x: number, y: number) => {
      if (!pen.equals(start)) closings.push(pen.x, pen.y, start.x, start.y);
      start.set(pen.setTo(x, y));
    };
    this.trace({
      lineTo,
      moveTo,
      closePath: () => lineTo(start.x, start.y),
      bezierCurveTo(x1, y1, x2, y2, x3, y3) {
        const { x, y } = pen;
        const bend = Math.max(
          Math.hypot(x - 2 * x1 + x2, y - 2 * y1 + y2),
          Math.hypot(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3),
        );
        const count = clamp(Math.ceil(Math.sqrt((0.75 * bend) / tolerance)) || 1, 1, MAX_CURVE_STEPS);
        for (let step = 1; step <= count; step++)
          lineTo(cubic(step / count, x, x1, x2, x3), cubic(step / count, y, y1, y2, y3));
      },
    });
    moveTo(0, 0);
    return (this.flattened = { edges, closings });
  }
}

/** Joins figures into one path. */
export function chain(figures: readonly Path[]): Path {
  figures.forEach((figure, index) => (figure.next = figures[index + 1] ?? null));
  return figures[0] ?? new Path().moveTo(0, 0);
}
