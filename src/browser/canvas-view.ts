import type { Diagram } from '../diagram/diagram.js';
import { Path } from '../geometry/path.js';
import type { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import type { Size } from '../geometry/size.js';
import { CanvasPainter } from '../render/canvas-painter.js';
import { ScenePainter } from '../render/scene-painter.js';
import { Group } from '../scene/group.js';
import { compareDepth } from '../scene/layer.js';
import { Link } from '../scene/link.js';
import type { Part } from '../scene/part.js';

/** How far beyond its bounds, in pixels, a part's halo or focus ring reaches. */
const HALO_PIXELS = 8;
const FADED = 0.25;

/** Which part of a document a canvas shows. */
export interface View {
  readonly viewSize: Size;
  readonly position: Point;
  readonly scale: number;
}

/** Paints a diagram on a canvas, at the screen's own resolution. */
export class CanvasView {
  readonly canvas = document.createElement('canvas');
  private readonly context = this.canvas.getContext('2d')!;
  /** The farthest beyond its bounds that any part has been seen to put ink, in document units. */
  private overhang = 10;

  /** With `isBare` it shows the parts alone: no grid, selection or handles. */
  constructor(
    private readonly diagram: Diagram,
    private readonly isBare = false,
  ) {}

  /** Repaints an area of the document, or everything when `area` is null. */
  paint(area: Rect | null, view: View = this.diagram): void {
    const { canvas, context, diagram } = this;
    const { viewSize, scale, position } = view;
    const width = Math.round(viewSize.width * devicePixelRatio);
    const height = Math.round(viewSize.height * devicePixelRatio);
    if (width === 0 || height === 0) return;
    if (canvas.width !== width || canvas.height !== height) {
      Object.assign(canvas, { width, height });
      area = null;
    }
    const scaleX = (scale * width) / viewSize.width;
    const scaleY = (scale * height) / viewSize.height;
    const bleed = (this.isBare ? 1 : HALO_PIXELS) / scale + this.overhang;
    // Whole device pixels, so that the edge of the repainted area leaves no seam.
    const dirty = area?.copy().inflate(bleed, bleed).offset(-position.x, -position.y);
    const left = dirty ? Math.max(0, Math.floor(dirty.left * scaleX)) : 0;
    const top = dirty ? Math.max(0, Math.floor(dirty.top * scaleY)) : 0;
    const across = (dirty ? Math.min(width, Math.ceil(dirty.right * scaleX)) : width) - left;
    const down = (dirty ? Math.min(height, Math.ceil(dirty.bottom * scaleY)) : height) - top;
    if (!(across > 0 && down > 0)) return;
    const visible = new Rect(position.x + left / scaleX, position.y + top / scaleY, across / scaleX, down / scaleY);
    const painter = new CanvasPainter(context);
    const scene = new ScenePainter(painter, diagram.host.palette, diagram.measurer, scale, false);
    context.save();
    try {
      context.clearRect(left, top, across, down);
      if (area) painter.clip(Path.box(across, down), left, top);
      context.setTransform(scaleX, 0, 0, scaleY, -position.x * scaleX, -position.y * scaleY);
      if (!diagram.layouts.isOpening) this.paintScene(scene, visible.inflate(bleed, bleed));
    } finally {
      context.restore();
    }
    if (scene.overhang <= this.overhang) return;
    this.overhang = scene.overhang;
    this.paint(null, view);
  }

  private paintScene(scene: ScenePainter, area: Rect): void {
    const { diagram, isBare } = this;
    const { updates, adorner, animationManager, keyboardFocus, input } = diagram;
    if (!isBare) scene.paintGrid(diagram, area);
    scene.painter.fade(diagram.opacity);
    scene.hovered = input.hoveredObject;
    let parts = updates.partsIn(area);
    if (updates.posed)
      parts = [
        ...new Set([
          ...parts,
          ...[...updates.posed].filter((part) => part.indexedIn),
          ...animationManager.fades.keys(),
        ]),
      ];
    const { draggedParts, copiedParts } = diagram.toolManager.draggingTool;
    const lifted = draggedParts ?? copiedParts;
    // What is being dragged passes in front of the other parts, and behind the tools' aids.
    const heightOf = (part: Part) =>
      part.homeLayer!.isTemporary && part.homeLayer!.index > 0
        ? 2
        : Number(lifted!.has(part) && !(part instanceof Group) && !(part instanceof Link));
    for (const part of parts.sort(lifted ? (a, b) => heightOf(a) - heightOf(b) || compareDepth(a, b) : compareDepth)) {
      if (isBare && part.homeLayer!.isTemporary) continue;
      if (part === updates.fadedPart) scene.paintPart(part, false, FADED);
      else
        scene.paintPart(
          part,
          !isBare && adorner.isOutlined(part),
          updates.posed ? animationManager.fades.get(part) : 1,
        );
    }
    if (!isBare && keyboardFocus.shownPart) scene.paintFocusRing(keyboardFocus.shownPart);
  }
}
