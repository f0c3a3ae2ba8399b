import type { Kind } from '../../core/declare/kinds.js';
import { dataTypeOf } from '../../core/sources/data-type.js';
import { entriesOf, takesNumbers, wordOf } from '../../core/sources/data.js';
import { Scalar } from '../../core/sources/json-values.js';
import { phrase, type Phrase } from '../../messages/phrase.js';

/** What a parser could take for a number: a word that starts like one, between signs that no number has. */
const NUMERAL = /(?<![\w.+-])[+-]?\.?\d[\w.+-]*/g;

/** Finds the numbers in a file that an argument would not get as their writer meant them. */
export class Spellings {
  readonly #text: string;
  /** The file's spellings of each number. */
  #numerals: Map<number, Set<string>> | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  /** Why a kind must not be given a key's value, if it must not. */
  objectionTo(value: unknown, kind: Kind): Phrase | undefined {
    const leaves = leavesOf(value);
    if (takesNumbers(kind)) {
      const isAmbiguous = leaves.some((leaf) => leaf instanceof Scalar && leaf.isAmbiguous);
      return isAmbiguous ? phrase('yamlVersionsDiffer') : undefined;
    }
    const isRespelled = dataTypeOf(kind) === 'text' && leaves.some((leaf) => this.#isRespelled(leaf, kind));
    return isRespelled ? phrase('valueNeedsQuotes') : undefined;
  }

  /**
   * Whether the file has a number in some spelling, but never in the one that the kind would get: `1.10`, and no `1.1`.
   * Only an author's own parser gives a plain number. The built-in formats keep each number's spelling.
   */
  #isRespelled(leaf: unknown, { choices }: Kind): boolean {
    if (typeof leaf !== 'number' && typeof leaf !== 'bigint') return false;
    const word = String(leaf);
    // A choice that is a number has the same value in every spelling.
    if (typeof choices?.get(word) === 'number') return false;
    return (this.#numerals ??= numeralsIn(this.#text)).get(+word)?.has(word) === false;
  }
}

function leavesOf(value: unknown): unknown[] {
  if (wordOf(value) !== undefined) return [value];
  return (Array.isArray(value) ? value : (entriesOf(value)?.map(([, item]) => item) ?? [])).flatMap(leavesOf);
}

function numeralsIn(text: string): Map<number, Set<string>> {
  const numerals = new Map<number, Set<string>>();
  for (const [word] of text.matchAll(NUMERAL)) {
    const digits = word.replaceAll('_', '');
    // To YAML 1.1, a leading zero makes a number octal.
    for (const value of [+digits, /^[+-]?0[0-7]+$/.test(digits) ? parseInt(digits, 8) : NaN]) {
      if (!Number.isNaN(value)) numerals.set(value, (numerals.get(value) ?? new Set<string>()).add(word));
    }
  }
  return numerals;
}
