import { RADIANS_PER_DEGREE } from '../geometry/numbers.js';
import type { Path } from '../geometry/path.js';
import type { LineStyle, Painter } from './painter.js';

/** Everything that is set on the context, remembered so that it is set again only when it differs. */
interface Pen {
  fillStyle: string;
  strokeStyle: string;
  lineWidth: number;
  lineCap: string;
  lineJoin: string;
  font: string;
  textAlign: string;
  dashes: readonly number[] | null;
}

/** Paints on a 2D canvas context, which must be in its initial state but for the transform and the clip. */
export class CanvasPainter implements Painter {
  private pen: Pen = {
    fillStyle: '',
    strokeStyle: '',
    lineWidth: 1,
    lineCap: 'butt',
    lineJoin: 'miter',
    font: '',
    textAlign: '',
    dashes: null,
  };
  private readonly savedPens: Pen[] = [];
  private readonly baselines = new Map<string, number>();

  constructor(private readonly context: CanvasRenderingContext2D) {}

  save(): void {
    this.context.save();
    this.savedPens.push({ ...this.pen });
  }

  restore(): void {
    this.context.restore();
    this.pen = this.savedPens.pop()!;
  }

  transform(x: number, y: number, degrees: number, scale: number): void {
    const cos = Math.cos(degrees * RADIANS_PER_DEGREE) * scale;
    const sin = Math.sin(degrees * RADIANS_PER_DEGREE) * scale;
    this.context.transform(cos, sin, -sin, cos, x, y);
  }

  fade(opacity: number): void {
    this.context.globalAlpha *= opacity;
  }

  clip(x: number, y: number, width: number, height: number): void {
    this.context.beginPath();
    this.context.rect(x, y, width, height);
    this.context.clip();
  }

  rect(x: number, y: number, width: number, height: number, fill: string): void {
    this.useFill(fill);
    this.context.fillRect(x, y, width, height);
  }

  path(path: Path, x: number, y: number, fill: string | null, stroke: string | null, style: LineStyle): void {
    const { context, pen } = this;
    context.beginPath();
    path.trace(context, x, y);
    if (fill !== null) {
      this.useFill(fill);
      context.fill();
    }
    const { strokeWidth, strokeCap, strokeJoin, strokeDashArray } = style;
    if (stroke === null || strokeWidth === 0) return;
    if (pen.strokeStyle !== stroke) context.strokeStyle = pen.strokeStyle = stroke;
    if (pen.lineWidth !== strokeWidth) context.lineWidth = pen.lineWidth = strokeWidth;
    if (pen.lineCap !== strokeCap) context.lineCap = pen.lineCap = strokeCap;
    if (pen.lineJoin !== strokeJoin) context.lineJoin = pen.lineJoin = strokeJoin;
    if (pen.dashes !== strokeDashArray) context.setLineDash((pen.dashes = strokeDashArray) ?? []);
    context.stroke();
  }

  text(
    text: string,
    x: number,
    y: number,
    height: number,
    align: 'left' | 'center' | 'right',
    font: string,
    color: string,
  ): void {
    const { context, pen } = this;
    this.useFill(color);
    if (pen.font !== font) context.font = pen.font = font;
    if (pen.textAlign !== align) context.textAlign = pen.textAlign = align;
    context.fillText(text, x, y + height / 2 + this.baselineOf(font));
  }

  /** How far below the middle of a line its baseline is. CSS does the same sum, so the text editor lines up. */
  private baselineOf(font: string): number {
    let baseline = this.baselines.get(font);
    if (baseline === undefined) {
      const metrics = this.context.measureText('');
      this.baselines.set(font, (baseline = (metrics.fontBoundingBoxAscent - metrics.fontBoundingBoxDescent) / 2));
    }
    return baseline;
  }

  private useFill(fill: string): void {
    if (this.pen.fillStyle !== fill) this.context.fillStyle = this.pen.fillStyle = fill;
  }
}
