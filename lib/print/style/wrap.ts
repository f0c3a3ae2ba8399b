import { addressesIn } from '../../text/address.js';
import { STYLE_CODE } from '../../text/escape.js';
import { expandTabs } from '../../text/tabs.js';
import type { Measure } from './measure.js';

const RESET = '\x1b[0m';
const END_OF_LINK = '\x1b]8;;\x07';

/**
 * Wraps text and keeps its line breaks and indentation. The breaks are found in the text without its styles, which
 * are then put back, so styled and plain output always agree and no style runs on into the next row's margin.
 */
export function wrap(text: string, columns: number, measure: Measure): string[] {
  const styles = new StyleRestorer(expandTabs(text, measure.width));
  const rows: string[] = [];
  for (const line of styles.plain.split('\n')) {
    const body = line.trim();
    const half = Math.floor(columns / 2);
    const fits = measure.width(line.trimEnd()) <= columns;
    const indent = Math.min(line.length - line.trimStart().length, fits ? columns : half);
    // Further rows of a list item line up with its text.
    const hang = Math.min(indent + (/^(?:[-*]|\d+\.) /.exec(body)?.[0].length ?? 0), half);
    const pieces = fits ? [body] : breakAroundAddresses(body, columns - hang, measure);
    pieces.forEach((piece, at) => rows.push(piece ? ' '.repeat(at ? hang : indent) + styles.restore(piece) : ''));
  }
  return rows;
}

/** Breaks a line anywhere but in a URL or a path. An address that is too wide gets a row of its own. */
function breakAroundAddresses(line: string, columns: number, measure: Measure): string[] {
  const broken = (text: string): string[] => (text.trim() ? measure.breakLine(text.trim(), columns) : []);
  const rows: string[] = [];
  let done = 0;
  for (const { text, at } of addressesIn(line)) {
    // Only a word that is wider than a row is ever cut.
    const start = line.lastIndexOf(' ', at) + 1;
    const end = line.indexOf(' ', at);
    if (measure.width(line.slice(start, end < 0 ? undefined : end)) <= columns) continue;
    rows.push(...broken(line.slice(done, at)), text);
    done = at + text.length;
  }
  return [...rows, ...broken(line.slice(done))];
}

/** Takes a text's style codes out, and puts them back on successive pieces of it. */
class StyleRestorer {
  readonly plain: string;
  readonly #codes: { readonly at: number; readonly code: string }[] = [];
  #active: string[] = [];
  #nextCode = 0;
  #position = 0;

  constructor(text: string) {
    const codes = text.match(STYLE_CODE) ?? [];
    let plain = '';
    text.split(STYLE_CODE).forEach((part, index) => {
      // fast-wrap-ansi returns this form, and its pieces have to be found again.
      plain += part.normalize();
      const code = codes[index];
      if (code) this.#codes.push({ at: plain.length, code });
    });
    this.plain = plain;
  }

  restore(piece: string): string {
    const start = this.#codes.length ? this.plain.indexOf(piece, this.#position) : -1;
    if (start < 0) return piece;
    const end = (this.#position = start + piece.length);
    let styled = '';
    let copied = start;
    for (let next; (next = this.#codes[this.#nextCode]) && next.at <= start; this.#nextCode++) this.#apply(next.code);
    styled += this.#active.join('');
    for (let next; (next = this.#codes[this.#nextCode]) && next.at <= end; this.#nextCode++) {
      styled += this.plain.slice(copied, next.at) + next.code;
      copied = next.at;
      this.#apply(next.code);
    }
    const closers = new Set(this.#active.map((code) => (closerOf(code) === END_OF_LINK ? END_OF_LINK : RESET)));
    return styled + this.plain.slice(copied, end) + [...closers].join('');
  }

  #apply(code: string): void {
    const closer = closerOf(code);
    const isCloser = code === closer || code === '\x1b[m' || code === '\x1b]8;;\x1b\\';
    const ends = (open: string): boolean =>
      closerOf(open) === closer || (closer === RESET && closerOf(open) !== END_OF_LINK);
    this.#active = this.#active.filter((open) => (isCloser ? !ends(open) : open !== code));
    if (!isCloser) this.#active.push(code);
  }
}

/** The code that ends what this code begins. A closing code gives itself. */
function closerOf(code: string): string {
  if (code.startsWith('\x1b]')) return END_OF_LINK;
  const number = parseInt(code.slice(2)) || 0;
  const tens = Math.floor(number / 10);
  if (tens === 3 || tens === 9) return '\x1b[39m';
  if (tens === 4 || tens === 10) return '\x1b[49m';
  return `\x1b[${number === 1 ? 22 : number && number < 10 ? number + 20 : tens === 2 ? number : 0}m`;
}
