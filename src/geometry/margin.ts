import { DiagramError, quote } from '../diagnostics/diagram-error.js';
import { readNumbers } from './numbers.js';

/** Space on four sides. As in CSS, it takes one to four numbers, clockwise from the top. */
export class Margin {
  constructor(
    public top = 0,
    public right = top,
    public bottom = top,
    public left = right,
  ) {}

  /** Reads one to four numbers. */
  static parse(text: string): Margin {
    const numbers = readNumbers(text);
    if (!numbers?.length || numbers.length > 4 || !numbers.every(Number.isFinite)) {
      throw new DiagramError(`${quote(text)} is not a margin: write one to four numbers, as in CSS.`);
    }
    return new Margin(...numbers);
  }

  /** Writes `"top right bottom left"`. */
  static stringify(margin: Margin): string {
    return `${margin.top} ${margin.right} ${margin.bottom} ${margin.left}`;
  }

  /** An equal margin that is not frozen. */
  copy(): Margin {
    return new Margin(this.top, this.right, this.bottom, this.left);
  }

  /** Whether all four sides equal those of `other`. */
  equals(other: Margin): boolean {
    return (
      this.top === other.top && this.right === other.right && this.bottom === other.bottom && this.left === other.left
    );
  }
}
