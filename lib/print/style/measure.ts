import { stripStyles } from '../../text/escape.js';

/** Counts terminal cells. */
export interface Measure {
  /** The width of one line, styled or not. */
  readonly width: (text: string) => number;
  /** Breaks one unstyled line at spaces, and inside a word only if that is wider than a row. */
  breakLine(line: string, columns: number): string[];
}

/**
 * Whether each character is known to take one cell: ASCII, the letters of Latin, Greek and Cyrillic, dashes, quotes,
 * the euro sign and arrows.
 */
export function isNarrow(text: string): boolean {
  return !/[^\0-\x7f\xa0-\u024f\u0386-\u0482\u048a-\u04ff\u1e00-\u1eff\u2010-\u2027\u20ac\u2190-\u2193]/.test(text);
}

const narrowMeasure: Measure = {
  width: (text) => stripStyles(text).length,
  breakLine(line, columns) {
    const rows: string[] = [];
    for (let start = 0; start < line.length;) {
      const ahead = line.slice(start, start + columns + 1);
      const space = ahead.length > columns ? ahead.lastIndexOf(' ') : ahead.length;
      const length = space > 0 ? space : columns;
      rows.push(ahead.slice(0, length).trimEnd());
      for (start += length; line[start] === ' ';) start++;
    }
    return rows;
  },
};

/** Gives a function for widths. The width tables are slower to load than all of help, so narrow text skips them. */
export async function widthFor(onlyNarrow: boolean): Promise<Measure['width']> {
  if (onlyNarrow) return narrowMeasure.width;
  const { default: stringWidth } = await import('fast-string-width');
  return (text) => stringWidth(stripStyles(text));
}

/** Gives widths and the breaking of lines. For wide text, that loads one library more than `widthFor` does. */
export async function measureFor(onlyNarrow: boolean): Promise<Measure> {
  if (onlyNarrow) return narrowMeasure;
  // One after the other: Jest cannot link two imports at once when one depends on the other.
  const width = await widthFor(false);
  const { wrapAnsi } = await import('fast-wrap-ansi');
  return {
    width,
    // A narrow line breaks in the same places whether or not the tables were loaded for another.
    breakLine: (line, columns) =>
      isNarrow(line) ? narrowMeasure.breakLine(line, columns) : wrapAnsi(line, columns, { hard: true }).split('\n'),
  };
}
