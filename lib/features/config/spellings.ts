import type { Kind } from '../../core/declare/kinds.js';
import { entriesOf, takesNumbers, wordOf } from '../../core/sources/data.js';

/** What a parser could take for a number: a word that starts like one, between signs that no number has. */
const NUMERAL = /(?<![\w.+-])[+-]?\.?\d[\w.+-]*/g;
/** A key can stand in any number of sections. */
const MOST_PLACES = 20;

interface Numeral {
  readonly at: number;
  readonly text: string;
}

/**
 * Tells from a file's text whether a parser has changed how a value is written, as from `1.10` to 1.1 or from `no` to
 * `false`. The format is not known, so this goes by the words of the text alone.
 */
export class Spellings {
  readonly #text: string;
  /** By each value that they could stand for. */
  #numerals: Map<number, Numeral[]> | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  /** Whether a kind gets each item of a key's value as the file has it, or does not mind. */
  areKept(key: string, value: unknown, kind: Kind): boolean {
    if (takesNumbers(kind)) return true;
    const counts = new Map<string, number>();
    const others = new Set<string>();
    for (const item of (entriesOf(value)?.map(([, inner]) => inner) ?? [value]).flat(2)) {
      const word = wordOf(item);
      if (word === undefined) continue;
      if (typeof item === 'number' || typeof item === 'bigint') {
        // A choice of numbers is the same however it is written.
        if (typeof kind.choices?.get(word) !== 'number') counts.set(word, (counts.get(word) ?? 0) + 1);
      } else if ((typeof item === 'boolean' || item instanceof Date) && isText(kind)) others.add(word);
    }
    let places: number[] | undefined;
    const placesOfKey = (): number[] => (places ??= this.#placesOf(key));
    return (
      [...others].every((word) => this.#text.includes(word)) &&
      [...counts].every(([word, count]) => this.#hasNumber(word, count, placesOfKey))
    );
  }

  #hasNumber(word: string, count: number, placesOfKey: () => number[]): boolean {
    const numerals = (this.#numerals ??= numeralsIn(this.#text)).get(+word) ?? [];
    const isSame = ({ text }: Numeral): boolean => text === word;
    if (!numerals.some(isSame)) return false;
    if (numerals.every(isSame)) return true;
    // The file has the number in two spellings, so those that follow the key decide.
    const follow = (place: number): Numeral[] => numerals.filter(({ at }) => at > place).slice(0, count);
    return placesOfKey().length > 0 && placesOfKey().every((place) => follow(place).every(isSame));
  }

  #placesOf(key: string): number[] {
    const text = this.#text;
    const places: number[] = [];
    for (let at = -1; places.length < MOST_PLACES && key && (at = text.indexOf(key, at + 1)) >= 0;) {
      const end = at + key.length;
      const isWhole = !/[\w-]/.test(text.charAt(at - 1) + text.charAt(end));
      const isComment = /(?:^|\n)[ \t]*(?:#|;|\/\/).*$/.test(text.slice(Math.max(at - 200, 0), at));
      if (isWhole && !isComment) places.push(end - 1);
    }
    return places;
  }
}

/** Whether the word itself is the value, as for a string or a path. */
function isText({ isOpaque, choices, schema, completer }: Kind): boolean {
  return !isOpaque && !choices && (!schema || typeof completer === 'string');
}

function numeralsIn(text: string): Map<number, Numeral[]> {
  const numerals = new Map<number, Numeral[]>();
  for (const { 0: word, index: at } of text.matchAll(NUMERAL)) {
    const digits = word.replaceAll('_', '');
    // To YAML 1.1, a leading zero makes a number octal.
    for (const value of new Set([+digits, /^[+-]?0[0-7]+$/.test(digits) ? parseInt(digits, 8) : NaN])) {
      if (Number.isNaN(value)) continue;
      const same = numerals.get(value) ?? [];
      same.push({ at, text: word });
      numerals.set(value, same);
    }
  }
  return numerals;
}
