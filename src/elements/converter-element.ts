import { nullable, pairs, text } from '../properties/value-types.js';
import { ChildElement } from './child-element.js';
import { attribute } from './markup-element.js';

/**
 * A look-up that bindings use by name, as in `bind="fill: state | status"`.
 * @tag go-converter
 */
export class GoConverterElement extends ChildElement {
  /** What bindings call it. */
  @attribute(text, '') declare name: string;
  /** Each value of the data with its result: `"ok: green; failed: red"`. */
  @attribute(pairs, '') declare map: string;
  /** The result for any other value. Without it, the template's own attribute stays in force. */
  @attribute(nullable(text), null) declare fallback: string | null;
}
