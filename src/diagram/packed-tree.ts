import type { BBox } from 'rbush';

/** The most children that a branch of the tree has. */
export const BRANCH_SIZE = 16;

/** A branch, in the form that rbush's `toJSON` gives and its `fromJSON` takes. */
interface Branch extends BBox {
  children: BBox[];
  height: number;
  leaf: boolean;
}

/**
 * An R-tree of all these boxes, tiled into strips level by level. The browser's own sort does most of the work, so it
 * takes a fraction of the time of rbush's `load`, which runs as script that has not been optimised yet.
 */
export function packTree(boxes: readonly BBox[], height = 1): Branch {
  if (boxes.length <= BRANCH_SIZE) return branchOf([...boxes], height);
  const stripSize = BRANCH_SIZE * Math.ceil(Math.sqrt(boxes.length / BRANCH_SIZE));
  const across = sortAlong(boxes, false);
  const branches = [];
  for (let start = 0; start < across.length; start += stripSize) {
    const strip = sortAlong(across.slice(start, start + stripSize), true);
    for (let first = 0; first < strip.length; first += BRANCH_SIZE)
      branches.push(branchOf(strip.slice(first, first + BRANCH_SIZE), height));
  }
  return packTree(branches, height + 1);
}

/** Each box's index takes the place of the last digits of its coordinate, so that sorting bare numbers sorts the boxes. */
function sortAlong(boxes: readonly BBox[], isDown: boolean): BBox[] {
  const keys = new Float64Array(boxes.length);
  const words = new Uint32Array(keys.buffer);
  boxes.forEach((box, index) => {
    keys[index] = isDown ? box.minY / 2 + box.maxY / 2 : box.minX / 2 + box.maxX / 2;
    words[2 * index] = index;
  });
  keys.sort();
  return boxes.map((_, index) => boxes[words[2 * index]]);
}

function branchOf(children: BBox[], height: number): Branch {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (const box of children) {
    minX = Math.min(minX, box.minX);
    minY = Math.min(minY, box.minY);
    maxX = Math.max(maxX, box.maxX);
    maxY = Math.max(maxY, box.maxY);
  }
  return { children, height, leaf: height === 1, minX, minY, maxX, maxY };
}
