import { Geometry, type GeometryStretch } from './geometry.js';
import { sameNumber } from './numbers.js';
import type { Path } from './path.js';
import { Point } from './point.js';
import type { Spot } from './spot.js';

/** An outline that can be drawn at any size. */
export interface Figure {
  /** A parameter that is NaN takes the figure's own default. */
  draw(width: number, height: number, parameter1: number, parameter2: number): Path;
  /** The corners of the area that content may fill without crossing the outline. */
  readonly spot1: Spot;
  readonly spot2: Spot;
  /** `uniform` keeps the proportions of `width` and `height`, and `none` those very dimensions. */
  readonly stretch: GeometryStretch;
  /** Its size where nothing gives it one. */
  readonly width: number;
  readonly height: number;
  /** For an arrowhead: how far before the tip the link's line stops, so that it neither blunts the point nor shows through. */
  readonly lineInset?: number;
}

const MAX_CACHED_PATHS = 4096;

/** `draw` with its results remembered, so that shapes of one figure and size share a path. */
export function sharing(draw: Figure['draw']): Figure['draw'] {
  const paths = new Map<string, Path>();
  let last: { path: Path; width: number; height: number; first: number; second: number } | undefined;
  return (width, height, first, second) => {
    if (
      last?.width === width &&
      last.height === height &&
      sameNumber(last.first, first) &&
      sameNumber(last.second, second)
    )
      return last.path;
    const key = `${width} ${height} ${first} ${second}`;
    let path = paths.get(key);
    if (!path) {
      if (paths.size >= MAX_CACHED_PATHS) paths.clear();
      paths.set(key, (path = draw(width, height, first, second)));
    }
    last = { path, width, height, first, second };
    return path;
  };
}

const ofGeometry = new WeakMap<Geometry, Figure>();

/** The figure that stretches a geometry to any size. The geometry is frozen. */
export function figureOf(geometry: Geometry): Figure {
  let figure = ofGeometry.get(geometry);
  if (!figure) {
    const { spot1, spot2, defaultStretch: stretch, bounds } = Object.freeze(geometry);
    const { x, y, width, height } = bounds;
    const path = geometry.toPath();
    const draw = sharing((w, h) => path.scaled(width > 0 ? w / width : 1, height > 0 ? h / height : 1, -x, -y));
    ofGeometry.set(geometry, (figure = { draw, spot1, spot2, stretch, width, height }));
  }
  return figure;
}

const parsed = new Map<string, { geometry: Geometry; origin: Point }>();

/** The shared geometry of a path string, moved to the origin, and where its top left corner was. */
export function geometryOf(text: string): { geometry: Geometry; origin: Point } {
  let result = parsed.get(text);
  if (!result) {
    const geometry = Geometry.parse(text);
    if (parsed.size >= MAX_CACHED_PATHS) parsed.clear();
    parsed.set(text, (result = { geometry, origin: new Point().subtract(geometry.normalize()) }));
  }
  return result;
}
