import { comparable, type Syntax } from './syntax.js';

export interface KeyNames {
  readonly name: string;
  /** The spellings that work but are never shown. */
  readonly unlisted: string[];
  /** The one among them that version 0.1 gave, which is the name again where another has today's. */
  readonly former?: string | undefined;
}

/** The names that a field or a subcommand's key gives. */
export function namesFor(key: string, nameStyle?: Syntax['nameStyle']): KeyNames {
  if (nameStyle === 'verbatim' || key === key.toLowerCase()) return { name: key, unlisted: [] };
  let name = '';
  // Version 0.1 took `userIDs` for `user-i-ds`, and scripts may say so.
  let released = '';
  // A loop, because compiling a Unicode regular expression would cost more than all of a start-up's other work.
  for (let at = 0; at < key.length; at++) {
    const letter = key.charAt(at);
    const before = isUpper(letter) ? key.charAt(at - 1) : '';
    const followsWord = before && (isLower(before) || isDigit(before));
    const followsAcronym = before && isUpper(before) && isLower(key.charAt(at + 1));
    name += followsWord || (followsAcronym && !isSuffix(key, at + 1)) ? `-${letter}` : letter;
    released += followsWord || followsAcronym ? `-${letter}` : letter;
  }
  const former = released === name ? undefined : released.toLowerCase();
  const unlisted = former ? [former] : [];
  if (nameStyle === 'both') unlisted.push(key);
  return { name: name.toLowerCase(), unlisted, former };
}

/** Gives an option or a subcommand its name of version 0.1, if another has the name that its key gives today. */
export function withOldNameOnClash<T extends { readonly unlistedNames: readonly string[] }>(
  named: T,
  key: string,
  otherNames: () => readonly string[],
  syntax: Syntax,
  rename: (name: string) => Partial<T>,
): T {
  const { name, former } = namesFor(key, syntax.nameStyle);
  if (!former || !otherNames().some((other) => comparable(other, syntax) === comparable(name, syntax))) return named;
  return { ...named, ...rename(former), unlistedNames: named.unlistedNames.filter((other) => other !== former) };
}

/** The name that stands for an argument in a sentence: `--env`, `-a`, or for a positional its `label`. */
export function mainName(
  { longNames, shortNames }: Readonly<Record<'longNames' | 'shortNames', readonly string[]>>,
  label: string,
  syntax: Pick<Syntax, 'longNamePrefix' | 'shortNamePrefix'>,
): string {
  if (longNames[0] !== undefined) return syntax.longNamePrefix + longNames[0];
  return shortNames[0] === undefined ? label : syntax.shortNamePrefix + shortNames[0];
}

/** The `s` of `URLs` and the `v` of `IPv6` belong to the acronym before them. */
function isSuffix(key: string, at: number): boolean {
  const next = key.charAt(at + 1);
  return key[at] === 's' ? !isLower(next) : key[at] === 'v' && isDigit(next);
}

export function isLower(letter: string): boolean {
  return letter !== letter.toUpperCase();
}

function isUpper(letter: string): boolean {
  return letter !== letter.toLowerCase();
}

function isDigit(letter: string): boolean {
  return letter >= '0' && letter <= '9';
}

/** The whole code point at a position. */
export function letterAt(word: string, at: number): string {
  return word.slice(at, at + ((word.codePointAt(at) ?? 0) > 0xffff ? 2 : 1));
}
