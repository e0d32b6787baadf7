import RBush from 'rbush';
import { Rect } from '../geometry/rect.js';
import type { Part } from '../scene/part.js';

/** When more than this share of a tree's parts have moved, loading it afresh is quicker than moving each. */
const RELOAD_SHARE = 0.25;

class Tree {
  readonly bush = new RBush<Part>();
  size = 0;
}

/** Finds the visible parts in an area without looking at the others. Each part is its own entry. */
export class PartIndex {
  /** The parts that make up the document's bounds, which are therefore those of this tree's root. */
  private readonly content = new Tree();
  private readonly others = new Tree();

  /** The area of the parts that count towards the document, or null if there are none. */
  get contentBounds(): Rect | null {
    if (this.content.size === 0) return null;
    const { minX, minY, maxX, maxY } = this.content.bush.toJSON() as Part;
    return new Rect(minX, minY, maxX - minX, maxY - minY);
  }

  /** The parts whose bounds touch `area`, in no order. */
  search(area: Rect): Part[] {
    const box = { minX: area.left, minY: area.top, maxX: area.right, maxY: area.bottom };
    const parts = this.content.bush.search(box);
    return this.others.size === 0 ? parts : parts.concat(this.others.bush.search(box));
  }

  /** Files laid-out parts under their present bounds, and drops those that are hidden or no longer `isPresent`. */
  update(parts: readonly Part[], isPresent: (part: Part) => boolean): void {
    const stale: Part[] = [];
    const homes: (Tree | null)[] = [];
    for (const part of parts) {
      const right = part.x + part.boxWidth;
      const bottom = part.y + part.boxHeight;
      const isShown = isPresent(part) && Number.isFinite(right + bottom) && part.isVisible();
      const home = !isShown
        ? null
        : part.isInDocumentBounds && part.homeLayer!.isInDocumentBounds && !part.homeLayer!.isTemporary
          ? this.content
          : this.others;
      const hasMoved = part.minX !== part.x || part.minY !== part.y || part.maxX !== right || part.maxY !== bottom;
      if (home === part.indexedIn && !(home && hasMoved)) continue;
      stale.push(part);
      homes.push(home);
    }
    for (const tree of [this.content, this.others]) this.withdraw(tree, stale);
    stale.forEach((part, index) => {
      part.indexedIn = homes[index];
      part.maxX = (part.minX = part.x) + part.boxWidth;
      part.maxY = (part.minY = part.y) + part.boxHeight;
    });
    for (const tree of [this.content, this.others]) this.enter(tree, stale);
  }

  private withdraw(tree: Tree, parts: readonly Part[]): void {
    const leaving = parts.filter((part) => part.indexedIn === tree);
    if (leaving.length > tree.size * RELOAD_SHARE) {
      for (const part of leaving) part.indexedIn = null;
      const staying = tree.bush.all().filter((part) => part.indexedIn === tree);
      tree.bush.clear().load(staying);
    } else {
      for (const part of leaving) tree.bush.remove(part);
    }
    tree.size -= leaving.length;
  }

  private enter(tree: Tree, parts: readonly Part[]): void {
    const entering = parts.filter((part) => part.indexedIn === tree);
    if (entering.length > tree.size * RELOAD_SHARE) {
      const all = entering.concat(tree.bush.all());
      tree.bush.clear().load(all);
    } else {
      for (const part of entering) tree.bush.insert(part);
    }
    tree.size += entering.length;
  }
}
