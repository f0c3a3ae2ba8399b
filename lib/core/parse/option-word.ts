import { letterAt } from '../model/names.js';
import { hasPrefix, type Syntax } from '../model/syntax.js';
import { MOST_VALUES } from './split-budget.js';
import type { Occurrence } from './frame.js';
import type { Reading } from './reading.js';
import type { Scope } from './scope.js';

/** The options that one word spells. */
export interface OptionWord {
  readonly occurrences: readonly Occurrence[];
  /** Whether a whole name matched, as opposed to the word's first letters. */
  readonly whole: boolean;
  /** The end of a bundle, from its first unknown letter, with a prefix. */
  readonly leftover: string | undefined;
}

/** Reads a word that starts with a prefix. It changes nothing, so it also answers "would this be an option?". */
export function readOptionWord(word: string, index: number, scope: Scope): OptionWord | undefined {
  const { assignChar, shortNamePrefix: short, longNamePrefix: long } = scope.syntax;
  const cut = word.indexOf(assignChar, word.startsWith(long) ? long.length : short.length);
  const named = scope.findOption(cut < 0 ? word : word.slice(0, cut), index);
  if (named) {
    if (cut >= 0) assign(named, word, cut + assignChar.length, true);
    return { occurrences: [named], whole: true, leftover: undefined };
  }
  if (!word.startsWith(short) || (long.length > short.length && word.startsWith(long))) return undefined;
  return readLetters(word, index, scope);
}

/** Reads a word as short options, the last of which may have its value there too. */
function readLetters(word: string, index: number, scope: Scope): OptionWord | undefined {
  const { assignChar, shortNamePrefix: short, bundling, preferBundles } = scope.syntax;
  const occurrences: Occurrence[] = [];
  for (let at = short.length; at < word.length;) {
    const letter = letterAt(word, at);
    // Only a file can hold so long a bundle, which is refused without the rest.
    const occurrence = occurrences.length <= MOST_VALUES && findLetter(letter, index, scope);
    if (!occurrence)
      return occurrences.length ? { occurrences, whole: false, leftover: short + word.slice(at) } : undefined;
    occurrences.push(occurrence);
    at += letter.length;
    if (at === word.length) break;

    const { min, max, spec } = occurrence.slot.argument;
    // A secret that was read as letters would be shown in an error.
    const yields = preferBundles && !min && !spec.secret && findLetter(letterAt(word, at), index, scope);
    if (word.startsWith(assignChar, at)) assign(occurrence, word, at + assignChar.length, true);
    else if (max > 0 && !spec.isFlag && !yields) assign(occurrence, word, at, !!spec.separator);
    else if (bundling) continue;
    else return undefined;
    break;
  }
  return { occurrences, whole: false, leftover: undefined };
}

function findLetter(letter: string, index: number, scope: Scope): Occurrence | undefined {
  const name = scope.syntax.shortNamePrefix + letter;
  // Without this, `-v-` would look up `--`.
  return name === scope.syntax.longNamePrefix ? undefined : scope.findOption(name, index);
}

function assign(occurrence: Occurrence, word: string, at: number, cuts: boolean): void {
  const { separator } = occurrence.slot.argument;
  const text = word.slice(at);
  occurrence.values = cuts && separator && !occurrence.keys ? text.split(separator) : [text];
  occurrence.inlineCount = occurrence.values.length;
  occurrence.inlineAt = at;
}

/** Whether an unknown word looks like an option without its value: `--env` or `-e`, but not `--no-env` or `-O2`. */
export function mayAwaitValue(word: string, syntax: Syntax): boolean {
  const { assignChar, shortNamePrefix: short, longNamePrefix: long } = syntax;
  if (!hasPrefix(word, syntax) || word.includes(assignChar)) return false;
  return word.startsWith(long) ? !word.startsWith('no-', long.length) : /^[a-z]+$/i.test(word.slice(short.length));
}

export function isNegativeNumber(word: string): boolean {
  const first = word.charAt(1);
  return first <= '9' && first >= '.' && /^-(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(word);
}

/** What the word at this position spells, if it has the prefix of an option. */
export function optionAt({ scope, words }: Reading, index: number): OptionWord | undefined {
  const word = words[index] as string;
  return hasPrefix(word, scope.syntax) ? readOptionWord(word, index, scope) : undefined;
}

/** Whether a word spells options to its last letter. */
export function isAllOptions(option: OptionWord | undefined): option is OptionWord {
  return !!option && option.leftover === undefined;
}
