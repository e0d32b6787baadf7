import { DiagramError, quote } from '../diagnostics/diagram-error.js';
import { nullable, text, type ValueType } from '../properties/value-types.js';
import { ChildElement } from './child-element.js';
import { attribute } from './markup-element.js';

/** The pairs of `"ok: green; failed: red"`. */
export function parseMap(source: string): Map<string, string> {
  const entries = source.split(';').filter((entry) => entry.trim() !== '');
  return new Map(
    entries.map((entry) => {
      const colon = entry.indexOf(':');
      if (colon < 0)
        throw new DiagramError(`${quote(entry.trim())} has no colon. Write "value: result; value: result".`);
      return [entry.slice(0, colon).trim(), entry.slice(colon + 1).trim()];
    }),
  );
}

const mapText: ValueType<string> = {
  name: 'text',
  parse(value) {
    parseMap(text.parse(value));
    return String(value);
  },
};

/**
 * A look-up that bindings use by name, as in `bind="fill: state | status"`.
 * @tag go-converter
 */
export class GoConverterElement extends ChildElement {
  /** What bindings call it. */
  @attribute(text, '') declare name: string;
  /** Each value of the data with its result: `"ok: green; failed: red"`. */
  @attribute(mapText, '') declare map: string;
  /** The result for any other value. Without it, the template's own attribute stays in force. */
  @attribute(nullable(text), null) declare fallback: string | null;
}
