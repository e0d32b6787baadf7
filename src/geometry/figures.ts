import { Path } from './path.js';
import { Spot } from './spot.js';

/** A named outline that can be drawn at any size. */
export interface Figure {
  draw(width: number, height: number, parameter: number): Path;
  /** The corners of the area that content may fill without crossing the outline. */
  readonly spot1: Spot;
  readonly spot2: Spot;
  /** Whether it is as wide as it is high. */
  readonly isRegular: boolean;
}

const DEFAULT_CORNER = 8;
const ELLIPSE_INSET = (1 - Math.SQRT1_2) / 2;

function figure(draw: Figure['draw'], insetX = 0, insetY = 0, isRegular = false): Figure {
  return { draw, spot1: new Spot(insetX, insetY), spot2: new Spot(1 - insetX, 1 - insetY), isRegular };
}

function box(width: number, height: number): Path {
  return Path.box(width, height);
}

function roundedBox(width: number, height: number, radius: number): Path {
  return Path.box(width, height, Math.min(Number.isNaN(radius) ? DEFAULT_CORNER : radius, width / 2, height / 2));
}

function ellipse(width: number, height: number): Path {
  return Path.box(width, height, width / 2, height / 2);
}

function hexagon(w: number, h: number): Path {
  const tip = Math.min(w * 0.2, h * 0.35);
  return Path.polygon(tip, 0, w - tip, 0, w, h / 2, w - tip, h, tip, h, 0, h / 2);
}

function parallelogram(w: number, h: number): Path {
  const slant = Math.min(w * 0.15, h * 0.35);
  return Path.polygon(slant, 0, w, 0, w - slant, h, 0, h);
}

/** The built-in figures, by name. */
export const FIGURES: ReadonlyMap<string, Figure> = new Map([
  ['none', figure(box)],
  ['rectangle', figure(box)],
  ['square', figure(box, 0, 0, true)],
  ['rounded-rectangle', figure(roundedBox)],
  ['capsule', figure((w, h) => roundedBox(w, h, Infinity), 0.06)],
  ['ellipse', figure(ellipse, ELLIPSE_INSET, ELLIPSE_INSET)],
  ['circle', figure(ellipse, ELLIPSE_INSET, ELLIPSE_INSET, true)],
  ['diamond', figure((w, h) => Path.polygon(w / 2, 0, w, h / 2, w / 2, h, 0, h / 2), 0.2, 0.25)],
  [
    'triangle',
    { ...figure((w, h) => Path.polygon(w / 2, 0, w, h, 0, h)), spot1: new Spot(0.2, 0.45), spot2: new Spot(0.8, 1) },
  ],
  ['hexagon', figure(hexagon, 0.08)],
  ['parallelogram', figure(parallelogram, 0.1)],
  ['line-h', figure((w, h) => new Path().moveTo(0, h / 2).lineTo(w, h / 2))],
  ['line-v', figure((w, h) => new Path().moveTo(w / 2, 0).lineTo(w / 2, h))],
]);

const MAX_CACHED_PATHS = 4096;
const paths = new Map<string, Path>();

/** The outline of a figure. Shapes of one figure and size get the same path. */
export function figurePath(name: string, width: number, height: number, parameter = NaN): Path {
  const key = `${name} ${width} ${height} ${parameter}`;
  let path = paths.get(key);
  if (!path) {
    if (paths.size >= MAX_CACHED_PATHS) paths.clear();
    paths.set(key, (path = FIGURES.get(name)!.draw(width, height, parameter)));
  }
  return path;
}
