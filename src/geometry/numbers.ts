import { DiagramError, quote } from '../diagnostics/diagram-error.js';

export const RADIANS_PER_DEGREE = Math.PI / 180;

/**
 * The starting value for a field that will hold fractions. V8 lays out a field that starts as 0 for integers, and then
 * has to convert every existing object, one by one, when the first fraction arrives.
 */
export const FLOAT_ZERO = -0;

/** `value` within the limits. When they cross, `min` wins. NaN stays NaN. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** The same angle, from 0 up to 360 degrees. */
export function normalizeAngle(degrees: number): number {
  return degrees >= 0 && degrees < 360 ? degrees : ((degrees % 360) + 360) % 360;
}

/** Equality in which NaN, which stands for "not set", equals itself. */
export function sameNumber(a: number, b: number): boolean {
  return a === b || (a !== a && b !== b);
}

/** Drops the noise of floating-point arithmetic from a number that is about to be saved. */
export function tidy(value: number): number {
  return Math.abs(value) < 1e12 ? Math.round(value * 1000) / 1000 + 0 : value;
}

/** The numbers in `text`, separated by spaces or commas, or null if it holds anything else. */
export function readNumbers(text: string): number[] | null {
  // Nearly every text is a point, written as two numbers and one space.
  const space = text.indexOf(' ');
  const pair = [Number(text.slice(0, space)), Number(text.slice(space + 1))];
  if (space > 0 && text.charCodeAt(0) > 32 && text.charCodeAt(space + 1) > 32 && Number.isFinite(pair[0] + pair[1]))
    return pair;
  const numbers: number[] = [];
  for (const word of text.split(/[\s,]+/)) {
    if (word === '') continue;
    const number = Number(word.endsWith('px') && word.length > 2 ? word.slice(0, -2) : word);
    if (Number.isNaN(number) && word !== 'NaN') return null;
    numbers.push(number);
  }
  return numbers;
}

/** Exactly `count` numbers from `text`. The error shows `form`, the way to write them. */
export function expectNumbers(text: string, count: number, form: string): number[] {
  const numbers = readNumbers(text);
  if (numbers?.length !== count) throw new DiagramError(`${quote(text)} is not ${form}.`);
  return numbers;
}
