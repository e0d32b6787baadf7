import { ARROWHEADS, type Arrowhead } from '../geometry/arrowheads.js';
import { figurePath, FIGURES, type Figure } from '../geometry/figures.js';
import type { Path } from '../geometry/path.js';
import { Spot } from '../geometry/spot.js';
import { dashes, spot } from '../properties/geometry-types.js';
import type { Settings } from '../properties/property-owner.js';
import { property } from '../properties/property.js';
import * as types from '../properties/value-types.js';
import { GraphObject } from './graph-object.js';
import { heightIn, widthIn, type Space } from './space.js';

const CAPS = ['butt', 'round', 'square'] as const;
const JOINS = ['miter', 'bevel', 'round'] as const;
export type StrokeCap = (typeof CAPS)[number];
export type StrokeJoin = (typeof JOINS)[number];

const DEFAULT_SIZE = 100;
const arrowheadName = types.choice('an arrowhead', ['none', ...ARROWHEADS.keys()]);

/** A filled and stroked outline: a named figure or, in a link, its line or an arrowhead. */
export class Shape extends GraphObject {
  /** Which outline it has. `none` draws a rectangle. */
  @property(types.choice('a figure', [...FIGURES.keys()]), 'none', 'measure') declare figure: string;
  /** Tunes the figure: the corner radius of `rounded-rectangle`. */
  @property(types.optionalLength, NaN, 'measure') declare parameter1: number;
  /** The colour inside. `auto` is the theme's, or for an arrowhead that of its link. `none` is hollow and not hit. */
  @property(types.color, 'auto', 'paint') declare fill: string | null;
  /** The colour of the outline. `auto` is the theme's, or a deeper shade of a fill that was set. */
  @property(types.color, 'auto', 'paint') declare stroke: string | null;
  /** The thickness of the outline. Half of it lies outside the shape's size. */
  @property(types.length, 1, 'measure') declare strokeWidth: number;
  /** How an open line ends. */
  @property(types.choice('a line cap', CAPS), 'butt', 'paint') declare strokeCap: StrokeCap;
  /** How the outline's corners are drawn. */
  @property(types.choice('a line join', JOINS), 'miter', 'paint') declare strokeJoin: StrokeJoin;
  /** The lengths of the outline's dashes and gaps. */
  @property(dashes, null, 'paint') declare strokeDashArray: readonly number[] | null;
  /** The top left of the area that an `auto` panel fills with content. The default suits the figure. */
  @property(spot, Spot.Default, 'measure') declare spot1: Spot;
  /** The bottom right of that area. */
  @property(spot, Spot.Default, 'measure') declare spot2: Spot;
  /** In a link, makes it this arrowhead at the end that the link enters. */
  @property(arrowheadName, 'none', 'measure') declare toArrow: string;
  /** In a link, makes it this arrowhead at the end that the link leaves. */
  @property(arrowheadName, 'none', 'measure') declare fromArrow: string;

  /** @internal Made when it is first drawn or hit after being measured. */
  path: Path | null = null;

  constructor(figure?: string | Settings<Shape>, settings?: Settings<Shape>) {
    super();
    this.assign(typeof figure === 'string' ? { figure, ...settings } : figure);
  }

  /** @internal */
  get definition(): Figure {
    return FIGURES.get(this.figure)!;
  }

  /** @internal */
  get arrowhead(): Arrowhead | undefined {
    const { toArrow, fromArrow } = this.values;
    return toArrow === fromArrow && toArrow === 'none'
      ? undefined
      : ARROWHEADS.get((toArrow === 'none' ? fromArrow : toArrow) as string);
  }

  /** @internal */
  override get strokeExtent(): number {
    return this.values.strokeWidth as number;
  }

  /** @internal */
  override get outline(): Path {
    return (this.path ??=
      this.arrowhead?.path ??
      this.parent?.lineFor(this) ??
      figurePath(this.figure, this.naturalWidth, this.naturalHeight, this.parameter1));
  }

  /** @internal */
  protected override measureContent(space: Space): void {
    const { arrowhead } = this;
    let width = arrowhead?.width ?? widthIn(space, DEFAULT_SIZE);
    let height = arrowhead?.height ?? heightIn(space, DEFAULT_SIZE);
    if (!arrowhead && this.definition.isRegular) {
      const isWidthFree = Number.isNaN(space.width);
      const isHeightFree = Number.isNaN(space.height);
      width = height = isWidthFree === isHeightFree ? Math.min(width, height) : isWidthFree ? height : width;
    }
    this.path = null;
    this.naturalWidth = width;
    this.naturalHeight = height;
  }
}
