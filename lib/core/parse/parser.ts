import type { Surroundings } from '../declare/config.js';
import type { Spec } from '../declare/spec.js';
import type { CommandModel } from '../model/command-model.js';
import { Binder, type Effect } from './binder.js';
import { occurrenceOf, slotOf, type Occurrence } from './frame.js';
import type { Problem } from './problem.js';
import type { Origins, Reading } from './reading.js';
import { collectorsOf, takesUnknown } from './requirements.js';
import { Scanner } from './scanner.js';
import { Scope } from './scope.js';
import type { Waiting } from './suspend.js';

/** No more errors than this are printed, and a file can hold millions. */
const MOST_PROBLEMS = 100;

/** The one parser. It prints nothing and knows no process. */
export class Parser implements Reading {
  /** The words and their origins may be replaced before the first word is read. */
  declare words: readonly string[];
  origins: Origins | undefined;
  declare readonly scope: Scope;
  declare readonly surroundings: Surroundings;
  readonly occurrences: Occurrence[] = [];
  readonly otherSecrets = new Set<unknown>();
  readonly unreadSections: object[] = [];
  readonly problems: Problem[] = [];
  problemCount = 0;
  allowsUnknown = false;
  unrecognized: string[] = [];
  unrecognizedAt: number[] = [];
  readonly surplusAt: number[] = [];
  declare readonly scanner: Scanner;
  declare readonly binder: Binder;
  /** Whether the whole line has been read, and the path is complete. */
  isDone = false;

  /** Without `effect`, callbacks and the built-in options do nothing. */
  constructor(root: CommandModel, words: readonly string[], surroundings: Surroundings, effect?: Effect) {
    this.words = words;
    this.scope = new Scope(root);
    this.surroundings = surroundings;
    this.scanner = new Scanner(this);
    this.binder = new Binder(this, effect);
  }

  report(problem: Problem): void {
    if (++this.problemCount <= MOST_PROBLEMS) this.problems.push(problem);
  }

  /** Does the next piece of work towards `isDone`: binds what has been scanned, and then scans on or ends the line. */
  step(): Waiting {
    const binding = this.binder.drain();
    if (binding || this.binder.forcedExit !== undefined) return binding;
    if (this.scanner.hasWords) return this.scanner.scan();
    this.scanner.end();
    if (this.scanner.helpAt !== undefined) this.#askForHelp(this.scanner.helpAt);
    return this.binder.isBehind ? undefined : this.#chooseDefaults();
  }

  /** Whether the path has an argument with this trait, or may gain one after the author's code has been called. */
  mayHave(trait: keyof Spec): boolean {
    const { scope, scanner } = this;
    const { subcommands } = scope.innermost.model;
    if (subcommands && scanner.isAtEffect) return true;
    return scope.has(trait, subcommands?.default && !scanner.hasWords ? scope.endOfDefaults() : scope.innermost);
  }

  #chooseDefaults(): Waiting {
    const { scope } = this;
    scope.innermost = scope.endOfDefaults();
    const unloaded = scope.unloadedDefault();
    if (unloaded) return scope.load(unloaded);
    if (this.unrecognized.length > this.surplusAt.length) this.#dropCollected();
    this.isDone = true;
    return scope.innermost.redeclares ? this.binder.drainAll() : undefined;
  }

  /** Where only surplus words are collected, the unknown options are left as the error. */
  #dropCollected(): void {
    const { innermost } = this.scope;
    if (this.allowsUnknown || takesUnknown(innermost) || !collectorsOf(innermost).length) return;
    const surplus = new Set(this.surplusAt);
    this.unrecognized = this.unrecognized.filter((_, at) => !surplus.has(this.unrecognizedAt[at] as number));
    this.unrecognizedAt = this.unrecognizedAt.filter((index) => !surplus.has(index));
  }

  /** `app help deploy` is `app deploy --help`, where the word would otherwise be an error. */
  #askForHelp(index: number): void {
    const { scope } = this;
    this.scanner.helpAt = undefined;
    const help = scope.builtIns().find(({ argument }) => argument.spec.answers === 'help');
    const end = scope.endOfDefaults();
    const isCollected =
      this.allowsUnknown ||
      (takesUnknown(end)
        ? !this.scanner.isHelpBeforeName
        : collectorsOf(end).length && this.surplusAt.indexOf(index) > 0);
    const lacksCommand = end.model.subcommands?.required && !end.model.subcommands.default;
    if (!help || (isCollected && !lacksCommand)) return;
    this.occurrences.push(occurrenceOf(slotOf(help.argument, scope.innermost), 'help', index));
  }
}
