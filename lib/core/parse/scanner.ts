import { hasValue } from '../model/argument.js';
import { hasPrefix } from '../model/syntax.js';
import { occurrenceOf, type Frame, type Occurrence, type Slot } from './frame.js';
import { isNegativeNumber, mayAwaitValue, readOptionWord, type OptionWord } from './option-word.js';
import type { Reading } from './reading.js';
import type { Choice } from './scope.js';

/**
 * Decides what each word is, left to right. It converts nothing and calls none of the author's code, except to load
 * a lazy command.
 */
export class Scanner {
  /** The position of the next word. */
  index = 0;
  /** Whether `--` has been read. */
  namesEnded = false;
  /** The option that may take the next word. */
  open: Occurrence | undefined;
  /** The `rest()` or `afterEnd()` that takes every further word. */
  rest: Slot | undefined;
  /** The position of an unknown word `help`, where a subcommand could have been named. */
  helpAt: number | undefined;
  readonly #reading: Reading;
  /** Words of `SRC... DEST`, which only the end of the line can share out. */
  #held: Occurrence[] | undefined;
  #paused = false;
  /** For `optionsBeforeCommand`: the positions of names that have been chosen early, and who has looked for one. */
  #named: number[] | undefined;
  #lookedAhead: Frame | undefined;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /**
   * Reads to the end of the words, or just past an option with an effect (a callback, `--help`), which must happen
   * before more is read. Returns a promise if it has to wait for a lazy command; call it again after that.
   */
  scan(): Promise<unknown> | undefined {
    const { words } = this.#reading;
    this.#paused = false;
    while (this.index < words.length && !this.#paused) {
      const word = words[this.index] as string;
      if (this.#named?.includes(this.index)) {
        if (this.open) this.#close(this.open);
        this.index++;
        continue;
      }
      const loading = this.open ? this.#offer(word, this.open) : this.#read(word);
      if (loading) return loading;
    }
    return undefined;
  }

  /** Completes what the last word left open. */
  end(): void {
    if (this.open) this.#close(this.open);
    if (this.#held) this.#shareOut(this.#held);
    this.#held = undefined;
  }

  /** Gives the open option one more value, or closes it and leaves the word to be read again. */
  #offer(word: string, open: Occurrence): Promise<unknown> | undefined {
    const { scope } = this.#reading;
    const { min, max, spec, variadic } = open.slot.argument;
    const isNeeded = open.values.length < min;
    let takes = !this.#endsNames(word);
    if (takes && hasPrefix(word, scope.syntax)) {
      const isNumber = isNegativeNumber(word);
      takes = isNeeded || isNumber;
      const option = takes ? readOptionWord(word, this.index, scope) : undefined;
      const unloaded = takes && !option?.whole && !isNumber && scope.unloadedDefault();
      if (unloaded) return scope.load(unloaded);
      takes &&= !option || option.leftover !== undefined;
    }
    if (takes && !isNeeded) {
      const destination = scope.route(word);
      takes = !(destination && 'entry' in destination) && (spec.follows === 'any' || !!spec.kind.words?.includes(word));
    }

    if (takes && spec.separator) addPieces(open, word.split(spec.separator), this.index);
    else if (takes) open.values.push(word);
    if (takes) this.index++;
    const isGreedy = variadic && !open.inlineCount;
    if (!takes || open.values.length >= (isGreedy ? max : min)) this.#close(open);
    return undefined;
  }

  #read(word: string): Promise<unknown> | undefined {
    const { scope } = this.#reading;
    if (this.#endsNames(word)) return this.#endNames(word);
    if (this.rest) return this.#takePositional(word, this.rest);

    const isNamed = !this.namesEnded && hasPrefix(word, scope.syntax);
    const option = isNamed ? readOptionWord(word, this.index, scope) : undefined;
    const looking = isNamed && scope.syntax.optionsBeforeCommand && this.#lookAhead(option);
    if (looking) return looking;
    if (option && option.leftover === undefined && (option.whole || !scope.unloadedDefault())) {
      return this.#takeOptions(option);
    }

    const isValue = !isNamed || isNegativeNumber(word);
    const destination = scope.route(isValue && !this.namesEnded ? word : undefined);
    const unloaded = (!destination || !isValue) && scope.unloadedDefault();
    if (unloaded) return scope.load(unloaded);
    if (destination && 'entry' in destination) return this.#enter(destination);
    if (destination && (destination.argument.spec.takesRest || (isValue && !this.#isValueOfUnknown()))) {
      return this.#takePositional(word, destination);
    }
    if (option && !isValue) return this.#takeOptions(option);
    if (word === 'help' && !this.namesEnded && scope.innermost.model.subcommands) this.helpAt ??= this.index;
    this.#reject(word);
    this.index++;
    return undefined;
  }

  /** An option that no chosen command has may belong to one that is named later. Each command looks once. */
  #lookAhead(option: OptionWord | undefined): Promise<unknown> | undefined {
    const { innermost, preloaded } = this.#reading.scope;
    const isKnown = option?.whole && innermost.path.includes(option.occurrences[0]?.slot.frame as Frame);
    if (isKnown || preloaded || !innermost.model.subcommands || this.#lookedAhead === innermost) return undefined;
    this.#lookedAhead = innermost;
    return import('./early-options.js').then(({ chooseAhead }) =>
      chooseAhead(this.#reading, this.index, (this.#named ??= [])),
    );
  }

  #endsNames(word: string): boolean {
    return word === this.#reading.scope.syntax.endOfNamedArgs && word !== '' && !this.namesEnded;
  }

  #endNames(word: string): Promise<unknown> | undefined {
    const { scope } = this.#reading;
    // No subcommand can be named from here on, so the `Default`s are as good as chosen.
    const unloaded = !scope.preloaded && scope.unloadedDefault();
    if (unloaded) return scope.load(unloaded);
    const afterEnd = scope.endOfDefaults().path.findLast((frame) => frame.afterEnd)?.afterEnd;
    if (this.rest && !afterEnd) return this.#takePositional(word, this.rest);
    this.rest = afterEnd;
    this.namesEnded = true;
    this.index++;
    return undefined;
  }

  /** Whether the word before is an unknown option whose value `unrecognized({ withValues: true })` would keep. */
  #isValueOfUnknown(): boolean {
    const { scope, unrecognized, unrecognizedAt } = this.#reading;
    return (
      unrecognizedAt.at(-1) === this.index - 1 &&
      scope.has('keepsValues', scope.endOfDefaults()) &&
      mayAwaitValue(unrecognized.at(-1) as string, scope.syntax)
    );
  }

  #reject(word: string): void {
    this.#reading.unrecognized.push(word);
    this.#reading.unrecognizedAt.push(this.index);
  }

  #enter(choice: Choice): Promise<unknown> | undefined {
    const { scope } = this.#reading;
    const child = scope.childOf(choice.frame, choice.entry);
    this.index++;
    if (!child) return scope.load(choice).then((loaded: Frame) => scope.choose(loaded));
    scope.choose(child);
    return undefined;
  }

  #takeOptions({ occurrences, leftover }: OptionWord): undefined {
    for (const occurrence of occurrences) {
      const { slot, form, values, inlineCount } = occurrence;
      const { min, max, spec } = slot.argument;
      this.#reading.scope.choose(slot.frame);
      const wantsMore = spec.follows !== 'none' && form === 'words' && (inlineCount ? values.length < min : max > 0);
      if (wantsMore && occurrence === occurrences.at(-1) && leftover === undefined) this.open = occurrence;
      else this.#close(occurrence);
    }
    if (leftover !== undefined) this.#reject(leftover);
    this.index++;
  }

  #close(occurrence: Occurrence): void {
    const { argument } = occurrence.slot;
    const count = occurrence.values.length;
    const { min, max } = occurrence.form === 'negated' ? { min: 0, max: 0 } : argument;
    const code = count < min ? 'missing-value' : count > max && (max ? 'too-many-values' : 'unexpected-value');
    if (code) {
      this.#reading.report({ code, occurrence, count });
      occurrence.refused = true;
    } else if (!count && occurrence.form === 'words' && (occurrence.preset ?? argument.spec.bare)) {
      occurrence.form = 'bare';
    }
    this.#reading.occurrences.push(occurrence);
    this.open = undefined;
    this.#paused ||= !hasValue(argument);
  }

  #takePositional(word: string, slot: Slot): undefined {
    const { frame, argument } = slot;
    const occurrence = occurrenceOf(slot, argument.label, this.index++);
    occurrence.values = [word];
    occurrence.inlineCount = 1;
    this.#reading.scope.choose(frame);
    if (slot === frame.afterEnd) return this.#record(occurrence);

    if (argument.max > argument.min && slot !== frame.positionals.at(-1) && argument.required) this.#held ??= [];
    if (this.#held) this.#held.push(occurrence);
    else this.#record(occurrence);
    // A word that is cut into too many values must not use up the turn of the next positional.
    for (let left = occurrence.inlineCount; left-- && frame.nextPositional() === slot;) frame.taken++;
    const next = frame.nextPositional();
    if (next?.argument.spec.takesRest) this.rest = next;
  }

  /** Completes a positional's word, once it is known whose it is. */
  #record(occurrence: Occurrence): undefined {
    const { separator } = occurrence.slot.argument.spec;
    if (separator) occurrence.inlineCount = (occurrence.values = String(occurrence.values[0]).split(separator)).length;
    this.#reading.occurrences.push(occurrence);
  }

  /** The list keeps what the positionals after it can spare. */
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
}

/** Adds the values that one word after an option was cut into. */
function addPieces(open: Occurrence, pieces: readonly string[], index: number): void {
  open.wordIndexes ??= open.values.map(() => open.index);
  for (const piece of pieces) {
    open.values.push(piece);
    open.wordIndexes.push(index);
  }
}
