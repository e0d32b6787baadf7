import RBush from 'rbush';
import { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import type { Part } from '../scene/part.js';

/** When more than this share of a tree's parts have moved, loading it afresh is quicker than moving each. */
const RELOAD_SHARE = 0.25;

/** More parts than this, as in a dragged selection, go into a tree as one branch. */
const BULK_COUNT = 64;

class Tree {
  readonly bush = new RBush<Part>(16);
  size = 0;
}

/** Finds the visible parts in an area without looking at the others. Each part is its own entry. */
export class PartIndex {
  /** The parts that make up the document's bounds, which are therefore those of this tree's root. */
  private readonly content = new Tree();
  /** Links that count towards the document too, but are filed under an area that they lie within. */
  private readonly estimated = new Tree();
  private readonly others = new Tree();
  private readonly trees = [this.content, this.estimated, this.others];
  /** Whether every estimate is known to lie within the content. */
  private isExact = true;

  /** The area of the parts that count towards the document, or null if there are none. */
  get contentBounds(): Rect | null {
    if (this.content.size === 0) return null;
    if (!this.isExact) this.routeOutliers();
    const { minX, minY, maxX, maxY } = this.content.bush.toJSON() as Part;
    return new Rect(minX, minY, maxX - minX, maxY - minY);
  }

  /** An area that all the parts lie within, or null if there are none. */
  get extent(): Rect | null {
    const roots = this.trees.filter(({ size }) => size > 0).map(({ bush }) => bush.toJSON() as Part);
    return roots.length > 0
      ? Rect.around(roots.flatMap(({ minX, minY, maxX, maxY }) => [new Point(minX, minY), new Point(maxX, maxY)]))
      : null;
  }

  /** The parts whose bounds may touch `area`, in no order. Links among them may not have been routed. */
  search(area: Rect): Part[] {
    const box = { minX: area.left, minY: area.top, maxX: area.right, maxY: area.bottom };
    const [content, ...rest] = this.trees.filter(({ size }) => size > 0).map(({ bush }) => bush.search(box));
    return rest.length > 0 ? content.concat(...rest) : (content ?? []);
  }

  /**
   * Files parts under their present bounds, and drops those that are hidden or no longer `isPresent`. The bounds of one
   * that is stale are an estimate.
   */
  update(parts: readonly Part[], isPresent: (part: Part) => boolean): void {
    const stale: Part[] = [];
    const homes: (Tree | null)[] = [];
    for (const part of parts) {
      const right = part.x + part.boxWidth;
      const bottom = part.y + part.boxHeight;
      const home = isPresent(part) && Number.isFinite(right + bottom) && part.isVisible() ? this.homeOf(part) : null;
      const hasMoved = part.minX !== part.x || part.minY !== part.y || part.maxX !== right || part.maxY !== bottom;
      if (home === part.indexedIn && !(home && hasMoved)) continue;
      stale.push(part);
      homes.push(home);
    }
    if (stale.length === 0) return;
    for (const tree of this.trees) this.withdraw(tree, stale);
    stale.forEach((part, index) => {
      part.indexedIn = homes[index];
      part.maxX = (part.minX = part.x) + part.boxWidth;
      part.maxY = (part.minY = part.y) + part.boxHeight;
    });
    for (const tree of this.trees) this.enter(tree, stale);
    this.isExact = this.estimated.size === 0;
  }

  private homeOf(part: Part): Tree {
    const layer = part.homeLayer!;
    return !part.isInDocumentBounds || !layer.isInDocumentBounds || layer.isTemporary
      ? this.others
      : part.isStale
        ? this.estimated
        : this.content;
  }

  /** Only a link whose estimate sticks out of the content could add to it. */
  private routeOutliers(): void {
    const { minX, minY, maxX, maxY } = this.content.bush.toJSON() as Part;
    const all = { minX: -Infinity, minY: -Infinity, maxX: Infinity, maxY: Infinity };
    const strips = [{ maxX: minX - 1e-6 }, { maxY: minY - 1e-6 }, { minX: maxX + 1e-6 }, { minY: maxY + 1e-6 }];
    const outliers = [...new Set(strips.flatMap((strip) => this.estimated.bush.search({ ...all, ...strip })))];
    for (const link of outliers) link.ensureBounds();
    this.update(outliers, (link) => link.owner !== null);
    this.isExact = true;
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
    } else if (entering.length > BULK_COUNT) {
      tree.bush.load(entering);
    } else {
      for (const part of entering) tree.bush.insert(part);
    }
    tree.size += entering.length;
  }
}
