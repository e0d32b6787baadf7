import type { Key, ObjectData } from './data.js';

/**
 * Which item a change is about. One that has a key is named by it. A link without one is named by its place in
 * `linkDataArray`, and by its ends in case another edit has moved it from there.
 */
export type ItemAddress =
  | { readonly kind: 'node' | 'link'; readonly key: Key }
  | { readonly kind: 'link'; readonly index: number; readonly from?: Key; readonly to?: Key };

/** One step of a change set. It is plain JSON. A `set` without a `value` removes the field. */
export type ModelChange =
  | { readonly op: 'insert'; readonly kind: 'node' | 'link'; readonly index: number; readonly data: ObjectData }
  | { readonly op: 'move'; readonly kind: 'node'; readonly key: Key; readonly index: number }
  | ({ readonly op: 'remove' } & ItemAddress)
  | ({ readonly op: 'set'; readonly field: string; readonly value?: unknown } & (
      ItemAddress | { readonly kind: 'model' }
    ));

/** What caused a commit: a tool or command, the host's code, the history, or `applyChanges`. */
export type Origin = 'user' | 'code' | 'undo' | 'redo' | 'remote';

/** A committed transaction, undo or redo. */
export interface Commit {
  /** The transaction's name. An undo or redo has the name of the transaction that it concerns. */
  readonly name: string;
  readonly origin: Origin;
  /** What changed, in order. `Model.applyChanges` replays it. */
  readonly changes: ModelChange[];
}
