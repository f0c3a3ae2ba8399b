import type { Argument } from '../../core/model/argument.js';
import type { Syntax } from '../../core/model/syntax.js';
import { closest } from '../../text/suggest.js';

const DASHES = /^[-\u2010-\u2015\u2212]+/;
/** What people call an option, and what a secret hardly ever is. */
const PLAIN_NAME = /^[a-z]{1,16}(?:[-_.][a-z]{1,16}|[A-Z][a-z]{2,15}){0,5}$/;
const MOST_BUNDLED = 32;

/** A word taken apart as if it were an option, however it is misspelled. */
export interface NamePart {
  /** Any dashes or either prefix. It is empty for a word that is no attempt at an option. */
  readonly prefix: string;
  readonly name: string;
  /** Where the name starts, and where a value would. The latter is past the end of a word that is only a name. */
  readonly start: number;
  readonly valueAt: number;
}

export function namePartOf(word: string, { shortNamePrefix, longNamePrefix, assignChar }: Syntax): NamePart {
  // A response file's lines may be indented.
  const typed = word.trimStart();
  const prefix =
    DASHES.exec(typed)?.[0] ?? [longNamePrefix, shortNamePrefix].find((one) => typed.startsWith(one)) ?? '';
  const start = word.length - typed.length + prefix.length;
  const name =
    word
      .slice(start)
      .split(assignChar, 1)[0]
      ?.split(/[=:\s]/, 1)[0] ?? '';
  const end = start + name.length;
  return { prefix, name, start, valueAt: end + (word.startsWith(assignChar, end) ? assignChar.length : 1) };
}

export function everyName({ longNames, shortNames, unlistedNames }: Argument): string[] {
  return [...longNames, ...shortNames, ...unlistedNames];
}

/** How much of an unknown option is surely its name: a declared one or near one, or a long one made of plain words. */
export function lengthOfName(
  { prefix, name, start, valueAt }: NamePart,
  declared: readonly Argument[],
  { shortNamePrefix: short, longNamePrefix: long }: Syntax,
): number {
  const names = declared.flatMap(everyName);
  const positive = name.replace(/^no-/, '');
  if (names.includes(name) || names.includes(positive)) return valueAt;

  // A value may be joined to a secret's name, even to a misspelled one.
  for (const secret of declared.flatMap(({ spec, longNames, unlistedNames }) =>
    spec.secret ? [...longNames, ...unlistedNames] : [],
  )) {
    const head = name.slice(0, secret.length).toLowerCase();
    if (name.length > secret.length + 1 && closest(head, [secret]).length)
      return start + secret.length - (head === secret.toLowerCase() ? 0 : 1);
  }
  const isShort = prefix === short && short !== long;
  if (closest(positive, names).length || (!isShort && PLAIN_NAME.test(name))) return valueAt;
  if (!isShort) return start;

  // The flags of a bundle, and one letter more.
  const isFlag = (letter: string): boolean =>
    declared.some(({ max, spec, shortNames }) => (!max || spec.isFlag) && shortNames.includes(letter));
  const letters = [...name.slice(0, MOST_BUNDLED)];
  const other = letters.findIndex((letter) => !isFlag(letter));
  return start + letters.slice(0, other < 0 ? undefined : other + 1).join('').length;
}
