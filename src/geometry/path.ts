import { Point } from './point.js';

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
const CURVE_STEPS = 12;
/** How far along its tangents a cubic's control points lie when it stands in for a quarter of an ellipse. */
const KAPPA = 0.5522847498;

/** An outline of lines and cubic curves, as drawn and hit-tested. Once built it is never changed, so it is shared. */
export class Path {
  /** Whether it has an inside that can be filled. */
  isClosed = false;
  private readonly steps: number[] = [];
  private flattened: number[] | null = null;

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

  close(): this {
    this.steps.push(CLOSE);
    this.isClosed = true;
    return this;
  }

  /** Plays the path onto `sink`, moved by `dx` and `dy`. */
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

  /** Whether `point` is inside, by the non-zero rule. */
  contains({ x, y }: Point): boolean {
    if (!this.isClosed) return false;
    let winding = 0;
    const edges = this.edges();
    for (let i = 0; i < edges.length; i += 4) {
      const ay = edges[i + 1];
      const by = edges[i + 3];
      if (ay <= y === by <= y) continue;
      if (edges[i] + ((y - ay) / (by - ay)) * (edges[i + 2] - edges[i]) > x) winding += by > ay ? 1 : -1;
    }
    return winding !== 0;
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

  /** The outline as straight edges, four numbers each. */
  private edges(): number[] {
    if (this.flattened) return this.flattened;
    const edges: number[] = [];
    const start = new Point();
    const pen = new Point();
    const lineTo = (x: number, y: number) => {
      edges.push(pen.x, pen.y, x, y);
      pen.setTo(x, y);
    };
    this.trace({
      lineTo,
      moveTo: (x, y) => start.set(pen.setTo(x, y)),
      closePath: () => lineTo(start.x, start.y),
      bezierCurveTo(x1, y1, x2, y2, x3, y3) {
        const { x, y } = pen;
        for (let step = 1; step <= CURVE_STEPS; step++) {
          const t = step / CURVE_STEPS;
          lineTo(cubic(t, x, x1, x2, x3), cubic(t, y, y1, y2, y3));
        }
      },
    });
    return (this.flattened = edges);
  }
}

function cubic(t: number, a: number, b: number, c: number, d: number): number {
  const u = 1 - t;
  return u * u * u * a + 3 * u * u * t * b + 3 * u * t * t * c + t * t * t * d;
}
