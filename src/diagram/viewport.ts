import { clamp } from '../geometry/numbers.js';
import { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import { Size } from '../geometry/size.js';
import { spotOr, Spot } from '../geometry/spot.js';
import type { Diagram } from './diagram.js';

/** Which part of the document is in view, and how large. */
export class Viewport {
  /** The view's size in CSS pixels when it last had one. Hiding the diagram does not change it. */
  size = new Size(0, 0);
  position: Point = Object.freeze(new Point());
  scale = 1;
  /** Whether neither the user nor the host has touched the view or the document since it was opened. */
  isUntouched = true;

  /** What the host set before the first view of a document was chosen, which that view then respects. */
  private chosen: { scale?: number; position?: Point } = {};
  private isAwaitingContent = true;

  constructor(private readonly diagram: Diagram) {}

  get hasSize(): boolean {
    return this.size.width > 0 && this.size.height > 0;
  }

  get bounds(): Rect {
    return new Rect(this.position.x, this.position.y, this.size.width / this.scale, this.size.height / this.scale);
  }

  resize(size: Size): void {
    if (!(size.width > 0 && size.height > 0) || size.equals(this.size)) return;
    this.size = size;
    this.diagram.updates.repaintAll();
  }

  toDocument({ x, y }: Point): Point {
    return new Point(this.position.x + x / this.scale, this.position.y + y / this.scale);
  }

  toView({ x, y }: Point): Point {
    return new Point((x - this.position.x) * this.scale, (y - this.position.y) * this.scale);
  }

  setPosition(position: Point): void {
    if (!position.isReal()) return;
    this.chosen.position = position;
    this.show(position, new Point(), this.scale, false);
  }

  /** Zooms about the middle of the view. */
  setScale(scale: number): void {
    const middle = new Point(this.size.width / 2, this.size.height / 2);
    this.chosen.scale = scale;
    this.show(this.toDocument(middle), middle, scale, false);
  }

  /** Puts a point of the document at a point of the view, as far as the limits on scale and scrolling allow. */
  show(documentPoint: Point, viewPoint: Point, scale: number, isFinal = true): void {
    this.isUntouched = false;
    this.move(documentPoint, viewPoint, scale);
    if (isFinal) this.chosen = { scale: this.scale, position: this.position };
  }

  /** Puts a spot of `area` on a spot of the view. */
  align(area: Rect, areaSpot: Spot, viewSpot: Spot, scale = this.scale): void {
    if (area.isReal()) this.show(new Point().setRectSpot(area, areaSpot), this.pointAt(viewSpot), scale);
  }

  /** The scale at which `area` just fits the view. */
  scaleToFit(area: Rect): number {
    return this.hasSize ? Math.min(this.size.width / area.width, this.size.height / area.height) : this.scale;
  }

  /** A new document is being opened. */
  reset(): void {
    if (!this.isAwaitingContent) this.chosen = {};
    this.isAwaitingContent = this.isUntouched = true;
  }

  /** The user is at work, so the view is no longer the diagram's to choose. */
  keep(): void {
    this.isUntouched = false;
    if (this.hasSize) this.isAwaitingContent = false;
  }

  /** Chooses the first view of a document, once there is both something to show and room to show it in. */
  initialize(hasContent: boolean): void {
    if (!this.isAwaitingContent || !this.hasSize || !hasContent) return;
    const { documentBounds, initialScale, initialAutoScale, initialPosition, initialContentAlignment, defaultScale } =
      this.diagram;
    const fitted =
      initialAutoScale === 'uniform' ? Math.min(defaultScale, this.scaleToFit(documentBounds)) : defaultScale;
    const scale = this.chosen.scale ?? (initialScale || fitted);
    const position = this.chosen.position ?? initialPosition;
    const spot = spotOr(initialContentAlignment, Spot.TopLeft);
    if (position.isReal()) this.move(position, new Point(), scale);
    else this.move(new Point().setRectSpot(documentBounds, spot), this.pointAt(spot), scale, true);
    this.isAwaitingContent = false;
  }

  /** Brings the view back within limits that have changed. */
  constrain(): void {
    this.move(this.position, new Point(), this.scale);
  }

  private pointAt(spot: Spot): Point {
    return new Point().setSpot(0, 0, this.size.width, this.size.height, spot);
  }

  private move(documentPoint: Point, viewPoint: Point, wantedScale: number, isRounded = false): void {
    const { diagram } = this;
    const scale = clamp(wantedScale, diagram.minScale, diagram.maxScale);
    const position = new Point(documentPoint.x - viewPoint.x / scale, documentPoint.y - viewPoint.y / scale);
    if (isRounded) position.snapToGrid(0, 0, 1 / scale, 1 / scale);
    if (diagram.scrollMode === 'document' && this.hasSize) {
      // The document covers the view or, where it is the smaller, stays inside it.
      const { left, top, right, bottom } = diagram.documentBounds;
      const within = (value: number, a: number, b: number) => clamp(value, Math.min(a, b), Math.max(a, b));
      position.setTo(
        within(position.x, left, right - this.size.width / scale),
        within(position.y, top, bottom - this.size.height / scale),
      );
    }
    if (!position.isReal() || (scale === this.scale && position.equals(this.position))) return;
    if (scale !== this.scale) diagram.adorner.refreshAll();
    this.scale = scale;
    this.position = Object.freeze(position);
    diagram.updates.repaintAll();
  }
}
