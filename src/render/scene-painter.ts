import { Point } from '../geometry/point.js';
import type { GraphObject } from '../scene/graph-object.js';
import { Link } from '../scene/link.js';
import { Panel } from '../scene/panel.js';
import type { Part } from '../scene/part.js';
import { Shape } from '../scene/shape.js';
import { TextBlock } from '../scene/text-block.js';
import type { LineStyle, Painter } from './painter.js';
import type { Palette, StyleResolver } from './palette.js';

/** Text lower than this many pixels cannot be read, and an arrowhead smaller than it cannot be seen. */
const LEAST_DETAIL = 3;
/** A shape smaller than this many pixels is a speck, and a plain block stands in for its outline. */
const LEAST_OUTLINE = 4;
const HALO_WIDTH = 7;
const HALO_OPACITY = 0.22;
const ALIGNS = { start: 'left', left: 'left', center: 'center', right: 'right', end: 'right' } as const;
const ALIGN_FRACTIONS = { left: 0, center: 0.5, right: 1 };

/** The one walk of the scene. It decides what is drawn, and a `Painter` draws it. */
export class ScenePainter {
  /** The widest stroke that it has drawn, in document units. Its corners may reach beyond their part's bounds. */
  widestStroke = 0;
  private readonly styles: StyleResolver;
  /** The colour of the line of the link being drawn, or null in any other part. */
  private lineColor: string | null = null;

  /** `scale` is how many pixels a document unit takes. */
  constructor(
    private readonly painter: Painter,
    private readonly palette: Palette,
    private readonly scale: number,
  ) {
    this.styles = palette.styles;
  }

  /** Draws a part, and the built-in mark of selection if `isOutlined`. */
  paintPart(part: Part, isOutlined: boolean, fade = 1): void {
    const { painter } = this;
    const opacity = part.homeLayer!.opacity * fade;
    if (opacity < 1) {
      painter.save();
      painter.fade(opacity);
    }
    const line = part instanceof Link ? part.path : null;
    this.lineColor = null;
    if (part instanceof Link) {
      const stroke = line?.stroke ?? 'auto';
      this.lineColor = this.styles.color(
        stroke !== 'auto' ? stroke : isOutlined ? 'var(--go-accent)' : 'var(--go-link-stroke)',
      );
    }
    const outlined = isOutlined ? (line ?? part.selectionObject.outlined) : null;
    if (outlined) this.traceOver(outlined, HALO_WIDTH, HALO_OPACITY);
    this.paintObject(part, 0, 0, this.scale, null);
    if (outlined && !line) this.traceOver(outlined, 0.75, 1);
    if (opacity < 1) painter.restore();
  }

  /** `x` and `y` are the origin of the object's panel, and `backdrop` is the fill that the object lies on. */
  private paintObject(object: GraphObject, x: number, y: number, scale: number, backdrop: string | null): void {
    const { painter } = this;
    const { values, naturalWidth, naturalHeight, isUpright, isClipped } = object;
    const opacity = values.opacity as number;
    if (!values.visible || opacity === 0 || this.isTooSmall(object, scale)) return;

    const isGrouped = !isUpright || isClipped || opacity < 1;
    if (isGrouped) painter.save();
    x += object.x + object.boxWidth / 2;
    y += object.y + object.boxHeight / 2;
    if (!isUpright) {
      painter.transform(x, y, object.drawnAngle, object.scale);
      scale *= object.scale;
      x = y = 0;
    }
    x -= naturalWidth / 2;
    y -= naturalHeight / 2;
    if (opacity < 1) painter.fade(opacity);
    if (isClipped) painter.clip(x, y, naturalWidth, naturalHeight);
    if (values.background !== null) {
      backdrop = this.styles.color(
        values.background === 'auto' ? 'var(--go-background)' : (values.background as string),
      );
      painter.rect(x, y, naturalWidth, naturalHeight, backdrop);
    }

    if (object instanceof Shape) this.paintShape(object, x, y, scale);
    else if (object instanceof TextBlock) this.paintText(object, x, y, backdrop);
    else if (object instanceof Panel) this.paintPanel(object, x, y, scale, backdrop);
    if (isGrouped) painter.restore();
  }

  private isTooSmall(object: GraphObject, scale: number): boolean {
    if (scale >= 0.5) return false;
    if (object instanceof TextBlock) return object.lineHeight * object.scale * scale < LEAST_DETAIL;
    return object instanceof Shape && object.arrowhead !== undefined && object.boxWidth * scale < LEAST_DETAIL / 2;
  }

  private paintPanel(panel: Panel, x: number, y: number, scale: number, backdrop: string | null): void {
    const objects = panel.elements;
    for (let i = 0; i < objects.length; i++) {
      const object = objects[i];
      this.paintObject(
        object,
        x,
        y,
        scale,
        object instanceof Shape ? backdrop : (this.fillBehind(objects, i) ?? backdrop),
      );
    }
  }

  /** The fill of the nearest earlier object of the panel that lies under the middle of the one at `index`. */
  private fillBehind(objects: readonly GraphObject[], index: number): string | null {
    const middleX = objects[index].x + objects[index].boxWidth / 2;
    const middleY = objects[index].y + objects[index].boxHeight / 2;
    const type = objects[index].parent!.type;
    for (let i = type === 'vertical' || type === 'horizontal' ? -1 : index - 1; i >= 0; i--) {
      const { x, y, boxWidth, boxHeight, outlined: shape, visible } = objects[i];
      const isUnder = visible && middleX >= x && middleX <= x + boxWidth && middleY >= y && middleY <= y + boxHeight;
      const fill = isUnder && shape instanceof Shape && shape.opacity > 0.5 ? this.fillOf(shape) : null;
      if (fill !== null && this.styles.channels(fill)[3] > 0) return fill;
    }
    return null;
  }

  private fillOf(shape: Shape): string | null {
    const { fill } = shape;
    if (fill === null || !shape.outline.isClosed) return null;
    if (fill !== 'auto') return this.styles.color(fill);
    return (shape.arrowhead && this.lineColor) ?? this.styles.color('var(--go-node-fill)');
  }

  private paintShape(shape: Shape, x: number, y: number, scale: number): void {
    const { naturalWidth, naturalHeight } = shape;
    const fill = this.fillOf(shape);
    if (
      this.scale < 0.5 &&
      fill !== null &&
      this.lineColor === null &&
      Math.max(naturalWidth / 3, naturalHeight) * scale < LEAST_OUTLINE
    ) {
      const color = shape.fill === 'auto' ? this.styles.color('var(--go-node-stroke)') : fill;
      return this.painter.rect(x, y, naturalWidth, naturalHeight, color);
    }
    let { stroke } = shape;
    if (stroke !== 'auto') stroke &&= this.styles.color(stroke);
    else if (this.lineColor !== null && shape.parent instanceof Link) stroke = this.lineColor;
    else if (fill !== null && shape.fill !== 'auto') stroke = this.palette.rimFor(fill);
    else stroke = this.styles.color('var(--go-node-stroke)');
    this.widestStroke = Math.max(this.widestStroke, (shape.strokeWidth * scale) / this.scale);
    this.painter.path(shape.outline, x, y, fill, stroke, shape);
  }

  private paintText(block: TextBlock, x: number, y: number, backdrop: string | null): void {
    const { stroke, lineHeight } = block;
    if (stroke === null) return;
    const color = stroke === 'auto' ? this.palette.inkOn(backdrop) : this.styles.color(stroke);
    const font = this.styles.font(block.font);
    const align = ALIGNS[block.textAlign];
    x += block.naturalWidth * ALIGN_FRACTIONS[align];
    const lines = block.lines ?? [block.text];
    for (let i = 0; i < lines.length && i * lineHeight < block.naturalHeight; i++) {
      this.painter.text(lines[i], x, y + i * lineHeight, lineHeight, align, font, color);
    }
  }

  /** Strokes an object's outline in the accent colour, `pixels` wider on screen than its own stroke. */
  private traceOver(object: GraphObject, pixels: number, opacity: number): void {
    const { painter } = this;
    const origin = object.toDocument(new Point());
    const scale = object.getDocumentScale();
    const strokeWidth =
      Math.max(object.strokeExtent, 1 / this.scale) + (pixels * Math.min(1, this.scale * 2)) / this.scale / scale;
    const style: LineStyle = { strokeWidth, strokeCap: 'round', strokeJoin: 'round', strokeDashArray: null };
    painter.save();
    painter.transform(origin.x, origin.y, object.getDocumentAngle(), scale);
    painter.fade(opacity);
    painter.path(object.outline, 0, 0, null, this.styles.color('var(--go-accent)'), style);
    painter.restore();
  }
}
