import { DiagramError, quote } from '../diagnostics/diagram-error.js';
import { checkLimit } from '../diagnostics/limits.js';
import { pointOnArc } from './curves.js';
import { clamp } from './numbers.js';
import { PathFigure, PathSegment, type SegmentType } from './path-figure.js';
import { Point } from './point.js';

const SEPARATORS = /[\s,]*/y;
const NUMBER = /[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?/y;
const FLAG = /[01]/y;
const COMMAND = /[Ff][01]?|[MLHVCSQTABZXU]/iy;

class Scanner {
  private offset = 0;

  constructor(private readonly text: string) {}

  get isDone(): boolean {
    this.take(SEPARATORS);
    return this.offset >= this.text.length;
  }

  get seesNumber(): boolean {
    return !this.isDone && /[\d.+-]/.test(this.text[this.offset]);
  }

  number(): number {
    const start = this.isDone ? this.text.length : this.offset;
    const value = Number(this.expect(NUMBER, 'a number'));
    return Number.isFinite(value) ? value : this.fail('a smaller number', start);
  }

  expect(pattern: RegExp, expected: string): string {
    return (!this.isDone && this.take(pattern)) || this.fail(expected, this.offset);
  }

  fail(expected: string, offset = this.offset - 1): never {
    const found = offset < this.text.length ? quote(this.text[offset]) : 'the end';
    throw new DiagramError(
      `${quote(this.text)} is not a path: expected ${expected} but found ${found} at position ${offset}.`,
    );
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.offset;
    const token = pattern.exec(this.text)?.[0] ?? '';
    this.offset += token.length;
    return token;
  }
}

/** Reads SVG path syntax, and the commands `X`, `F`, `F0`, `U` and `B`. */
export function parsePath(text: string, isFilled: boolean): PathFigure[] {
  checkLimit('pathLength', text.length, 'The length of the path is');
  const scanner = new Scanner(text);
  const figures: PathFigure[] = [];
  let figure = new PathFigure(0, 0, isFilled);
  let [pen, start] = [new Point(), new Point()];
  let previous: PathSegment | undefined;

  const moveTo = (point: Point) => {
    if (figures.at(-1) === figure) figure.add(new PathSegment('move', point.x, point.y));
    else figures.push(Object.assign(figure, { startX: point.x, startY: point.y }));
    pen = start = point;
  };
  const readSegment = (letter: string, origin: Point): PathSegment => {
    const point = () => new Point(scanner.number(), scanner.number()).add(origin);
    const mirrored = (type: SegmentType, index: 1 | 2) =>
      previous?.type === type
        ? new Point(2 * pen.x - previous[`point${index}X`], 2 * pen.y - previous[`point${index}Y`])
        : pen;
    const through = (type: SegmentType, ...points: Point[]) =>
      new PathSegment(type, ...[points.pop()!, ...points].flatMap(({ x, y }) => [x, y]));
    if (letter === 'H') return through('line', new Point(scanner.number() + origin.x, pen.y));
    if (letter === 'V') return through('line', new Point(pen.x, scanner.number() + origin.y));
    if (letter === 'C' || letter === 'S')
      return through('bezier', letter === 'C' ? point() : mirrored('bezier', 2), point(), point());
    if (letter === 'Q' || letter === 'T')
      return through('quadratic-bezier', letter === 'Q' ? point() : mirrored('quadratic-bezier', 1), point());
    if (letter === 'B') {
      const [from, sweep, { x, y }, radius] = [scanner.number(), scanner.number(), point(), scanner.number()];
      return new PathSegment('arc', from, sweep, x, y, radius, scanner.seesNumber ? scanner.number() : radius);
    }
    if (letter !== 'A') return through('line', point());
    const ellipse = [scanner.number(), scanner.number(), scanner.number()];
    const flags = [0, 1].map(() => scanner.expect(FLAG, 'a flag, 0 or 1,') === '1');
    const { x, y } = point();
    return new PathSegment('svg-arc', x, y, ...ellipse, ...flags);
  };

  while (!scanner.isDone) {
    const command = scanner.expect(COMMAND, 'a command');
    const letter = command[0].toUpperCase();
    const origin = () => (command === letter ? new Point() : pen);
    if (letter === 'X') figure = new PathFigure(0, 0, isFilled);
    else if (letter === 'F') Object.assign(figure, { isFilled: true, isEvenOdd: command[1] === '0' });
    else if (letter === 'U') figure.isShadowed = false;
    else {
      const isBegun = figures.at(-1) === figure;
      if (!isBegun && letter !== 'M' && letter !== 'B') scanner.fail('"M", to begin the figure,');
      if (letter === 'M') moveTo(new Point(scanner.number(), scanner.number()).add(origin()));
      if (letter === 'M' || letter === 'Z') previous = undefined;
      if (letter === 'Z') {
        if (figure.segments.length === 0) figure.add(new PathSegment('line', pen.x, pen.y));
        figure.segments.at(-1)!.close();
        pen = start;
        continue;
      }
      for (let isDue = letter !== 'M'; isDue || scanner.seesNumber; isDue = false) {
        previous = readSegment(letter, origin());
        if (figures.at(-1) !== figure) moveTo(pointOnArc(previous, previous.startAngle));
        figure.add(previous);
        pen =
          letter === 'B'
            ? pointOnArc(previous, previous.startAngle + previous.sweepAngle)
            : new Point(previous.endX, previous.endY);
      }
    }
  }
  return figures;
}

function command(letter: string, ...numbers: (number | boolean)[]): string {
  return letter + numbers.map((number) => Number(Number(number).toFixed(10)) + 0).join(' ');
}

function writeSegment(segment: PathSegment): string {
  const { type, endX, endY, point1X, point1Y, radiusX, radiusY, xAxisRotation, startAngle, sweepAngle } = segment;
  if (type === 'move' || type === 'line') return command(type === 'move' ? 'M' : 'L', endX, endY);
  if (type === 'bezier') return command('C', point1X, point1Y, segment.point2X, segment.point2Y, endX, endY);
  if (type === 'quadratic-bezier') return command('Q', point1X, point1Y, endX, endY);
  if (type === 'svg-arc')
    return command('A', radiusX, radiusY, xAxisRotation, segment.isLargeArc, segment.isClockwiseArc, endX, endY);
  if (xAxisRotation === 0)
    return command(
      'B',
      startAngle,
      sweepAngle,
      segment.centerX,
      segment.centerY,
      radiusX,
      ...(radiusY === radiusX ? [] : [radiusY]),
    );
  // `B` cannot say that its ellipse is turned, and one `A` cannot go all the way round.
  const stops = [0, 1, 2, 3].map((third) =>
    pointOnArc(segment, startAngle + (clamp(sweepAngle, -360, 360) * third) / 3),
  );
  return stops
    .map(({ x, y }, index) =>
      index === 0 ? command('L', x, y) : command('A', radiusX, radiusY, xAxisRotation, 0, sweepAngle > 0, x, y),
    )
    .join(' ');
}

/** The text that `parsePath` reads back as the same outline. */
export function writePath(figures: readonly PathFigure[]): string {
  const write = ({ isFilled, isEvenOdd, isShadowed, startX, startY, segments }: PathFigure) => [
    ...(isFilled ? [isEvenOdd ? 'F0' : 'F'] : []),
    ...(isShadowed ? [] : ['U']),
    command('M', startX, startY),
    ...segments.map((segment) => writeSegment(segment) + (segment.isClosed ? 'z' : '')),
  ];
  return figures.map((figure) => write(figure).join(' ')).join(' X ');
}
