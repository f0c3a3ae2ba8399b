import type { Subcommand } from '../model/subcommand.js';
import { hasPrefix } from '../model/syntax.js';
import { arityOf, Frame } from './frame.js';
import { isAllOptions, optionAt, type OptionWord } from './option-word.js';
import { scratchReading, type Reading } from './reading.js';
import type { Scanner } from './scanner.js';
import type { Waiting } from './suspend.js';

/** The subcommands of `parent` that later words name, and the last word for which they were tried in vain. */
interface Candidates {
  readonly parent: Frame;
  entries: readonly Subcommand[];
  triedAt: number;
}

/** The setting `optionsBeforeCommand`: chooses a subcommand at its first option, before the scanner reaches its name. */
export class EarlyOptions {
  readonly #scanner: Scanner;
  readonly #reading: Reading;
  /** The positions of the names of the commands that have been chosen early. */
  readonly #namesAt: number[] = [];
  /** The command that has the last of those names. */
  #chosen: Frame | undefined;
  #candidates: Candidates | undefined;

  constructor(scanner: Scanner, reading: Reading) {
    this.#scanner = scanner;
    this.#reading = reading;
  }

  /** The name of a command that has been chosen early only ends the option before it. Says whether it was at one. */
  passChosenName(scanner = this.#scanner): boolean {
    if (!this.#namesAt.includes(scanner.index)) return false;
    scanner.closeOpenOption();
    if (scanner.index++ === this.#namesAt.at(-1) && scanner === this.#scanner) scanner.begin(this.#chosen as Frame);
    return true;
  }

  /** An option that no chosen command has by that name may belong to one that is named later. */
  mayBelongToLaterCommand(option: OptionWord | undefined): boolean {
    const { innermost } = this.#reading.scope;
    if (!innermost.model.subcommands || (option?.whole && this.#isOfChosenCommands(option))) return false;
    if (this.#candidates?.parent !== innermost) {
      this.#candidates = { parent: innermost, entries: this.#namedLater(), triedAt: -1 };
    }
    return this.#candidates.entries.length > 0 && this.#candidates.triedAt < this.#scanner.index;
  }

  /** Chooses the first of the later commands that would take all the words up to its name as options. */
  chooseLaterCommand(option: OptionWord | undefined, position = 0): Waiting {
    const candidates = this.#candidates as Candidates;
    const entry = candidates.entries[position];
    if (!entry) {
      candidates.triedAt = this.#scanner.index;
      // The word that has kept them all from being chosen will stand before any further option too.
      if (!this.#isOfChosenCommands(option)) candidates.entries = [];
      return undefined;
    }
    return this.#reading.scope.withChild({ frame: candidates.parent, entry }, (child) =>
      child && this.#chooseIfItFits(child, option) ? undefined : this.chooseLaterCommand(option, position + 1),
    );
  }

  #isOfChosenCommands(option: OptionWord | undefined): boolean {
    const { path } = this.#reading.scope.innermost;
    return isAllOptions(option) && option.occurrences.every(({ slot }) => path.includes(slot.frame));
  }

  #namedLater(): Subcommand[] {
    const { words, scope } = this.#reading;
    const entries = new Set<Subcommand | undefined>();
    const start = Math.max(this.#scanner.index, (this.#namesAt.at(-1) ?? -1) + 1);
    for (let at = start; at < words.length && !this.#scanner.endsNames(words[at] as string); at++) {
      entries.add(scope.subcommandOf(scope.innermost, words[at] as string));
    }
    return [...entries].filter((entry) => !!entry);
  }

  #chooseIfItFits(child: Frame, option: OptionWord | undefined): boolean {
    const { scope, words } = this.#reading;
    const parent = scope.innermost;
    const scratch = scratchReading(this.#reading, scope.within(new Frame(child.model, parent, child.entry)));
    // `-c7` is the chosen command's `-c 7`, unless the later one has that whole word as a name.
    if (this.#isOfChosenCommands(option) && !optionAt(scratch, this.#scanner.index)?.whole) return false;
    const end = this.#endOfOptions(scratch, parent);
    if (scope.subcommandOf(parent, words[end] ?? '') !== child.entry) return false;
    scope.choose(child);
    this.#chosen = child;
    this.#namesAt.push(end);
    return true;
  }

  /** In a scratch reading of one of `parent`'s subcommands: the position of the first word that is no option or value. */
  #endOfOptions(scratch: Reading, parent: Frame): number {
    const { scope, words } = scratch;
    const scanner = this.#scanner.continuedIn(scratch);
    const hasSubcommands = !!scope.innermost.model.subcommands;
    // An unknown option may be that of a command further down, and have a value.
    let unknownAt = NaN;
    while (scanner.hasWords) {
      if (this.passChosenName(scanner)) continue;
      const { open, index } = scanner;
      const word = words[index] as string;
      const isNeeded = open && open.values.length < arityOf(open).min;
      if (!isNeeded && scope.subcommandOf(parent, word)) break;
      const option = !open && optionAt(scratch, index);
      if (open) void scanner.offer(word, open);
      else if (option) scanner.takeOptions(option);
      else if (hasSubcommands && hasPrefix(word, scope.syntax)) unknownAt = scanner.index++;
      else if (unknownAt === index - 1) scanner.index++;
      else break;
    }
    return scanner.index;
  }
}
