/** Only a number with this many digits, or such an exponent, can be more than JavaScript holds. */
const MAYBE_LONG = /[:,[]\s*-?(?:\d{16}|[\d.]{19}|[\d.]+e[+-]?\d{3})/i;
const ESCAPE_QUOTE_OR_NUMBER = /\\.|"|-?\d[\d.e+-]*/gi;
/** A string that begins like a number, and the name of its field if it has one. */
const QUOTED_NUMBER = /(?:("[^"]*")\s*:\s*)?(?<!\\)"(-?\d[^"]*)"(?!\s*:)/g;

/** Whether reading this JSON number and writing it again would give another. Up to 17 digits are a double's own. */
function isLong(written: string): boolean {
  const number = Number(written);
  if (/^-?\d+$/.test(written)) return !Number.isSafeInteger(number) && String(number) !== written;
  const digits = /[1-9](\d*[1-9])?/.exec(written.replace(/\.|e.*/gi, ''))?.[0] ?? '';
  return digits.length > 17 || !Number.isFinite(number) || (number === 0 && digits !== '');
}

/**
 * The numbers of a file that JavaScript would round, such as 64-bit ids. The model holds them as text, so that they
 * stay distinct as keys, and they are numbers again when it is saved.
 */
export class LongNumbers {
  private readonly numbers = new Set<string>();
  /** The fields that had the same digits as text all along, as `id_str` has beside `id`. */
  private readonly texts = new Set<string>();

  /** Valid JSON, with its long numbers in quotes. */
  quote(json: string): string {
    if (!MAYBE_LONG.test(json)) return json;
    let isInString = false;
    const quoted = json.replace(ESCAPE_QUOTE_OR_NUMBER, (token) => {
      if (token === '"') isInString = !isInString;
      if (isInString || token === '"' || !isLong(token)) return token;
      this.numbers.add(token);
      return `"${token}"`;
    });
    for (const [, field, digits] of this.numbers.size > 0 ? json.matchAll(QUOTED_NUMBER) : [])
      if (this.numbers.has(digits)) this.texts.add(field + digits);
    return quoted;
  }

  unquote(json: string): string {
    if (this.numbers.size === 0) return json;
    return json.replace(QUOTED_NUMBER, (whole, field: string, digits: string) =>
      this.numbers.has(digits) && !this.texts.has(field + digits) ? whole.slice(0, -digits.length - 2) + digits : whole,
    );
  }
}
