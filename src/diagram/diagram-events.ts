import type { Severity } from '../diagnostics/diagram-error.js';
import type { Point } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import type { Commit } from '../model/change-set.js';
import type { ObjectData } from '../model/data.js';
import type { GraphObject } from '../scene/graph-object.js';
import type { Link } from '../scene/link.js';
import type { Part } from '../scene/part.js';
import type { TextBlock } from '../scene/text-block.js';
import type { LinkEnds } from '../tools/linking-base-tool.js';
import type { Diagram } from './diagram.js';

/** A problem with markup, data or one of the host's callbacks. */
export interface Problem {
  readonly error: Error;
  readonly severity: Severity;
}

/** Every event of a diagram, with the types of its subject and its parameter. */
export interface DiagramEventTypes {
  /** The user is about to make a link. `parameter` holds its ends and `data` what it would be. Cancelable. */
  'link-drawing': [subject: Link, parameter: LinkEnds];
  /** The user drew a link. */
  'link-drawn': [subject: Link, parameter: undefined];
  /** The user is about to reconnect a link. `parameter` holds its new ends and `data` what it would be. Cancelable. */
  'link-relinking': [subject: Link, parameter: LinkEnds];
  /** The user reconnected a link. `parameter` is the port that it left. */
  'link-relinked': [subject: Link, parameter: GraphObject];
  /** The user changed a link's route. `parameter` is the old route. */
  'link-reshaped': [subject: Link, parameter: readonly Point[]];
  /** The user resized an object. `parameter` is its old bounds in the document. */
  'part-resized': [subject: GraphObject, parameter: Rect];
  /** The user rotated an object. `parameter` is its old angle. */
  'part-rotated': [subject: GraphObject, parameter: number];
  /** The user changed a text. `parameter` is the old text. */
  'text-edited': [subject: TextBlock, parameter: string];
  /** The user dragged parts. */
  'selection-moved': [subject: Part[], parameter: undefined];
  /** The user is about to delete the selected parts. Cancelable. */
  'selection-deleting': [subject: Part[], parameter: undefined];
  /** The user deleted parts. The subject includes the members and links that went with them. */
  'selection-deleted': [subject: Part[], parameter: undefined];
  /** The selection is about to change. The subject is what is selected still. */
  'changing-selection': [subject: Part[], parameter: undefined];
  /** The selection changed. The subject is what is selected now. */
  'changed-selection': [subject: Part[], parameter: undefined];
  /** An object was clicked. */
  'object-single-clicked': [subject: GraphObject, parameter: undefined];
  /** An object was double-clicked. */
  'object-double-clicked': [subject: GraphObject, parameter: undefined];
  /** An object was clicked with the secondary button. */
  'object-context-clicked': [subject: GraphObject, parameter: undefined];
  /** The background was clicked. The place is `diagram.lastInput.documentPoint`. */
  'background-single-clicked': [subject: null, parameter: undefined];
  /** The background was double-clicked. */
  'background-double-clicked': [subject: null, parameter: undefined];
  /** The background was clicked with the secondary button. */
  'background-context-clicked': [subject: null, parameter: undefined];
  /** The diagram got the keyboard focus. */
  'gained-focus': [subject: null, parameter: undefined];
  /** The diagram lost the keyboard focus. */
  'lost-focus': [subject: null, parameter: undefined];
  /** A new model has been laid out and brought into view. */
  'initial-layout-completed': [subject: null, parameter: undefined];
  /** The view was scrolled, zoomed or resized. `parameter` is the old `viewportBounds`. At most once a frame. */
  'viewport-bounds-changed': [subject: null, parameter: Rect];
  /** The area that the parts take up changed. `parameter` is the old `documentBounds`. At most once a frame. */
  'document-bounds-changed': [subject: null, parameter: Rect];
  /** `isModified` changed. `parameter` is its new value. */
  modified: [subject: null, parameter: boolean];
  /** A transaction, undo or redo changed the data. The DOM event's `detail` is `{ name, origin, changes }`. */
  'model-changed': [subject: Commit, parameter: undefined];
  /** Something was wrong. The DOM event's `detail` is `{ error, severity }`. Cancel it to keep it off the console. */
  'diagram-error': [subject: Problem, parameter: undefined];
}

export type DiagramEventName = keyof DiagramEventTypes;

/** What a diagram listener receives. */
export interface DiagramEvent<Name extends DiagramEventName = DiagramEventName> {
  readonly diagram: Diagram;
  readonly name: Name;
  readonly subject: DiagramEventTypes[Name][0];
  readonly parameter: DiagramEventTypes[Name][1];
  /** Set it to refuse what a cancelable event announces. */
  cancel: boolean;
  /** @internal The data that a link would have, for the events that come before the fact. */
  readonly proposedData?: ObjectData;
}

/** Each event's name, and whether it can be cancelled. */
export const IS_CANCELABLE: Readonly<Record<DiagramEventName, boolean>> = {
  'link-drawing': true,
  'link-drawn': false,
  'link-relinking': true,
  'link-relinked': false,
  'link-reshaped': false,
  'part-resized': false,
  'part-rotated': false,
  'text-edited': false,
  'selection-moved': false,
  'selection-deleting': true,
  'selection-deleted': false,
  'changing-selection': false,
  'changed-selection': false,
  'object-single-clicked': false,
  'object-double-clicked': false,
  'object-context-clicked': false,
  'background-single-clicked': false,
  'background-double-clicked': false,
  'background-context-clicked': false,
  'gained-focus': false,
  'lost-focus': false,
  'initial-layout-completed': false,
  'viewport-bounds-changed': false,
  'document-bounds-changed': false,
  modified: false,
  'model-changed': false,
  'diagram-error': true,
};
