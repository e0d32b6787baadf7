import type { Settings } from '../properties/property-owner.js';
import { property } from '../properties/property.js';
import * as types from '../properties/value-types.js';
import { GraphObject } from './graph-object.js';
import type { Space } from './space.js';
import { breakLines, ESTIMATING_MEASURER } from './text-layout.js';

const TEXT_ALIGNS = ['start', 'left', 'center', 'right', 'end'] as const;
export type TextAlign = (typeof TEXT_ALIGNS)[number];

/** Says whether the user may change the text of `block` from `oldText` to `newText`. */
export type TextValidation = (block: TextBlock, oldText: string, newText: string) => boolean;

/** Text in one font and colour. It wraps when its own size or its panel's limits its width. */
export class TextBlock extends GraphObject {
  /** What it says. It is always shown as it is, never read as markup. */
  @property(types.text, '', 'measure') declare text: string;
  /** A CSS font. */
  @property(types.font, 'var(--go-font)', 'measure') declare font: string;
  /** The colour of the text. `auto` is the theme's, or black or white where that could not be read on the fill behind. */
  @property(types.color, 'auto', 'paint') declare stroke: string | null;
  /** How its lines are lined up with each other. */
  @property(types.choice('a text alignment', TEXT_ALIGNS), 'start', 'paint') declare textAlign: TextAlign;
  /** Whether the user may edit it in place. */
  @property(types.flag, false) declare editable: boolean;
  /** Whether Shift+Enter adds a line while the user edits it. */
  @property(types.flag, true) declare isMultiline: boolean;
  /** Refuses an edit by returning false. */
  @property(types.callback, null) declare textValidation: TextValidation | null;

  /** @internal Its lines, or null when the whole text is one line. */
  lines: readonly string[] | null = null;
  /** @internal */
  lineHeight = 0;
  /** @internal The width at which it wraps. */
  wrapWidth = Infinity;

  constructor(text?: string | Settings<TextBlock>, settings?: Settings<TextBlock>) {
    super();
    this.assign(typeof text === 'string' ? { text, ...settings } : text);
  }

  /** How many lines it shows. */
  get lineCount(): number {
    this.part?.ensureBounds();
    return this.lines?.length ?? 1;
  }

  /** @internal */
  protected override measureContent(space: Space): void {
    const { text, font } = this;
    const measurer = this.diagram?.host.measurer ?? ESTIMATING_MEASURER;
    let width = /[\r\n]/.test(text) ? NaN : measurer.width(text, font);
    this.lines = null;
    if (!(width <= space.room + 0.01)) {
      const widthOf = (line: string) => measurer.width(line, font);
      this.lines = breakLines(text, space.room, widthOf);
      width = this.lines.reduce((widest, line) => Math.max(widest, widthOf(line)), 0);
    }
    this.wrapWidth = space.room;
    this.lineHeight = measurer.lineHeight(font);
    this.fit(space, Math.ceil(width), this.lineHeight * (this.lines?.length ?? 1));
  }
}
