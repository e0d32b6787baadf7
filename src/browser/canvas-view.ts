import type { Diagram } from '../diagram/diagram.js';
import { Rect } from '../geometry/rect.js';
import { CanvasPainter } from '../render/canvas-painter.js';
import type { Palette } from '../render/palette.js';
import { ScenePainter } from '../render/scene-painter.js';
import { compareDepth } from '../scene/layer.js';

/** How far beyond its bounds a part may put ink: in pixels for its halo, and in stroke widths for a mitred corner. */
const HALO_PIXELS = 6;
const MITRE_REACH = 5;
const FADED = 0.25;

/** Paints a diagram's viewport on a canvas, at the screen's own resolution. */
export class CanvasView {
  readonly canvas = document.createElement('canvas');
  private readonly context = this.canvas.getContext('2d')!;
  private widestStroke = 2;

  constructor(private readonly diagram: Diagram) {}

  /** Repaints an area of the document, or everything when `area` is null. */
  paint(area: Rect | null, palette: Palette): void {
    const { canvas, context } = this;
    const { viewSize, scale, position, updates, adorner } = this.diagram;
    const width = Math.round(viewSize.width * devicePixelRatio);
    const height = Math.round(viewSize.height * devicePixelRatio);
    if (width === 0 || height === 0) return;
    if (canvas.width !== width || canvas.height !== height) {
      Object.assign(canvas, { width, height });
      area = null;
    }
    const scaleX = (scale * width) / viewSize.width;
    const scaleY = (scale * height) / viewSize.height;
    const bleed = HALO_PIXELS / scale + MITRE_REACH * this.widestStroke;

    // Whole device pixels, so that the edge of the repainted area leaves no seam.
    const dirty = (area?.copy() ?? this.diagram.viewportBounds).inflate(bleed, bleed).offset(-position.x, -position.y);
    const left = Math.max(0, Math.floor(dirty.left * scaleX));
    const top = Math.max(0, Math.floor(dirty.top * scaleY));
    const across = Math.min(width, Math.ceil(dirty.right * scaleX)) - left;
    const down = Math.min(height, Math.ceil(dirty.bottom * scaleY)) - top;
    if (!(across > 0 && down > 0)) return;
    const visible = new Rect(position.x + left / scaleX, position.y + top / scaleY, across / scaleX, down / scaleY);

    const painter = new CanvasPainter(context);
    const scene = new ScenePainter(painter, palette, scale);
    context.save();
    context.clearRect(left, top, across, down);
    if (area) painter.clip(left, top, across, down);
    context.setTransform(scaleX, 0, 0, scaleY, -position.x * scaleX, -position.y * scaleY);
    for (const part of updates.index.search(visible.inflate(bleed, bleed)).sort(compareDepth)) {
      if (part === updates.fadedPart) scene.paintPart(part, false, FADED);
      else scene.paintPart(part, adorner.isOutlined(part));
    }
    context.restore();

    if (scene.widestStroke <= this.widestStroke) return;
    this.widestStroke = scene.widestStroke;
    if (area) this.paint(null, palette);
  }
}
