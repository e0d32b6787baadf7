import type { Rect } from '../geometry/rect.js';
import { ESTIMATING_MEASURER, type TextMeasurer } from '../scene/text-layout.js';

/** What a diagram needs from its surroundings. The browser supplies one, and without it the engine runs headless. */
export interface DiagramHost {
  readonly measurer: TextMeasurer;
  /** Asks for `Diagram.updates.run` to be called before the next frame. */
  requestFrame(): void;
  /** Repaints an area of the document, or the whole view when `area` is null. */
  paint(area: Rect | null): void;
  setCursor(cursor: string): void;
  focus(): void;
}

function ignore(): void {}

export const HEADLESS_HOST: DiagramHost = {
  measurer: ESTIMATING_MEASURER,
  requestFrame: ignore,
  paint: ignore,
  setCursor: ignore,
  focus: ignore,
};
