import { liftsRequirements } from '../declare/meta.js';
import { hasValue } from '../model/argument.js';
import { hasPrefix } from '../model/syntax.js';
import { EarlyOptions } from './early-options.js';
import { arityOf, type Frame, occurrenceOf, type Occurrence, type Slot } from './frame.js';
import { isAllOptions, isNegativeNumber, mayAwaitValue, readOptionWord, type OptionWord } from './option-word.js';
import { Positionals } from './positionals.js';
import type { Reading } from './reading.js';
import { collectorsOf } from './requirements.js';
import type { Choice } from './scope.js';
import { SplitBudget } from './split-budget.js';
import { standaloneCommandNamedBy } from './standalone-command.js';
import type { Waiting } from './suspend.js';

/**
 * Decides what each word is, left to right. It converts nothing and calls none of the author's code, except to load
 * a lazy command.
 */
export class Scanner {
  /** The position of the next word. */
  index = 0;
  /** Whether `--` has been read, or a `rest({ everything: true })` has begun. */
  namesEnded = false;
  /** The option that may take the next word. */
  open: Occurrence | undefined;
  /** The `rest()` or `afterEnd()` that takes every further word. */
  rest: Slot | undefined;
  /** The position of an unknown word `help`, where a subcommand could have been named. */
  helpAt: number | undefined;
  /** Whether that word was the only unknown one before the name of a subcommand, and no parent collects such words. */
  isHelpBeforeName = false;
  /** Whether it has stopped after an option with an effect (a callback, `--help`), which comes before further words. */
  isAtEffect = false;
  declare readonly splitBudget: SplitBudget;
  readonly #reading: Reading;
  readonly #positionals: Positionals;
  readonly #early: EarlyOptions | undefined;

  constructor(reading: Reading) {
    this.#reading = reading;
    this.splitBudget = new SplitBudget(reading);
    this.#positionals = new Positionals(reading.occurrences, this.splitBudget);
    if (reading.scope.syntax.optionsBeforeCommand) this.#early = new EarlyOptions(this, reading);
    if (!reading.scope.innermost.parent) this.begin(reading.scope.innermost);
  }

  /** Another scanner, at the same word of another reading. */
  continuedIn(reading: Reading): Scanner {
    return Object.assign(new Scanner(reading), { index: this.index });
  }

  get hasWords(): boolean {
    return this.index < this.#reading.words.length;
  }

  /** Reads to the end of the words, or to an effect. It also stops to wait for a lazy command. */
  scan(): Waiting {
    const { words } = this.#reading;
    this.isAtEffect = false;
    while (this.index < words.length && !this.isAtEffect) {
      if (this.#early?.passChosenName()) continue;
      if (this.splitBudget.used && this.splitBudget.excludes(this.index)) {
        this.index++;
        continue;
      }
      const word = words[this.index] as string;
      const loading = this.open ? this.offer(word, this.open) : this.#read(word);
      if (loading) return loading;
    }
    return undefined;
  }

  /** Completes what the last word left open. */
  end(): void {
    this.closeOpenOption();
    this.#positionals.end();
  }

  /** Chooses the command whose own words begin here. If it takes them all, no further word is a name. */
  begin(frame: Frame): undefined {
    this.#reading.scope.choose(frame);
    const first = frame.positionals[0];
    if (!first?.argument.spec.takesEverything) return;
    this.rest = first;
    this.namesEnded = true;
  }

  closeOpenOption(): void {
    if (this.open) this.#close(this.open);
  }

  /** Gives the open option one more value, or closes it and leaves the word to be read again. */
  offer(word: string, open: Occurrence): Waiting {
    const { scope } = this.#reading;
    const { spec, variadic } = open.slot.argument;
    const { min, max } = arityOf(open);
    const isNeeded = open.values.length < min;
    if (this.endsNames(word)) return this.#close(open);

    if (hasPrefix(word, scope.syntax)) {
      const isNumber = isNegativeNumber(word);
      if (!isNeeded && !isNumber) return this.#close(open);
      const option = readOptionWord(word, this.index, scope);
      // A lazy `Default` may have an option of this name.
      const unloaded = !option?.whole && !isNumber && scope.unloadedDefault();
      if (unloaded) return scope.load(unloaded);
      if (isAllOptions(option)) return this.#close(open);
    }
    if (!isNeeded && !this.#isOptionalValue(word, open)) return this.#close(open);

    if (spec.separator && !open.keys) addPieces(open, this.splitBudget.cut(word, this.index, open), this.index);
    else open.values.push(word);
    this.index++;
    const isGreedy = variadic && !open.inlineCount;
    return open.values.length < (isGreedy ? max : min) ? undefined : this.#close(open);
  }

  #isOptionalValue(word: string, { slot }: Occurrence): boolean {
    const { follows, kind } = slot.argument.spec;
    return !isChoice(this.#reading.scope.route(word)) && (follows === 'any' || !!kind.words?.includes(word));
  }

  /** Reads a word that no option is waiting for. */
  #read(word: string): Waiting {
    const { scope } = this.#reading;
    if (this.endsNames(word)) return this.#endNames(word);
    if (this.rest) return this.#takePositional(word, this.rest);
    if (this.namesEnded || !hasPrefix(word, scope.syntax)) return this.#place(word);

    const option = readOptionWord(word, this.index, scope);
    if (this.#early?.mayBelongToLaterCommand(option)) return this.#early.chooseLaterCommand(option);
    // A whole name of a lazy `Default` would beat a reading as letters.
    if (isAllOptions(option) && (option.whole || !scope.unloadedDefault())) return this.takeOptions(option);
    return isNegativeNumber(word) ? this.#place(word) : this.#placeUnknownOption(word, option);
  }

  /** Finds the positional or the subcommand for a word that is no option. */
  #place(word: string): Waiting {
    const { scope } = this.#reading;
    const destination = scope.route(this.namesEnded ? undefined : word);
    const unloaded = !destination && scope.unloadedDefault();
    if (unloaded) return scope.load(unloaded);
    if (isChoice(destination)) return this.#enter(destination);
    const command = destination?.frame.model.subcommands && standaloneCommandNamedBy(this, this.#reading, destination);
    if (command) return this.#enterIfStandalone(command, word, destination);
    if (destination && (destination.argument.spec.takesRest || !this.#isValueOfUnknown())) {
      return this.#takePositional(word, destination);
    }
    return this.#rejectSurplus(word);
  }

  #rejectSurplus(word: string): undefined {
    if (word === 'help' && !this.namesEnded && this.#reading.scope.innermost.model.subcommands)
      this.helpAt ??= this.index;
    this.#reading.surplusAt.push(this.index);
    return this.#reject(word);
  }

  /** An unknown option may begin a `rest()`. Of a bundle, the `known` letters still count. */
  #placeUnknownOption(word: string, known: OptionWord | undefined): Waiting {
    const { scope } = this.#reading;
    const unloaded = scope.unloadedDefault();
    if (unloaded) return scope.load(unloaded);
    const next = scope.route(undefined) as Slot | undefined;
    if (next?.argument.spec.takesRest) return this.#takePositional(word, next);
    return known ? this.takeOptions(known) : this.#reject(word);
  }

  endsNames(word: string): boolean {
    return word === this.#reading.scope.syntax.endOfNamedArgs && word !== '' && !this.namesEnded;
  }

  #endNames(word: string): Waiting {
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

  #reject(word: string): undefined {
    this.#reading.unrecognized.push(word);
    this.#reading.unrecognizedAt.push(this.index++);
  }

  #enter(choice: Choice): Waiting {
    const { scope, surplusAt, unrecognizedAt } = this.#reading;
    // A word before a command's name is not that command's surplus.
    if (surplusAt.length && !collectorsOf(choice.frame).length) {
      this.isHelpBeforeName = unrecognizedAt.length === 1 && unrecognizedAt[0] === this.helpAt;
      surplusAt.length = 0;
    }
    const child = scope.childOf(choice.frame, choice.entry);
    this.index++;
    if (!child) return scope.load(choice).then((loaded: Frame) => this.begin(loaded));
    return this.begin(child);
  }

  #enterIfStandalone(choice: Choice, word: string, positional: Slot): Waiting {
    const { scope } = this.#reading;
    return scope.withChild(choice, (child) => {
      if (!child || !liftsRequirements(child.model.meta)) return this.#takePositional(word, positional);
      this.index++;
      return this.begin(child);
    });
  }

  takeOptions({ occurrences, leftover }: OptionWord): undefined {
    // Only the last option of a word can have values in it.
    const count = occurrences.length - 1 + (occurrences.at(-1)?.inlineCount || 1);
    if (!this.splitBudget.admits(this.index, count)) return void this.index++;
    for (const occurrence of occurrences) {
      this.#reading.scope.choose(occurrence.slot.frame);
      const endsWord = occurrence === occurrences.at(-1) && leftover === undefined;
      if (endsWord && wantsWords(occurrence)) this.open = occurrence;
      else this.#close(occurrence);
    }
    if (leftover === undefined) this.index++;
    else this.#reject(leftover);
  }

  #close(occurrence: Occurrence): undefined {
    const { argument } = occurrence.slot;
    const count = occurrence.values.length;
    const { min, max } = arityOf(occurrence);
    const code = count < min ? 'missing-value' : count > max && (max ? 'too-many-values' : 'unexpected-value');
    if (code) {
      this.#reading.report({ code, occurrence, count });
      occurrence.refused = true;
    } else if (!count && occurrence.form === 'words' && (occurrence.preset ?? argument.spec.bare)) {
      occurrence.form = 'bare';
    }
    this.#reading.occurrences.push(occurrence);
    this.open = undefined;
    this.isAtEffect ||= !hasValue(argument);
  }

  #takePositional(word: string, slot: Slot): undefined {
    const { frame, argument } = slot;
    const occurrence = occurrenceOf(slot, argument.label, this.index++);
    occurrence.values = [word];
    occurrence.inlineCount = 1;
    // A `Default` that is not named begins at its first word.
    if (this.rest) this.#reading.scope.choose(frame);
    else this.begin(frame);
    this.#positionals.take(occurrence);
    const next = slot === frame.afterEnd ? undefined : frame.nextPositional();
    if (next?.argument.spec.takesRest) this.rest = next;
  }
}

function isChoice(destination: Slot | Choice | undefined): destination is Choice {
  return !!destination && 'entry' in destination;
}

/** Whether the words that follow an option's own may be its values. */
function wantsWords(occurrence: Occurrence): boolean {
  const { slot, form, values, inlineCount } = occurrence;
  const { min, max } = arityOf(occurrence);
  return slot.argument.spec.follows !== 'none' && form === 'words' && (inlineCount ? values.length < min : max > 0);
}

/** Adds the values that one word after an option was cut into. */
function addPieces(open: Occurrence, pieces: readonly string[], index: number): void {
  open.wordIndexes ??= open.values.map(() => open.index);
  for (const piece of pieces) {
    open.values.push(piece);
    open.wordIndexes.push(index);
  }
}
