import type { Diagram } from '../diagram/diagram.js';
import { Rect } from '../geometry/rect.js';
import type { CanvasView } from './canvas-view.js';

/** A picture that takes longer than this to paint is moved as a whole while the view is changing. */
const SLOW_MS = 7;
/** How long the view must rest before it is painted sharply again. */
const REST_MS = 60;

/**
 * Keeps panning and zooming smooth over a picture that is slow to paint. A copy of the last sharp picture is moved by the
 * compositor, and only what that leaves uncovered is painted, until the view rests.
 */
export class StandIn {
  /** The last sharp picture: what it showed, of which version of the document, and how long it took. */
  private sharp: { bounds: Rect; scale: number; version: number; cost: number } | null = null;
  private copy: HTMLCanvasElement | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isCanvasBlank = false;

  constructor(
    private readonly diagram: Diagram,
    private readonly view: CanvasView,
  ) {}

  /** Repaints an area of the document, or everything when `area` is null. */
  paint(area: Rect | null): void {
    const { diagram, view, sharp } = this;
    const { viewportBounds: bounds, scale, updates } = diagram;
    const isOnlyMoved =
      sharp &&
      sharp.version === updates.contentVersion &&
      !updates.posed &&
      Math.abs(sharp.bounds.width * sharp.scale - bounds.width * scale) +
        Math.abs(sharp.bounds.height * sharp.scale - bounds.height * scale) <
        0.01;
    if (
      isOnlyMoved &&
      sharp.cost > SLOW_MS &&
      !sharp.bounds.equals(bounds) &&
      (!diagram.input.isInGesture || diagram.currentTool === diagram.toolManager.panningTool) &&
      this.approximate()
    )
      return;
    if (this.copy) area = null;
    this.remove();
    const start = performance.now();
    view.paint(area);
    this.sharp = {
      bounds,
      scale,
      version: updates.contentVersion,
      cost: area && sharp ? sharp.cost : performance.now() - start,
    };
  }

  /** Has the next paint be a sharp one. */
  expire(): void {
    if (this.copy) this.diagram.updates.repaintAll();
    if (this.sharp && (this.copy || !this.sharp.bounds.equals(this.diagram.viewportBounds))) this.sharp.version = -1;
  }

  remove(): void {
    clearTimeout(this.timer);
    this.copy?.remove();
    this.copy = null;
  }

  /** Returns false if the copy would be too coarse, or cover too little of what there is to see. */
  private approximate(): boolean {
    const { diagram, view } = this;
    const { bounds: old, scale: oldScale } = this.sharp!;
    const { viewportBounds: now, scale, updates } = diagram;
    const content = diagram.backdrop.shownGrid ? now : (updates.index.extent ?? old);
    const overlap = (a: Rect, b: Rect) => {
      const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
      return new Rect(x, y, Math.max(0, Math.min(a.right, b.right) - x), Math.max(0, Math.min(a.bottom, b.bottom) - y));
    };
    const sizeOf = ({ width, height }: Rect) => width * height;
    const needed = overlap(now, content);
    const covered = overlap(needed, old);
    if (scale > 2.5 * oldScale || !(sizeOf(covered) > 0.7 * sizeOf(needed))) return false;

    const { canvas } = view;
    if (!this.copy) {
      this.copy = Object.assign(document.createElement('canvas'), { width: canvas.width, height: canvas.height });
      this.copy.getContext('2d')!.drawImage(canvas, 0, 0);
      canvas.after(this.copy);
      this.isCanvasBlank = false;
    }
    this.copy.style.cssText = `pointer-events:none;will-change:transform;transform-origin:0 0;transform:translate(${(old.x - now.x) * scale}px,${(old.y - now.y) * scale}px) scale(${scale / oldScale})`;
    const strips = [
      new Rect(needed.x, needed.y, needed.width, covered.y - needed.y),
      new Rect(needed.x, covered.bottom, needed.width, needed.bottom - covered.bottom),
      new Rect(needed.x, covered.y, covered.x - needed.x, covered.height),
      new Rect(covered.right, covered.y, needed.right - covered.right, covered.height),
    ].filter(({ width, height }) => Math.min(width, height) * scale > 0.1);
    if (!this.isCanvasBlank) view.clear();
    for (const strip of strips) view.paint(strip, diagram, true);
    this.isCanvasBlank = strips.length === 0;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.expire(), REST_MS);
    return true;
  }
}
