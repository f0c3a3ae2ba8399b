import type { Occurrence } from './frame.js';
import type { Reading } from './reading.js';

/** The parser keeps up to 400 bytes for a word or a value, however short it is, and all must fit a heap of 512 MiB. */
export const MOST_VALUES = 2 ** 20;

/** Counts the values that one scanner cuts from the words of files: the items of a list, or the options of a bundle. */
export class SplitBudget {
  /** Beyond the one value that each word is anyway. */
  used = 0;
  readonly #reading: Reading;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** Whether the word at `index` may become so many values. The first that may not is reported. */
  admits(index: number, count: number): boolean {
    const { origins } = this.#reading;
    if (count < 2 || origins?.files[index] === undefined) return true;
    if (this.used > origins.room) return false;
    this.used += count - 1;
    if (this.used > origins.room) this.#reading.report(origins.overflowAt(index));
    return this.used <= origins.room;
  }

  /** Whether the word at `index` is from a file, and an earlier one has been too many. It is not worth reading. */
  excludes(index: number): boolean {
    const { origins } = this.#reading;
    return !!origins && this.used > origins.room && origins.files[index] !== undefined;
  }

  /** The values of a word for an argument with `.split()`. One that has too many stays whole, and is refused. */
  cut(word: string, index: number, occurrence: Occurrence): string[] {
    const pieces = word.split(occurrence.slot.argument.separator);
    if (this.admits(index, pieces.length)) return pieces;
    occurrence.refused = true;
    return [word];
  }
}
