import { DiagramError } from './diagram-error.js';

/** How much input is accepted. Past a limit it is refused with an error that names the limit. Set a field to change it. */
export const limits = {
  /** The bytes, or characters, of a saved model or of pasted text. */
  fileSize: 200_000_000,
  /** The nodes and links of a model that is opened or pasted. */
  partCount: 2_000_000,
  /** How deep groups may lie within groups. */
  groupDepth: 1500,
  /** How deep arrays and objects may lie within an item of data. */
  dataDepth: 500,
  /** The characters of a path string. */
  pathLength: 1_000_000,
};

/** Throws if `amount` is past the limit. `what` is the start of the message, up to the number. */
export function checkLimit(name: keyof typeof limits, amount: number, what: string): void {
  if (amount > limits[name]) throw new DiagramError(`${what} ${amount}, and limits.${name} is ${limits[name]}.`);
}
