import { Path } from './path.js';

/** A link's end mark. It points right, and its tip is the middle of its right edge. */
export interface Arrowhead {
  readonly path: Path;
  readonly width: number;
  readonly height: number;
  /** How far before the tip the link's line stops, so that it does not blunt the point or show through. */
  readonly lineInset: number;
}

/** The built-in arrowheads, by name. */
export const ARROWHEADS: ReadonlyMap<string, Arrowhead> = new Map([
  ['standard', { path: Path.polygon(0, 0, 9, 4, 0, 8, 2, 4), width: 9, height: 8, lineInset: 6 }],
  ['triangle', { path: Path.polygon(0, 0, 9, 4.5, 0, 9), width: 9, height: 9, lineInset: 9 }],
  ['open-triangle', { path: new Path().moveTo(0, 0).lineTo(7, 4.5).lineTo(0, 9), width: 7, height: 9, lineInset: 1 }],
  ['diamond', { path: Path.polygon(0, 4, 6, 0, 12, 4, 6, 8), width: 12, height: 8, lineInset: 12 }],
  ['circle', { path: Path.box(7, 7, 3.5), width: 7, height: 7, lineInset: 7 }],
]);
