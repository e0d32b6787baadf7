import type { Diagram } from '../../diagram/diagram.js';
import { clamp } from '../../geometry/numbers.js';
import { Point } from '../../geometry/point.js';
import { Spot } from '../../geometry/spot.js';
import { point as pointType } from '../../properties/geometry-types.js';
import { between, distance } from '../../routing/polyline.js';
import { Part } from '../../scene/part.js';
import { Shape } from '../../scene/shape.js';
import { ACCENT } from '../handles.js';
import type { SnapDelegate, SnapMark, SnapResult } from './snap-delegate.js';

/** The first stage of placing dragged parts: it runs the delegates of one drag and shows their marks. */
export class SnapPipeline {
  private readonly shown: Part[] = [];

  constructor(
    private readonly diagram: Diagram,
    private readonly delegates: readonly SnapDelegate[],
    private readonly parts: ReadonlySet<Part>,
  ) {}

  start(): void {
    for (const delegate of this.delegates) delegate.dragStarted?.(this.parts);
  }

  /** How far snapping moves the parts from where the pointer would have them. */
  offsetFor(part: Part, intendedLocation: Point): Point {
    const request = { part, parts: this.parts, intendedLocation: Object.freeze(intendedLocation) };
    let forX: SnapResult | undefined;
    let forY: SnapResult | undefined;
    for (const delegate of this.delegates) {
      const result = delegate.snap(request);
      if (result?.snapsX) forX = result;
      if (result?.snapsY) forY = result;
    }
    this.show([...new Set([forX, forY])].flatMap((result) => result?.marks ?? []));
    return new Point(forX?.offset.x || 0, forY?.offset.y || 0);
  }

  end(): void {
    this.show([]);
    for (const delegate of this.delegates) delegate.dragEnded?.();
  }

  private show(marks: readonly SnapMark[]): void {
    for (const part of this.shown.splice(marks.length)) this.diagram.remove(part);
    marks.forEach(({ from, to, color = ACCENT }, index) => {
      this.shown[index] ??= new Part({ layerName: 'Tool', pickable: false, locationSpot: Spot.Center }).add(
        new Shape('line-h'),
      );
      const part = this.shown[index].set({ location: between(from, to, 0.5), angle: from.directionPoint(to) });
      (part.elements[0] as Shape).set({
        width: distance(from, to),
        height: 0,
        stroke: color,
        strokeWidth: 1 / this.diagram.scale,
      });
      this.diagram.add(part);
    });
  }
}

/** The last stages, for one part: its `dragComputation`, and then its location limits. `start` is where it began. */
export function limitMove(part: Part, start: Point, intended: Point, snapped: Point): Point {
  const { x, y } = part.dragComputation ? pointType.parse(part.dragComputation(part, intended, snapped)) : snapped;
  const limit = (value: number, min: number, max: number, held: number) =>
    Number.isFinite(value) ? clamp(value, Number.isNaN(min) ? held : min, Number.isNaN(max) ? held : max) : held;
  const { minLocation: min, maxLocation: max } = part;
  return new Point(limit(x, min.x, max.x, start.x), limit(y, min.y, max.y, start.y));
}
