import type { Point } from '../../geometry/point.js';
import type { Part } from '../../scene/part.js';

/** A drag at one moment, as a snap delegate sees it. */
export interface SnapRequest {
  /** The part under the pointer. */
  readonly part: Part;
  /** All the parts that move with it, itself included. */
  readonly parts: ReadonlySet<Part>;
  /** Where the pointer alone would put the `location` of `part`. Snapping never feeds back into it. */
  readonly intendedLocation: Point;
}

/** A line, in the document, that shows the user what was snapped to. */
export interface SnapMark {
  readonly from: Point;
  readonly to: Point;
  /** The default is the theme's accent colour. */
  readonly color?: string;
}

/** A delegate's answer. */
export interface SnapResult {
  /** How far to move everything from where it was intended. */
  readonly offset: Point;
  /** Which coordinates of `offset` count. On each axis, the last delegate that snaps wins. */
  readonly snapsX: boolean;
  readonly snapsY: boolean;
  readonly marks?: readonly SnapMark[];
}

/** One stage of snapping. Add it to `DraggingTool.snapDelegates`. */
export interface SnapDelegate {
  /** Called before the first `snap` of a drag. */
  dragStarted?(parts: ReadonlySet<Part>): void;
  /** Called on each move. Null means that there is nothing to snap to. */
  snap(request: SnapRequest): SnapResult | null;
  /** Called when the drag ends, whether it was dropped or cancelled. */
  dragEnded?(): void;
}
