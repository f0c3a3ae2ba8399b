import { printable } from '../text/escape.js';
import { paragraphsOf } from './paragraphs.js';

const SPECIALS: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '~': '\\(ti',
  '^': '\\(ha',
};
/** mandoc asks for source lines of at most 80 bytes. */
const LONGEST_LINE = 76;

/** Text on one line, with nothing in it that roff would act on or prettify. */
export function roffText(text: string): string {
  return printable(text, false)
    .replace(/\s/g, ' ')
    .replace(
      /[\\\-'"`~^]|[^\0-\x7f]/gu,
      (char) => SPECIALS[char] ?? `\\[u${char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}]`,
    );
}

/** Escaped text as source lines that roff fills into one. */
export function filled(escaped: string): string[] {
  const lines: string[] = [];
  for (const word of escaped.split(' ').filter(Boolean)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < LONGEST_LINE) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map((line) => (line.startsWith('.') ? `\\&${line}` : line));
}

/** An author's text with its line breaks and indentation. `macro` starts each further paragraph. */
export function paragraphs(text: string, macro: '.PP' | '.IP'): string[] {
  return paragraphsOf(text).flatMap((lines, at) => [
    ...(at ? [macro] : []),
    ...lines.flatMap((line, row) => [
      ...(row ? ['.br'] : []),
      // `\0` is a space that roff neither stretches nor drops.
      ...filled(roffText(line.trimEnd()).replace(/^ +| {2,}/g, (spaces) => '\\0'.repeat(spaces.length))),
    ]),
  ]);
}
