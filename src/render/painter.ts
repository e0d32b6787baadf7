import type { Path } from '../geometry/path.js';
import type { StrokeCap, StrokeJoin } from '../scene/shape.js';

export interface LineStyle {
  readonly strokeWidth: number;
  readonly strokeCap: StrokeCap;
  readonly strokeJoin: StrokeJoin;
  readonly strokeDashArray: readonly number[] | null;
}

/** What the scene is drawn onto. Colours and fonts arrive resolved. */
export interface Painter {
  /** Begins a group. What `transform`, `fade` and `clip` do lasts until the matching `restore`. */
  save(): void;
  restore(): void;
  /** Moves the origin to x, y, and turns and scales about it. */
  transform(x: number, y: number, degrees: number, scale: number): void;
  fade(opacity: number): void;
  clip(x: number, y: number, width: number, height: number): void;
  rect(x: number, y: number, width: number, height: number, fill: string): void;
  path(path: Path, x: number, y: number, fill: string | null, stroke: string | null, style: LineStyle): void;
  /** Draws one line of text, whose box is `height` high and has its top at `y`. */
  text(
    text: string,
    x: number,
    y: number,
    height: number,
    align: 'left' | 'center' | 'right',
    font: string,
    color: string,
  ): void;
}
