/** Measures text. Fonts arrive as they were written, so they may hold `var()`. */
export interface TextMeasurer {
  width(text: string, font: string): number;
  lineHeight(font: string): number;
}

/** The size in pixels that a CSS font gives, or the theme's if it gives none that can be read without a browser. */
export function fontSize(font: string): number {
  const match = /([\d.]+)(px|pt)/.exec(font);
  return match ? Number(match[1]) * (match[2] === 'pt' ? 4 / 3 : 1) : 14;
}

/** The height of a line of text of the given size. */
export function lineHeightFor(size: number): number {
  return Math.round(size * 1.3);
}

/** Stands in where there is no canvas, by giving every character an average width. */
export const ESTIMATING_MEASURER: TextMeasurer = {
  width: (text, font) => text.length * fontSize(font) * 0.55,
  lineHeight: (font) => lineHeightFor(fontSize(font)),
};

let graphemes: Intl.Segmenter | undefined;

/** Breaks text at its line breaks, and wherever a line would be wider than `room`: at a space if there is one. */
export function breakLines(text: string, room: number, widthOf: (text: string) => number): string[] {
  const lines: string[] = [];
  const fits = (line: string) => room === Infinity || widthOf(line.trimEnd()) <= room + 0.01;
  for (const paragraph of text.split(/\r\n?|\n/)) {
    let line = '';
    const append = (piece: string) => {
      if (line !== '' && !fits(line + piece)) {
        lines.push(line.trimEnd());
        line = '';
      }
      line += piece;
    };
    for (const word of fits(paragraph) ? [paragraph] : paragraph.split(/(?<=[ \t-])(?![ \t])/)) {
      if (fits(word)) append(word);
      else for (const { segment } of (graphemes ??= new Intl.Segmenter()).segment(word)) append(segment);
    }
    lines.push(line);
  }
  return lines;
}
