import type { Size } from '../../geometry/size.js';
import type { SnapDelegate } from './snap-delegate.js';

/** Puts the dragged part's location on the corners of a grid that has one at the origin. */
export function gridSnap(cell: Size): SnapDelegate {
  return {
    snap: ({ intendedLocation }) => ({
      offset: intendedLocation.copy().snapToGrid(0, 0, cell.width, cell.height).subtract(intendedLocation),
      snapsX: cell.width > 0,
      snapsY: cell.height > 0,
    }),
  };
}
