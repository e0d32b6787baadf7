import { DiagramError, messageOf } from '../diagnostics/diagram-error.js';
import type { Point } from '../geometry/point.js';
import { Layout } from '../layout/layout.js';
import { placeAsBlocks } from '../layout/placement.js';
import { Group } from '../scene/group.js';
import type { Part } from '../scene/part.js';
import type { Diagram } from './diagram.js';
import { LayoutJob } from './layout-job.js';

type Scope = Group | null;

/**
 * How a layout's result enters the history. The `first` leaves no trace, an `edit`'s joins that edit's step, a `step` is
 * one of its own, and an `aside`, which no edit caused, is reported but cannot be undone.
 */
type Occasion = 'first' | 'edit' | 'step' | 'aside';

interface Pending {
  readonly job: LayoutJob;
  readonly occasion: Occasion;
  /** The revision of the model that it is for. */
  revision: number | null;
  isComputed: boolean;
  done: Promise<void>;
}

/** Decides which layouts are due, runs them, and fits their results into the history however late they come. */
export class LayoutRunner {
  /** The node that was just collapsed or expanded. The view follows it through the layout, so that it stays under the pointer. */
  pivot: Part | null = null;
  private layout = new Layout();
  private hasGroupLayouts = false;
  /** The scopes that are due: because of the open transaction, and for other reasons. */
  private edited = { transaction: null as object | null, scopes: new Set<Scope>() };
  private readonly due = new Set<Scope>();
  private readonly anchors = new Map<Group, Point>();
  /** The parts that have only been put somewhere for the time being. */
  private readonly unplaced = new Set<Part>();
  /** The revisions that were left before their layout was in, and get it when undo or redo returns to them. */
  private readonly owed = new Set<number>();
  private pending: Pending | null = null;
  private isFirstDue = true;
  private isDataChanged = false;
  private isDeaf = false;

  constructor(private readonly diagram: Diagram) {}

  get top(): Layout {
    return this.layout;
  }

  set top(layout: Layout) {
    this.layout = Object.assign(layout, { owner: this.diagram });
    this.invalidate(layout);
  }

  /** Resolves when the layout that is being computed has been, or is null if none is. */
  get work(): Promise<void> | null {
    return this.pending?.isComputed === false ? this.pending.done : null;
  }

  /** Whether the document is waiting for its first layout, and so is not fit to be seen. */
  get isOpening(): boolean {
    return this.pending?.occasion === 'first';
  }

  layoutOf(scope: Scope): Layout {
    return scope?.layout ?? this.layout;
  }

  /** The group whose layout places `part`, or null for the diagram. */
  scopeOf(part: Part): Scope {
    let group = part.containingGroup;
    while (group && !group.layout) group = group.group;
    return group;
  }

  documentOpened(): void {
    this.drop();
    for (const collection of [this.due, this.anchors, this.owed, this.edited.scopes]) collection.clear();
    for (const part of this.unplaced) if (!part.owner) this.unplaced.delete(part);
    this.isFirstDue = true;
  }

  /** Something about a part has changed that its layout takes notice of. */
  note(part: Part): void {
    const isScope = part instanceof Group && part.layout !== null;
    this.hasGroupLayouts ||= isScope;
    if (
      !this.isInUse ||
      this.isDeaf ||
      this.isFirstDue ||
      this.diagram.undoManager.isUndoingRedoing ||
      part.homeLayer?.isTemporary
    )
      return;
    const scopes = this.scopesOfTransaction() ?? this.due;
    for (let scope = isScope ? part : this.scopeOf(part); ; scope = this.scopeOf(scope)) {
      if (!this.layoutOf(scope).isOngoing && scope !== part) break;
      if (scope?.indexedIn && !this.anchors.has(scope) && scope.memberArea)
        this.anchors.set(scope, scope.memberArea.position);
      if (this.layoutOf(scope).isReal && this.layoutOf(scope).isOngoing) scopes.add(scope);
      if (!scope) break;
    }
    this.diagram.updates.request();
  }

  dataChanged(): void {
    this.isDataChanged ||= !this.diagram.undoManager.isUndoingRedoing;
  }

  /** A node that grows only because the pointer is over it, say, is no reason to undo what the user has arranged. */
  sizeChanged(node: Part): void {
    const { undoManager, viewport } = this.diagram;
    const isFitted = node instanceof Group && node.memberArea !== null && node.placeholder !== null;
    if (this.isInUse && !isFitted && (this.isDataChanged || undoManager.isInTransaction || viewport.isUntouched))
      this.note(node);
  }

  settled(): void {
    this.isDataChanged = false;
  }

  placedForNow(parts: readonly Part[]): void {
    if (this.isInUse) for (const part of parts) this.unplaced.add(part);
  }

  /** Runs `action`, whose changes are no reason for a layout. */
  overlook(action: () => void): void {
    const wasDeaf = this.isDeaf;
    this.isDeaf = true;
    try {
      action();
      this.diagram.updates.settle();
    } finally {
      this.isDeaf = wasDeaf;
    }
  }

  /** A layout's settings have changed. */
  invalidate(layout: Layout): void {
    if (this.isOpening) this.documentOpened();
    for (const scope of this.isFirstDue ? [] : this.allScopes())
      if (this.layoutOf(scope) === layout) this.addWithOuter(this.scopesOfTransaction() ?? this.due, scope);
    this.diagram.updates.request();
  }

  committing(): void {
    const scopes = this.scopesOfTransaction()!;
    const isRemote = this.diagram.undoManager.openTransaction!.origin === 'remote';
    if (this.isFirstDue) this.startFirst(isRemote ? 'aside' : 'edit');
    else if (scopes.size > 0) this.start(scopes, isRemote ? 'aside' : 'edit');
    this.anchors.clear();
  }

  committed(): void {
    const { pending } = this;
    const { revision, futureRevisions } = this.diagram.undoManager;
    if (pending?.occasion === 'edit' && pending.revision !== null && pending.revision !== revision) {
      this.owed.add(pending.revision);
      if (futureRevisions.includes(pending.revision) || this.owed.has(revision)) this.drop();
    }
    if (this.pending) this.pending.revision = revision;
    else this.pivot = null;
    if (this.owed.size > 0) this.diagram.updates.request();
  }

  /** Called once a frame. Nothing is placed while a gesture is going on. */
  update(): void {
    const { undoManager, updates, viewport, host } = this.diagram;
    if (undoManager.isInTransaction || updates.isAwaitingData) return;
    if (this.isFirstDue) {
      // A grid wraps at the width of the view, so it waits for there to be one.
      if (viewport.hasSize || !host.lifetime) this.startFirst('first');
    } else if (this.owed.delete(undoManager.revision)) {
      for (const revision of undoManager.futureRevisions) this.owed.add(revision);
      this.start(new Set(this.allScopes()), 'edit');
    } else if (this.due.size > 0) {
      this.start(this.due, this.isOpening || viewport.isUntouched ? 'first' : (this.pending?.occasion ?? 'aside'));
    } else if (this.pending?.isComputed) this.finish(this.pending);
    this.anchors.clear();
  }

  async run(isForced: boolean): Promise<void> {
    const { updates, undoManager } = this.diagram;
    updates.settle();
    if (isForced) {
      const occasion = this.isFirstDue || this.isOpening ? 'first' : 'step';
      this.isFirstDue = false;
      this.start(new Set(this.allScopes()), undoManager.isInTransaction ? 'edit' : occasion);
    } else this.update();
    while (this.work) await this.work;
  }

  private get isInUse(): boolean {
    return this.hasGroupLayouts || this.layout.isReal;
  }

  /** What a transaction that was rolled back had made due is forgotten. */
  private scopesOfTransaction(): Set<Scope> | null {
    const { openTransaction: transaction, isRecording } = this.diagram.undoManager;
    if (transaction && this.edited.transaction !== transaction) this.edited = { transaction, scopes: new Set() };
    return isRecording ? this.edited.scopes : null;
  }

  private allScopes(): Scope[] {
    const groups = this.hasGroupLayouts
      ? [...this.diagram.nodes].filter((node): node is Group => node instanceof Group && node.layout !== null)
      : [];
    return [null, ...groups].filter((scope) => this.layoutOf(scope).isReal);
  }

  private addWithOuter(scopes: Set<Scope>, scope: Scope): void {
    for (; this.layoutOf(scope).isReal; scope = this.scopeOf(scope)) {
      scopes.add(scope);
      if (!scope) break;
    }
  }

  private startFirst(occasion: Occasion): void {
    if (this.diagram.nodes.size + this.diagram.parts.size === 0) return;
    this.isFirstDue = false;
    const needy = new Set(
      Array.from(this.unplaced, (part) => (part.owner && part.isLayoutPositioned ? this.scopeOf(part) : undefined)),
    );
    const scopes = new Set(this.allScopes().filter((scope) => this.layoutOf(scope).isInitial || needy.has(scope)));
    if (scopes.size > 0) this.start(scopes, occasion);
  }

  private start(wanted: Set<Scope>, occasion: Occasion): void {
    const { undoManager, updates, events, host } = this.diagram;
    const scopes = new Set(
      [...wanted, ...(this.pending?.job.scopes ?? []), ...this.due].filter((scope) => this.layoutOf(scope).isReal),
    );
    if (this.pending?.occasion === 'edit' && this.pending.revision !== null && undoManager.isInTransaction)
      this.owed.add(this.pending.revision);
    wanted.clear();
    this.due.clear();
    this.drop();
    if (scopes.size === 0) return;
    const job = new LayoutJob(this.diagram, scopes, this.unplaced, new Map(this.anchors));
    const pending: Pending = {
      job,
      occasion,
      revision: undoManager.isInTransaction ? null : undoManager.revision,
      isComputed: false,
      done: Promise.resolve(),
    };
    const { lifetime } = host;
    const fail = (cause: unknown) => {
      if (this.pending !== pending) return;
      this.pending = null;
      // Leaving the page ends a worker. The layout is made again if the diagram comes back.
      if (lifetime?.aborted && occasion === 'first') this.isFirstDue = true;
      else if (lifetime?.aborted) for (const scope of scopes) this.due.add(scope);
      else
        queueMicrotask(() =>
          events.report(
            new DiagramError(`The layout failed, so the parts stay where they were. ${messageOf(cause)}`, { cause }),
            'error',
          ),
        );
      updates.repaintAll();
    };
    this.pending = pending;
    try {
      const work = job.compute();
      if (!work) return this.finish(pending);
      lifetime?.addEventListener('abort', () => job.control.abort(), { signal: job.control.signal });
      pending.done = work.then(() => {
        pending.isComputed = true;
        if (this.pending !== pending) return;
        updates.settle();
        this.update();
      }, fail);
      updates.request();
    } catch (error) {
      fail(error);
    }
  }

  private drop(): void {
    this.pending?.job.control.abort();
    this.pending = null;
  }

  private finish({ job, occasion }: Pending): void {
    const { model, undoManager, animationManager, events, updates, viewport } = this.diagram;
    this.drop();
    const place = () => {
      if (occasion !== 'first') animationManager.capture();
      const { pivot } = this;
      const before = pivot?.position;
      this.overlook(() => {
        job.apply();
        // Groups that were given room before their own layouts ran may need more now.
        const loose = job.scopes.has(null) ? [] : [...this.unplaced].filter((part) => part.owner && !part.group);
        if (
          occasion === 'first' &&
          loose.length === [...this.diagram.nodes, ...this.diagram.parts].filter((part) => !part.group).length
        )
          placeAsBlocks(loose);
      });
      this.unplaced.clear();
      if (pivot?.owner && before) this.diagram.position = pivot.position.copy().subtract(before).add(viewport.position);
      this.pivot = null;
      events.raise('layout-completed', null);
    };
    if (occasion === 'first') undoManager.muted(place);
    else if (undoManager.isInTransaction) place();
    else if (occasion === 'edit') undoManager.amend('Layout', place);
    else model.transact('Layout', 'code', () => model.commit(place, occasion === 'step' ? '' : null));
    if (occasion === 'first' && viewport.isUntouched) viewport.reset();
    updates.repaintAll();
  }
}
