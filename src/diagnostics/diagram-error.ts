/** A `warning` means that something was skipped or mended; an `error` means that an operation did not happen. */
export type Severity = 'warning' | 'error';

/** What the engine throws or reports for bad markup, bad data or a wrong argument. */
export class DiagramError extends Error {
  override name = 'DiagramError';
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** A short rendering of any value, to quote in a message. */
export function quote(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'string' && typeof value !== 'object') return String(value);
  try {
    const text = JSON.stringify(value);
    return text.length > 60 ? `${text.slice(0, 57)}…` : text;
  } catch {
    return 'an object';
  }
}
