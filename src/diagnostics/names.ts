import { DiagramError, quote } from './diagram-error.js';

/** The form in which names are compared: `rounded-rectangle` and `RoundedRectangle` are one name. */
export function foldName(name: string): string {
  return name.trim().replaceAll('-', '').toLowerCase();
}

/** `fromMaxLinks` gives `from-max-links`. */
export function kebabCase(name: string): string {
  return name.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase();
}

/** A sentence that offers the nearest of `names`, or lists them when none is near and they are few. */
export function suggest(wrong: string, names: Iterable<string>): string {
  const all = [...names];
  const folded = foldName(wrong).slice(0, 40);
  let nearest = '';
  let least = Math.max(2, folded.length / 2) + 0.1;
  for (const name of all) {
    const other = foldName(name);
    const holdsIt = folded.length > 2 && other.includes(folded);
    const distance = Math.min(editDistance(folded, other), holdsIt ? 1.5 + other.length / 100 : Infinity);
    if (distance < least) [nearest, least] = [name, distance];
  }
  if (nearest) return ` Did you mean "${nearest}"?`;
  return all.length > 0 && all.length <= 16 ? ` Use one of: ${all.join(', ')}.` : '';
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length];
}

/** The one of `names` that `written` means. `noun` is what the error calls it. */
export function pickName<T extends string>(written: unknown, names: readonly T[], noun: string): T {
  const name =
    names.find((known) => known === written) ?? names.find((known) => foldName(known) === foldName(String(written)));
  if (name === undefined) throw new DiagramError(`${quote(written)} is not ${noun}.${suggest(String(written), names)}`);
  return name;
}
