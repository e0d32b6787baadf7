import { Point } from '../geometry/point.js';
import { Size } from '../geometry/size.js';
import { size } from '../properties/geometry-types.js';
import { property } from '../properties/property.js';
import { flag } from '../properties/value-types.js';
import { Link } from '../scene/link.js';
import type { Part } from '../scene/part.js';
import { collectForMove, moveFromStart, type DraggingInfo } from './moving.js';
import { gridSnap } from './snapping/grid-snap.js';
import type { SnapDelegate } from './snapping/snap-delegate.js';
import { SnapPipeline } from './snapping/snap-pipeline.js';
import { Tool } from './tool.js';

/** Moves the selection when the user drags a part. Shift holds it to one axis. It raises `selection-moved`. */
export class DraggingTool extends Tool {
  /** Whether the dragged part's location lands on a grid. */
  @property(flag, false) declare isGridSnapEnabled: boolean;
  /** The cells of that grid. */
  @property(size, new Size(10, 10)) declare gridSnapCellSize: Size;

  override name = 'Dragging';
  /** The stages of snapping that follow the grid, in order. */
  readonly snapDelegates: SnapDelegate[] = [];
  /** The part that was grabbed. */
  currentPart: Part | null = null;
  /** All that is moving, each with its starting state. */
  draggedParts: Map<Part, DraggingInfo> | null = null;

  private pipeline: SnapPipeline | null = null;

  override canStart(): boolean {
    return this.isEnabled && this.isDragging && this.findDraggablePart() !== null;
  }

  /** The part where the button went down, if the user may move it. */
  findDraggablePart(): Part | null {
    const part = this.diagram.findPartAt(this.diagram.firstInput.documentPoint, false);
    return part && !(part instanceof Link) && part.canMove() && part.selectable ? part : null;
  }

  /** What moves when `parts` do, each with its starting state. */
  computeEffectiveCollection(parts: Iterable<Part>): Map<Part, DraggingInfo> {
    return collectForMove([...parts].filter((part) => part.canMove()));
  }

  override doActivate(): void {
    const { diagram } = this;
    const part = (this.currentPart ??= this.findDraggablePart());
    if (!part) return;
    const { shift, controlOrMeta } = diagram.firstInput;
    if (!part.isSelected && part.canSelect())
      diagram.select(shift || controlOrMeta ? [...diagram.selection, part] : part);
    if (diagram.currentTool !== this) return;
    super.doActivate();
    this.draggedParts = this.computeEffectiveCollection(part.isSelected ? diagram.selection : [part]);
    const delegates = [...(this.isGridSnapEnabled ? [gridSnap(this.gridSnapCellSize)] : []), ...this.snapDelegates];
    this.pipeline = new SnapPipeline(diagram, delegates, new Set(this.draggedParts.keys()));
    diagram.currentCursor = 'grabbing';
    this.startTransaction();
    this.pipeline.start();
  }

  override doDeactivate(): void {
    const { pipeline } = this;
    this.draggedParts = this.pipeline = null;
    super.doDeactivate();
    this.stopTransaction();
    pipeline?.end();
  }

  override doStop(): void {
    this.currentPart = null;
  }

  override doMouseMove(): void {
    if (!this.isActive) return;
    if (!this.currentPart!.diagram) return this.doCancel();
    const { firstInput, lastInput } = this.diagram;
    const offset = lastInput.documentPoint.copy().subtract(firstInput.documentPoint);
    if (lastInput.shift) offset[Math.abs(offset.x) < Math.abs(offset.y) ? 'x' : 'y'] = 0;
    this.moveParts(this.draggedParts!, offset);
  }

  override doMouseUp(): void {
    this.doMouseMove();
    if (this.isActive) {
      const moved = this.currentPart!.isSelected ? [...this.diagram.selection] : [this.currentPart!];
      this.transactionResult = 'Move';
      this.diagram.events.raise('selection-moved', moved);
    }
    this.stopTool();
  }

  /** Puts `parts` at `offset` from their starting state, after snapping and within their limits. */
  moveParts(parts: ReadonlyMap<Part, DraggingInfo>, offset: Point): void {
    const start = this.currentPart && parts.get(this.currentPart)?.point;
    const snap = start && this.pipeline?.offsetFor(this.currentPart!, start.copy().add(offset));
    moveFromStart(parts, offset, (snap ?? new Point()).add(offset));
  }
}
