import { clamp } from '../geometry/numbers.js';
import type { Rect } from '../geometry/rect.js';
import { Link } from '../scene/link.js';
import type { Part } from '../scene/part.js';
import { Shape } from '../scene/shape.js';
import type { Palette } from './palette.js';
import { ACCENT } from './theme.js';

/** A node lower than this many pixels, and at most three times as wide, has no outline that could be seen. */
const SPECK_SIZE = 4;
/** The route of a link whose nodes are fewer pixels apart than this cannot be told from a straight line. */
const SPECK_LENGTH = 24;

/**
 * Plots parts that are only a few pixels large straight into pixels, without making their objects. Where two meet, the
 * more solid wins, so the order in which they come makes no difference.
 */
export class SpeckPainter {
  readonly pixels: Uint32Array<ArrayBuffer>;
  /** How many parts it has plotted. */
  count = 0;
  private readonly scaleX: number;
  private readonly scaleY: number;
  private readonly left: number;
  private readonly top: number;
  private readonly accent: number;
  /** Packed colours, by the fill and then the stroke that give them. */
  private readonly colors = new Map<unknown, Map<string | null, number>>();
  /** For each template, a copy of the shape that gives its parts their colour. */
  private readonly samples = new Map<Part, Shape | null>();

  /** It shows `area` in `width` by `height` device pixels. `scale` is how many CSS pixels a document unit takes. */
  constructor(
    private readonly palette: Palette,
    private readonly scale: number,
    readonly area: Rect,
    readonly width: number,
    readonly height: number,
  ) {
    this.pixels = new Uint32Array(width * height);
    this.left = area.x * (this.scaleX = width / area.width);
    this.top = area.y * (this.scaleY = height / area.height);
    this.accent = this.pack(ACCENT);
  }

  /** Returns false, and plots nothing, for a part that is too large to be a speck. */
  plot(part: Part, isSelected: boolean): boolean {
    const layer = part.homeLayer!;
    const opacity = (part.values.opacity as number) * (layer.values.opacity as number);
    if (layer.values.isTemporary) return false;
    if (part instanceof Link) {
      const { fromNode: from, toNode: to } = part;
      if (!from?.indexedIn || !to?.indexedIn || part.hasFixedRoute) return false;
      const dx = (to.minX + to.maxX - from.minX - from.maxX) / 2;
      const dy = (to.minY + to.maxY - from.minY - from.maxY) / 2;
      if ((Math.abs(dx) + Math.abs(dy)) * this.scale > SPECK_LENGTH) return false;
      const alpha = opacity * clamp(2 * this.scaleX, 0.16, 0.5);
      this.line(
        (from.minX + from.maxX) / 2,
        (from.minY + from.maxY) / 2,
        dx,
        dy,
        isSelected ? this.accent : this.colorOf(part),
        alpha,
      );
      this.count++;
      return true;
    }
    if (Math.max(part.boxWidth / 3, part.boxHeight) * this.scale >= SPECK_SIZE) return false;
    this.box(part, isSelected ? this.accent : this.colorOf(part), opacity);
    this.count++;
    return true;
  }

  private colorOf(part: Part): number {
    if (part.speckColor !== 0) return part.speckColor;
    const shape = part.unbuilt ? this.sampleFor(part, part.unbuilt as Part) : mainShapeOf(part);
    const stroke = shape ? shape.stroke : null;
    const fill = part instanceof Link ? undefined : (shape?.fill ?? null);
    let byStroke = this.colors.get(fill);
    if (!byStroke) this.colors.set(fill, (byStroke = new Map()));
    if (!byStroke.has(stroke)) byStroke.set(stroke, this.pack(this.blend(fill, stroke)));
    return (part.speckColor = byStroke.get(stroke)!);
  }

  /** A pale fill would vanish, so it is mixed with its outline. A link's fill is undefined. */
  private blend(fill: string | null | undefined, stroke: string | null): string {
    const { palette } = this;
    if (!fill) return stroke && stroke !== 'auto' ? stroke : `var(--go-${fill === null ? 'node' : 'link'}-stroke)`;
    const inside = fill === 'auto' ? 'var(--go-node-fill)' : fill;
    if (stroke !== 'auto') return palette.mix(inside, stroke ?? inside, 0.55);
    return palette.mix(inside, fill === 'auto' ? 'var(--go-node-stroke)' : palette.rimFor(palette.colorOf(fill)), 0.55);
  }

  /** A colour's channels as they lie in memory, without alpha. The result is never 0. */
  private pack(css: string): number {
    const [red, green, blue] = this.palette.styles.channels(this.palette.colorOf(css));
    return red | (green << 8) | (blue << 16) || 1;
  }

  private sampleFor(part: Part, template: Part): Shape | null {
    if (!this.samples.has(template)) this.samples.set(template, mainShapeOf(template)?.copy() ?? null);
    const sample = this.samples.get(template)!;
    for (const binding of sample?.bindings ?? []) {
      if (binding.targetProperty === 'fill' || binding.targetProperty === 'stroke')
        binding.updateTarget(sample!, part, false);
    }
    return sample;
  }

  private box({ minX, minY, maxX, maxY }: Part, color: number, opacity: number): void {
    const { pixels, width } = this;
    const left = minX * this.scaleX - this.left;
    const top = minY * this.scaleY - this.top;
    // However small it is, it covers a pixel, or a large document would seem to be empty.
    const right = Math.max(left + 1, maxX * this.scaleX - this.left);
    const bottom = Math.max(top + 1, maxY * this.scaleY - this.top);
    for (let y = Math.max(0, Math.floor(top)); y < bottom && y < this.height; y++) {
      const rowAlpha = (Math.min(bottom, y + 1) - Math.max(top, y)) * opacity * 255;
      for (let x = Math.max(0, Math.floor(left)); x < right && x < width; x++) {
        const value = ((((Math.min(right, x + 1) - Math.max(left, x)) * rowAlpha + 0.5) << 24) | color) >>> 0;
        if (value > pixels[y * width + x]) pixels[y * width + x] = value;
      }
    }
  }

  private line(x: number, y: number, dx: number, dy: number, color: number, alpha: number): void {
    const { pixels, width, height } = this;
    const value = (((alpha * 255) << 24) | color) >>> 0;
    const steps = Math.ceil(Math.max(Math.abs(dx * this.scaleX), Math.abs(dy * this.scaleY))) || 1;
    for (let step = 0; step <= steps; step++) {
      const column = Math.floor((x + (dx * step) / steps) * this.scaleX - this.left + 1e-4);
      const row = Math.floor((y + (dy * step) / steps) * this.scaleY - this.top + 1e-4);
      if (column >= 0 && column < width && row >= 0 && row < height && value > pixels[row * width + column])
        pixels[row * width + column] = value;
    }
  }
}

function mainShapeOf(part: Part): Shape | null {
  return part.search((object) => object instanceof Shape) as Shape | null;
}
