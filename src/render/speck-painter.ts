import { clamp } from '../geometry/numbers.js';
import { Link } from '../scene/link.js';
import type { Part } from '../scene/part.js';
import { Shape } from '../scene/shape.js';
import type { Palette, Rgba } from './palette.js';
import { ACCENT } from './theme.js';

/** A node lower than this many pixels, and at most three times as wide, has no outline that could be seen. */
const SPECK_SIZE = 4;
/** The route of a link whose nodes are fewer pixels apart than this cannot be told from a straight line. */
const SPECK_LENGTH = 24;

/** A colour's channels as they lie in memory, without alpha. The result is never 0. */
function pack([red, green, blue]: Rgba): number {
  return red | (green << 8) | (blue << 16) || 1;
}

/**
 * Plots parts that are only a few pixels large straight into pixels, without making their objects. Where two meet, the
 * more solid wins, so the order in which they come makes no difference.
 */
export class SpeckPainter {
  private pixels = new Uint32Array(0);
  private width = 0;
  private height = 0;
  private left = 0;
  private top = 0;
  private scaleX = 1;
  private scaleY = 1;
  private readonly blends = new Map<string, string>();
  private readonly accent: number;
  /** For each template, a copy of the shape that gives its parts their colour. */
  private readonly samples = new Map<Part, Shape | null>();

  /** `scale` is how many CSS pixels a document unit takes. */
  constructor(
    private readonly palette: Palette,
    private readonly scale: number,
  ) {
    this.accent = pack(palette.styles.channels(palette.colorOf(ACCENT)));
  }

  /** From now on it plots into `pixels`, whose first is at `left` and `top` from the document's origin. */
  aim(
    pixels: Uint32Array<ArrayBuffer>,
    width: number,
    left: number,
    top: number,
    scaleX: number,
    scaleY: number,
  ): void {
    Object.assign(this, { pixels, width, height: pixels.length / width, left, top, scaleX, scaleY });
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
      return true;
    }
    if (Math.max(part.boxWidth / 3, part.boxHeight) * this.scale >= SPECK_SIZE) return false;
    this.box(part, isSelected ? this.accent : this.colorOf(part), opacity);
    return true;
  }

  private colorOf(part: Part): number {
    if (part.speckColor !== 0) return part.speckColor;
    const { palette } = this;
    const shape = part.unbuilt ? this.sampleFor(part, part.unbuilt as Part) : mainShapeOf(part);
    let css: string;
    if (part instanceof Link) css = !shape?.stroke || shape.stroke === 'auto' ? 'var(--go-link-stroke)' : shape.stroke;
    else if (!shape?.fill) css = !shape?.stroke || shape.stroke === 'auto' ? 'var(--go-node-stroke)' : shape.stroke;
    else css = this.blend(shape.fill, shape.stroke);
    return (part.speckColor = pack(palette.styles.channels(palette.colorOf(css))));
  }

  /** A pale fill would vanish, so it is mixed with its outline. */
  private blend(fill: string, stroke: string | null): string {
    const { palette, blends } = this;
    const key = stroke === 'auto' ? fill : `${fill} ${stroke}`;
    if (!blends.has(key)) {
      const inside = fill === 'auto' ? 'var(--go-node-fill)' : fill;
      const outline =
        stroke !== 'auto'
          ? (stroke ?? inside)
          : fill === 'auto'
            ? 'var(--go-node-stroke)'
            : palette.rimFor(palette.colorOf(fill));
      blends.set(key, palette.mix(inside, outline, 0.55));
    }
    return blends.get(key)!;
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
