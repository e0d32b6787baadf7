import { expectNumbers, sameNumber } from './numbers.js';

/** A width and a height. NaN means that the dimension is not set. */
export class Size {
  constructor(
    public width = 0,
    public height = 0,
  ) {}

  /** Reads `"width height"`. */
  static parse(text: string): Size {
    const [width, height] = expectNumbers(text, 2, 'a size: write "width height"');
    return new Size(width, height);
  }

  /** Writes `"width height"`. */
  static stringify(size: Size): string {
    return `${size.width} ${size.height}`;
  }

  /** An equal size that is not frozen. */
  copy(): Size {
    return new Size(this.width, this.height);
  }

  /** Whether it has the dimensions of `other`. NaN equals NaN. */
  equals(other: Size): boolean {
    return sameNumber(this.width, other.width) && sameNumber(this.height, other.height);
  }

  /** Whether both dimensions are finite. */
  isReal(): boolean {
    return Number.isFinite(this.width) && Number.isFinite(this.height);
  }
}
