import { DiagramError } from '../diagnostics/diagram-error.js';
import type { LongNumbers } from './long-numbers.js';

/** The text of a saved file: UTF-8 or UTF-16, with or without a byte-order mark. Other encodings are refused. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  if (first + second === 0 || third + fourth === 0)
    throw new DiagramError('The file is in UTF-32, or is not text. Save it as UTF-8.');
  let encoding = 'utf-8';
  // JSON begins with an ASCII character, so a zero byte beside it gives UTF-16 away even without a mark.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) encoding = 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) encoding = 'utf-16be';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const lenient = new TextDecoder(encoding).decode(bytes);
    const where = placeOf(lenient, Math.max(0, lenient.indexOf('\uFFFD')));
    const advice = 'It may be in a legacy code page: save it as UTF-8.';
    throw new DiagramError(`The file is not valid ${encoding.toUpperCase()} at ${where}. ${advice}`, { cause });
  }
}

/** `JSON.parse`, with an error that gives the cause, line and column in every browser. */
export function parseJson(source: string, longNumbers: LongNumbers): unknown {
  const text = source.replace(/^\uFEFF/, '');
  try {
    const value: unknown = JSON.parse(text);
    const quoted = longNumbers.quote(text);
    return quoted === text ? value : JSON.parse(quoted);
  } catch (cause) {
    const [problem, offset] = findFault(text);
    throw new DiagramError(`The model is not valid JSON: ${problem} at ${placeOf(text, offset)}.`, { cause });
  }
}

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
const ESCAPE = /\\(["\\/bfnrt]|u[\da-fA-F]{4})/y;
const CUT_SHORT = 'the text is cut short';

function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** Walks text that is known to be invalid as far as its first fault. */
function findFault(text: string): [problem: string, offset: number] {
  const closers: string[] = [];
  let expected: 'a value' | 'a quoted name' | 'a colon' | 'a comma' = 'a value';
  let previous = '';
  for (let at = 0; ;) {
    at = matchEnd(SPACE, text, at);
    const character = text[at];
    if (character === undefined) return [previous ? CUT_SHORT : 'the text is empty', at];
    if (/^\/[/*]/.test(text.slice(at, at + 2))) return ['comments are not allowed', at];
    if (expected === 'a comma' && closers.length === 0) return ['more text follows the end of the model', at];
    const isCloser = character === closers.at(-1);
    if (isCloser && previous === ',') return [`a trailing comma comes before "${character}"`, at];

    let next = at + 1;
    if (isCloser && (expected === 'a comma' || previous === '{' || previous === '[')) {
      closers.pop();
      expected = 'a comma';
    } else if (expected === 'a comma' && character === ',') {
      expected = closers.at(-1) === '}' ? 'a quoted name' : 'a value';
    } else if (expected === 'a colon' && character === ':') {
      expected = 'a value';
    } else if (character === '"' && (expected === 'a value' || expected === 'a quoted name')) {
      while (text[next] !== '"') {
        if (next >= text.length) return [CUT_SHORT, text.length];
        if (text[next] < ' ') return ['a string holds a line break or control character', next];
        const after = text[next] === '\\' ? matchEnd(ESCAPE, text, next) : next + 1;
        if (after < 0) return ['a string holds a bad escape', next];
        next = after;
      }
      next++;
      expected = expected === 'a value' ? 'a comma' : 'a colon';
    } else if (expected === 'a value' && (character === '{' || character === '[')) {
      closers.push(character === '{' ? '}' : ']');
      expected = character === '{' ? 'a quoted name' : 'a value';
    } else if (expected === 'a value' && (next = matchEnd(LITERAL, text, at)) > 0) {
      expected = 'a comma';
    } else {
      const [found] = /^(-?\w+|.)/su.exec(text.slice(at, at + 20))!;
      return [`expected ${expected} but found ${JSON.stringify(found)}`, at];
    }
    previous = character;
    at = next;
  }
}
