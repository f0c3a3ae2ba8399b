import { phrase } from '../../messages/phrase.js';
import { Invalid } from '../declare/kinds.js';
import { hasValue } from '../model/argument.js';
import { emptyValue, freshCopy } from '../model/defaults.js';
import { convert, refusalFor } from './conversion.js';
import type { Occurrence, Slot } from './frame.js';
import type { Reading } from './reading.js';
import { redeclaredSlots, shareWith } from './shared-options.js';
import { untilDone, type Waiting } from './suspend.js';

/** Carries out a callback, `--help` or `--version`. */
export type Effect = (occurrence: Occurrence) => Waiting;

/** Turns occurrences into values, in order, whatever source they are from. */
export class Binder {
  /** The exit code, set by an effect that ends the reading. */
  forcedExit: number | undefined;
  readonly #reading: Reading;
  readonly #effect: Effect | undefined;
  /** The next occurrence, and the next of its values; -1 before it has begun. */
  #next = 0;
  #at = -1;

  constructor(reading: Reading, effect: Effect | undefined) {
    this.#reading = reading;
    this.#effect = effect;
  }

  /** Whether there are occurrences to bind. */
  get isBehind(): boolean {
    return this.#next < this.#reading.occurrences.length && this.forcedExit === undefined;
  }

  /** Binds them up to the first promise, which it returns. */
  drain(): Waiting {
    const { occurrences } = this.#reading;
    while (this.isBehind) {
      const occurrence = occurrences[this.#next] as Occurrence;
      if (this.#at < 0) {
        this.#at = occurrence.refused || occurrence.form === 'folded' ? Infinity : 0;
        begin(occurrence);
      }
      while (this.#at < occurrence.values.length) {
        const converting = this.#bind(occurrence, this.#at++);
        if (converting) return converting;
      }
      this.#next++;
      this.#at = -1;
      const acting = hasValue(occurrence.slot.argument) || occurrence.refused ? undefined : this.#effect?.(occurrence);
      if (acting) return acting;
    }
    return undefined;
  }

  /** Binds them all, for each command that has their option. */
  drainAll(): Waiting {
    return untilDone(() => this.drain() ?? this.#share());
  }

  #share(): Waiting {
    const { scope, occurrences } = this.#reading;
    if (!scope.innermost.redeclares) return undefined;
    for (const slot of redeclaredSlots(scope.innermost)) shareWith(slot, occurrences, this.#reading);
    return this.drain();
  }

  #bind(occurrence: Occurrence, at: number): Waiting {
    const input = occurrence.values[at];
    const key = occurrence.keys?.[at];
    const isPair = occurrence.slot.argument.spec.collection === 'map' && key === undefined;
    return isPair ? this.#bindPair(occurrence, at, input as string) : this.#convert(occurrence, at, key, input);
  }

  #bindPair(occurrence: Occurrence, at: number, pair: string): Waiting {
    const { assignKeyValueChar: joint } = this.#reading.scope.syntax;
    const cut = pair.indexOf(joint);
    if (cut < 1) return this.#store(occurrence, at, undefined, new Invalid(phrase('expectedPair', { joint })));
    return this.#convert(occurrence, at, pair.slice(0, cut), pair.slice(cut + joint.length));
  }

  #convert(occurrence: Occurrence, at: number, key: string | undefined, input: unknown): Waiting {
    const { spec } = occurrence.slot.argument;
    const value = convert(spec, input, this.#reading.surroundings, occurrence.form === 'converted', occurrence.source);
    if (value instanceof Promise) return value.then((settled) => this.#store(occurrence, at, key, settled));
    return this.#store(occurrence, at, key, value);
  }

  #store(occurrence: Occurrence, at: number, key: string | undefined, value: unknown): undefined {
    let refusal = value instanceof Invalid ? value : undefined;
    try {
      if (!refusal) add(occurrence.slot, key, value);
    } catch (error) {
      refusal = refusalFor(error);
    }
    if (!refusal) return;
    occurrence.refused = true;
    this.#reading.report({ code: 'invalid-value', occurrence, at, reason: refusal.reason });
  }
}

function begin(occurrence: Occurrence): void {
  const { slot, form, values } = occurrence;
  const { spec } = slot.argument;
  // What `--no-name` gives, or `true` for a list that stood alone, cannot be added to.
  const isFresh = !slot.last || slot.last.form === 'negated' || (slot.value === true && !spec.fold);
  if (isFresh) slot.value = emptyValue(spec);
  slot.last = occurrence;
  slot.count += values.length;

  if (form === 'bare') addWhole(slot, freshCopy((occurrence.preset ?? spec.bare)?.value, spec), isFresh);
  else if (form === 'negated') slot.value = freshCopy(spec.negated?.value, spec);
  else if (form === 'folded') slot.value = values[0];
  else if (spec.collection === 'count') slot.value = (slot.value as number) + 1;
  else if (spec.collection === 'lists' && (values.length || !occurrence.source)) (slot.value as unknown[][]).push([]);
}

function add(slot: Slot, key: string | undefined, value: unknown): void {
  const { fold, collection } = slot.argument.spec;
  if (fold) slot.value = fold.step(slot.value, value);
  else if (collection === 'list') (slot.value as unknown[]).push(value);
  else if (collection === 'lists') (slot.value as unknown[][]).at(-1)?.push(value);
  else if (collection === 'map') (slot.value as Map<unknown, unknown>).set(key, value);
  else slot.value = value;
}

/** Adds what `.allowNoValue()` declares, which has the type of the whole field. */
function addWhole(slot: Slot, whole: unknown, isFresh: boolean): void {
  const { fold, collection } = slot.argument.spec;
  if (fold || collection === 'single') slot.value = whole;
  else if (whole === true) slot.value = isFresh || slot.value;
  else if (collection === 'map') for (const [key, value] of whole as Map<string, unknown>) add(slot, key, value);
  else for (const item of [whole].flat()) (slot.value as unknown[]).push(item);
}
