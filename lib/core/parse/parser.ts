import type { Surroundings } from '../declare/config.js';
import type { CommandModel } from '../model/command-model.js';
import { Binder, type Effect } from './binder.js';
import { occurrenceOf, slotOf, type Occurrence } from './frame.js';
import type { Problem } from './problem.js';
import type { Origins, Reading } from './reading.js';
import { takesUnknown } from './requirements.js';
import { Scanner } from './scanner.js';
import { Scope } from './scope.js';
import { untilDone, type Waiting } from './suspend.js';

/** No more errors than this are printed, and a file can hold millions. */
const MOST_PROBLEMS = 100;

/** The one parser. It prints nothing and knows no process. */
export class Parser implements Reading {
  /** These two may be replaced before the first word is read. */
  words: readonly string[];
  origins: Origins | undefined;
  readonly scope: Scope;
  readonly surroundings: Surroundings;
  readonly occurrences: Occurrence[] = [];
  readonly problems: Problem[] = [];
  problemCount = 0;
  allowsUnknown = false;
  readonly unrecognized: string[] = [];
  readonly unrecognizedAt: number[] = [];
  readonly scanner: Scanner;
  readonly binder: Binder;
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

  /** Does the next piece of work towards `isDone`: binds what has been scanned, scans on, or ends the line. */
  step(): Waiting {
    if (this.binder.isBehind) return this.binder.drain();
    if (this.scanner.hasWords) return this.scanner.scan();
    this.scanner.end();
    if (this.scanner.helpAt !== undefined) this.#askForHelp(this.scanner.helpAt);
    return this.binder.isBehind ? undefined : this.#chooseDefaults();
  }

  /** Reads the words as the beginning of a line that could go on. */
  readBeginning(): Waiting {
    return untilDone(() => {
      let waiting: Waiting;
      while (!waiting && (this.binder.isBehind || this.scanner.hasWords)) waiting = this.step();
      return waiting;
    });
  }

  #chooseDefaults(): Waiting {
    const { scope } = this;
    scope.innermost = scope.endOfDefaults();
    const unloaded = scope.unloadedDefault();
    this.isDone = !unloaded;
    return unloaded && scope.load(unloaded);
  }

  /** `app help deploy` is `app deploy --help`, where the word would otherwise be an error. */
  #askForHelp(index: number): void {
    const { scope } = this;
    this.scanner.helpAt = undefined;
    const help = scope.builtIns().find(({ argument }) => argument.spec.answers === 'help');
    if (!help || this.allowsUnknown || takesUnknown(scope.endOfDefaults())) return;
    this.occurrences.push(occurrenceOf(slotOf(help.argument, scope.innermost), 'help', index));
  }
}
