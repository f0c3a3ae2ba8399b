import { stripStyles } from '../text/escape.js';

/** Counts terminal cells. */
export interface Measure {
  /** Of one line, styled or not. */
  readonly width: (text: string) => number;
  /** Breaks one unstyled line at spaces, and inside a word only if that is wider than a row. */
  breakLine(line: string, columns: number): string[];
}

export function isAscii(text: string): boolean {
  return !/[^\0-\x7f]/.test(text);
}

const asciiMeasure: Measure = {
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

/** The width tables take longer to load than all the rest of help, so text that is known to be ASCII goes without. */
export async function measureFor(onlyAscii: boolean): Promise<Measure> {
  if (onlyAscii) return asciiMeasure;
  // One after the other: Jest cannot link two imports at once when one depends on the other.
  const { default: stringWidth } = await import('fast-string-width');
  const { wrapAnsi } = await import('fast-wrap-ansi');
  return {
    width: (text) => stringWidth(stripStyles(text)),
    // An ASCII line breaks in the same places whether or not the tables were loaded for another.
    breakLine: (line, columns) =>
      isAscii(line) ? asciiMeasure.breakLine(line, columns) : wrapAnsi(line, columns, { hard: true }).split('\n'),
  };
}
