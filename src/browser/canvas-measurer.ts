import type { StyleResolver } from '../render/palette.js';
import { fontSize, lineHeightFor, type TextMeasurer } from '../scene/text-layout.js';

const MAX_CACHED_WIDTHS = 50_000;

interface FontMetrics {
  readonly resolved: string;
  readonly lineHeight: number;
  readonly widths: Map<string, number>;
}

/** Measures text as a canvas will draw it, and remembers the results. */
export class CanvasMeasurer implements TextMeasurer {
  private readonly context = document.createElement('canvas').getContext('2d')!;
  private readonly fonts = new Map<string, FontMetrics>();
  private current: FontMetrics | null = null;

  constructor(private readonly styles: StyleResolver) {}

  width(text: string, font: string): number {
    const metrics = this.metricsOf(font);
    let width = metrics.widths.get(text);
    if (width === undefined) {
      if (this.current !== metrics) this.context.font = (this.current = metrics).resolved;
      if (metrics.widths.size >= MAX_CACHED_WIDTHS) metrics.widths.clear();
      metrics.widths.set(text, (width = this.context.measureText(text).width));
    }
    return width;
  }

  lineHeight(font: string): number {
    return this.metricsOf(font).lineHeight;
  }

  /** Forgets everything, because a font has loaded or the theme's has changed. */
  clear(): void {
    this.fonts.clear();
  }

  private metricsOf(font: string): FontMetrics {
    let metrics = this.fonts.get(font);
    if (!metrics) {
      const resolved = this.styles.font(font);
      this.fonts.set(font, (metrics = { resolved, lineHeight: lineHeightFor(fontSize(resolved)), widths: new Map() }));
    }
    return metrics;
  }
}
