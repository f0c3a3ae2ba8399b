import type { SplitBudget } from './split-budget.js';
import type { Occurrence, Slot } from './frame.js';

/** Gives words to positionals, and completes each once it is known whose it is. */
export class Positionals {
  readonly #occurrences: Occurrence[];
  readonly #splitBudget: SplitBudget;
  /** Words of `SRC... DEST`, which only the end of the line can share out. */
  #held: Occurrence[] | undefined;

  /** Completed words are added to `occurrences`. */
  constructor(occurrences: Occurrence[], splitBudget: SplitBudget) {
    this.#occurrences = occurrences;
    this.#splitBudget = splitBudget;
  }

  take(occurrence: Occurrence): void {
    const { slot } = occurrence;
    const { frame } = slot;
    if (slot === frame.afterEnd) return this.#record(occurrence);

    if (isListBeforeOthers(slot)) this.#held ??= [];
    if (this.#held) this.#held.push(occurrence);
    else this.#record(occurrence);
    // A word that is cut into too many values must not use up the turn of the next positional.
    for (let left = occurrence.inlineCount; left-- && frame.nextPositional() === slot;) frame.taken++;
  }

  /** Completes the words that were held until the end of the line. */
  end(): void {
    if (this.#held) this.#shareOut(this.#held);
    this.#held = undefined;
  }

  /** A list keeps what the positionals after it can spare. */
  #shareOut(held: readonly Occurrence[]): void {
    const { slot: list } = held[0] as Occurrence;
    const { positionals } = list.frame;
    const following = positionals.slice(positionals.indexOf(list) + 1);
    const reserved = following.reduce((sum, { argument }) => sum + argument.min, 0);
    let slot = list;
    let room = Math.max(list.argument.min, held.length - reserved);
    for (const occurrence of held) {
      if (room-- === 0) {
        slot = following.shift() as Slot;
        room = slot.argument.min - 1;
      }
      occurrence.slot = slot;
      occurrence.name = slot.argument.label;
      this.#record(occurrence);
    }
  }

  #record(occurrence: Occurrence): void {
    if (occurrence.slot.argument.spec.separator) {
      occurrence.values = this.#splitBudget.cut(String(occurrence.values[0]), occurrence.index, occurrence);
      occurrence.inlineCount = occurrence.values.length;
    }
    this.#occurrences.push(occurrence);
  }
}

function isListBeforeOthers(slot: Slot): boolean {
  const { max, min, required } = slot.argument;
  return max > min && required && slot !== slot.frame.positionals.at(-1);
}
