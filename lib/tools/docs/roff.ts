import { addressesIn } from '../../text/address.js';
import { printable } from '../../text/escape.js';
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
/** Where a line may break: before a kana or a Chinese character, unless that follows a space or an opening bracket. */
const BREAK = /(?<=[^\s([「『（【《〈])(?=[\u3041-\u3096\u30a1-\u30fa\u3400-\u9fff])/g;

/** Text on one line, with nothing in it that roff would act on or prettify. */
export function roffText(text: string): string {
  return printable(text, false)
    .replace(/\s/g, ' ')
    .replace(
      /[\\\-'"`~^]|[^\0-\x7f]/gu,
      (char) => SPECIALS[char] ?? `\\[u${char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}]`,
    );
}

/** Escaped text in which roff may also break Chinese and Japanese, which have no spaces, but not a URL or a path. */
function breakable(line: string): string {
  const addresses = addressesIn(line);
  let text = '';
  let done = 0;
  for (const { index } of line.matchAll(BREAK)) {
    if (addresses.some(({ text: address, at }) => at < index && index < at + address.length)) continue;
    text += `${roffText(line.slice(done, index))}\\:`;
    done = index;
  }
  return text + roffText(line.slice(done));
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
      ...filled(breakable(line.trimEnd()).replace(/^ +| {2,}/g, (spaces) => '\\0'.repeat(spaces.length))),
    ]),
  ]);
}
