import type { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import { placeParts } from '../layout/placement.js';
import { Adornment } from '../scene/adornment.js';
import { Group } from '../scene/group.js';
import { Link } from '../scene/link.js';
import type { Part } from '../scene/part.js';
import type { Diagram } from './diagram.js';
import { PartIndex } from './part-index.js';

/**
 * The one path by which changes reach the screen. Parts queue themselves when they change. `settle` lays out and
 * indexes just those, and `run`, once a frame, also updates the view and repaints the area that they covered.
 */
export class UpdateLoop {
  readonly index = new PartIndex();
  /** Set while the host has data on the way, so that the empty model before it does not count as a document. */
  isAwaitingData = false;
  /** A part that is drawn faintly while a tool shows a stand-in for it. */
  fadedPart: Part | null = null;

  private queue: Part[] = [];
  private isSettling = false;
  private isRunning = false;
  private damage: Rect | null = null;
  private isAllDamaged = true;
  private isNewDocument = true;
  private hasOpened = false;
  /** The data of the nodes that were given places on opening, while that may yet be done again. */
  private placedData: object[] = [];
  private announced = { viewport: new Rect(), document: new Rect() };

  constructor(private readonly diagram: Diagram) {}

  enqueue(part: Part): void {
    part.isQueued = true;
    if (this.queue.push(part) === 1) this.request();
  }

  request(): void {
    if (!this.isRunning) this.diagram.host.requestFrame();
  }

  repaintAll(): void {
    this.isAllDamaged = true;
    this.request();
  }

  /** A setting has changed that may alter the look of anything, or which handles are offered. */
  refreshView(): void {
    this.diagram.adorner.refreshAll();
    this.repaintAll();
  }

  /** Fonts have changed, so all text is measured again. */
  remeasureAll(): void {
    for (const part of this.diagram.partStore.all()) part.invalidate('measure');
  }

  fade(part: Part | null): void {
    this.fadedPart?.invalidate('paint');
    (this.fadedPart = part)?.invalidate('paint');
  }

  documentOpened(): void {
    this.isNewDocument = true;
    this.hasOpened = false;
    this.placedData = [];
    this.diagram.viewport.reset();
    this.repaintAll();
  }

  /** Places and frames the document again, as if its templates had been there from the start, unless anyone has begun work. */
  reopen(): void {
    const { viewport, partStore, selection } = this.diagram;
    if (!viewport.isUntouched || selection.size > 0) return;
    if (this.placedData.length > 0) this.remeasureAll();
    this.unplace(this.placedData.flatMap((data) => partStore.byData.get(data) ?? []));
    this.placedData = [];
    viewport.reset();
    this.request();
  }

  /** Makes all geometry and the index current. */
  settle(): void {
    if (this.isSettling || this.queue.length === 0) return;
    this.isSettling = true;
    try {
      this.placeNewParts();
      const parts = this.queue;
      const isPresent = (part: Part) => part.owner === this.diagram;
      for (const part of parts) {
        this.addDamage(part);
        if (isPresent(part)) part.ensureBounds();
      }
      this.queue = [];
      this.index.update(parts, isPresent);
      const { adorner, selection } = this.diagram;
      for (const part of parts) {
        part.isQueued = false;
        this.addDamage(part);
        if (part.adornmentsByCategory || (selection.size === 1 && selection.has(part))) adorner.refresh(part);
      }
    } finally {
      this.isSettling = false;
    }
  }

  /** Brings everything up to date, paints, and then tells the listeners. */
  run(): void {
    if (this.isRunning) return;
    const { viewport, adorner, host, input } = this.diagram;
    this.isRunning = true;
    try {
      this.settle();
      if (!this.isAwaitingData) viewport.initialize(this.index.contentBounds !== null);
      if (!input.isInGesture) viewport.constrain();
      input.guard(() => adorner.update());
      this.settle();
      const area = this.isAllDamaged ? null : this.damage;
      const isDamaged = this.isAllDamaged || area !== null;
      this.isAllDamaged = false;
      this.damage = null;
      if (isDamaged) host.paint(area);
    } finally {
      this.isRunning = false;
    }
    this.announce();
  }

  private announce(): void {
    const { events, viewport, selector, partStore, viewportBounds, documentBounds } = this.diagram;
    const before = this.announced;
    this.announced = { viewport: viewportBounds, document: documentBounds };
    selector.announce();
    partStore.relations.warnOfLooseLinks();
    if (!documentBounds.equals(before.document)) events.raise('document-bounds-changed', null, before.document);
    if (!viewportBounds.equals(before.viewport)) events.raise('viewport-bounds-changed', null, before.viewport);
    if (!this.hasOpened && !this.isAwaitingData && viewport.hasSize) {
      this.hasOpened = true;
      events.raise('initial-layout-completed', null);
    }
    events.deliverProblems();
  }

  private addDamage(part: Part): void {
    if (this.isAllDamaged || !part.indexedIn) return;
    const { minX, minY, maxX, maxY } = part;
    (this.damage ??= new Rect(minX, minY)).union(minX, minY, maxX - minX, maxY - minY);
  }

  private placeNewParts(): void {
    const { diagram } = this;
    const isPlaceable = (part: Part) =>
      part.owner === diagram && !(part instanceof Link || part instanceof Adornment) && !part.homeLayer!.isTemporary;
    const candidates = this.queue.filter(isPlaceable);
    if (this.isNewDocument) {
      const nodes = candidates.filter((part) => part.isModeled && !(part instanceof Group));
      if (nodes.length > 1 && nodes.every(({ location }) => location.equals(nodes[0].location))) this.unplace(nodes);
      this.isNewDocument = false;
    }
    const unplaced = candidates.filter((part) => !part.location.isReal());
    if (unplaced.length === 0) return;

    // The index still has the old bounds of parts that are gone or have moved, and those are not occupied.
    for (const part of this.queue) this.addDamage(part);
    this.index.update(this.queue, () => false);
    let occupied = this.index.contentBounds;
    for (const part of candidates) {
      const bounds = part.actualBounds;
      if (bounds.isReal()) occupied = occupied?.unionRect(bounds) ?? bounds;
    }
    const history = diagram.undoManager;
    const place = () => placeParts(unplaced, occupied);
    if (history.isRecording && !history.isUndoingRedoing) return place();
    history.muted(place);
    if (diagram.viewport.isUntouched)
      this.placedData = this.placedData.concat(unplaced.flatMap(({ data }) => data ?? []));
  }

  private unplace(parts: readonly Part[]): void {
    for (const part of parts) {
      part.storeSilently('location', part.defaults.location as Point);
      part.invalidate('place');
    }
  }
}
