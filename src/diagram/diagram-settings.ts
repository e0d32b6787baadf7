import { Margin } from '../geometry/margin.js';
import { Point } from '../geometry/point.js';
import { Spot } from '../geometry/spot.js';
import { margin, point, spot } from '../properties/geometry-types.js';
import { property } from '../properties/property.js';
import {
  callback,
  choice,
  flag,
  nonNegative,
  object,
  optionalLength,
  positive,
  text,
} from '../properties/value-types.js';
import type { Adornment } from '../scene/adornment.js';
import type { InputEvent } from '../scene/input-event.js';
import { Permissions } from '../scene/permissions.js';

/** Handles input on the background. */
export type BackgroundHandler = (input: InputEvent) => void;

/** The properties of a `Diagram` that are plain settings. */
export abstract class DiagramSettings extends Permissions {
  /** Whether the user may only look, select, scroll and zoom. Code can still change the model. */
  @property(flag, false, 'paint') declare isReadOnly: boolean;
  /** Whether the user may undo and redo. */
  @property(flag, true) declare allowUndo: boolean;
  /** Whether the user may zoom. */
  @property(flag, true) declare allowZoom: boolean;
  /** Whether the user may scroll sideways. */
  @property(flag, true) declare allowHorizontalScroll: boolean;
  /** Whether the user may scroll up and down. */
  @property(flag, true) declare allowVerticalScroll: boolean;
  /** How many parts may be selected at once. */
  @property(nonNegative, Infinity) declare maxSelectionCount: number;
  /** The CSS cursor where nothing asks for another. */
  @property(text, 'auto') declare defaultCursor: string;

  /** The room round the parts that counts as part of `documentBounds`. */
  @property(margin, new Margin(5), 'paint') declare padding: Margin;
  /** Whether the view must stay on the document or can go anywhere. */
  @property(choice('a scroll mode', ['document', 'infinite']), 'document', 'paint') declare scrollMode:
    'document' | 'infinite';
  /** How far out it can be zoomed. */
  @property(positive, 0.0001, 'paint') declare minScale: number;
  /** How far in it can be zoomed. */
  @property(positive, 100, 'paint') declare maxScale: number;
  /** The normal scale. Fitting the document never zooms in beyond it. */
  @property(positive, 1) declare defaultScale: number;
  /** With `uniform`, a document that is opened is zoomed out until it fits. */
  @property(choice('a way to scale', ['none', 'uniform']), 'none') declare initialAutoScale: 'none' | 'uniform';
  /** The scale at which a document is opened. It overrides `initialAutoScale`. */
  @property(optionalLength, NaN) declare initialScale: number;
  /** Where in the view a document is put when it is opened. */
  @property(spot, Spot.Default) declare initialContentAlignment: Spot;
  /** The `position` at which a document is opened. It overrides `initialContentAlignment`. */
  @property(point, new Point(NaN, NaN)) declare initialPosition: Point;

  /** What marks a selected node, instead of the built-in outline. */
  @property(object, null, 'paint') declare nodeSelectionAdornmentTemplate: Adornment | null;
  /** What marks a selected group, instead of the built-in outline. */
  @property(object, null, 'paint') declare groupSelectionAdornmentTemplate: Adornment | null;
  /** What marks a selected link, instead of the built-in glow. */
  @property(object, null, 'paint') declare linkSelectionAdornmentTemplate: Adornment | null;

  /** Called when the background is clicked. */
  @property(callback, null) declare click: BackgroundHandler | null;
  /** Called when the background is double-clicked. */
  @property(callback, null) declare doubleClick: BackgroundHandler | null;
  /** Called when the background is clicked with the secondary button. */
  @property(callback, null) declare contextClick: BackgroundHandler | null;
  /** Called on each move of the pointer over the background with no button down. */
  @property(callback, null) declare mouseOver: BackgroundHandler | null;
  /** Called when the pointer has rested on the background. */
  @property(callback, null) declare mouseHover: BackgroundHandler | null;
  /** Called when a button has been held still on the background. */
  @property(callback, null) declare mouseHold: BackgroundHandler | null;
}
