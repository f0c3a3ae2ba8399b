import type { Surroundings } from '../declare/config.js';
import type { CommandModel } from '../model/command-model.js';
import { Binder, type Effect } from './binder.js';
import { occurrenceOf, slotOf, type Occurrence } from './frame.js';
import type { Problem } from './problem.js';
import type { Reading } from './reading.js';
import { takesUnknown } from './requirements.js';
import { Scanner } from './scanner.js';
import { Scope } from './scope.js';

/** No more errors than this are printed, and a file can hold millions. */
const MOST_PROBLEMS = 100;

/**
 * The one parser. It prints nothing and knows no process. Each step is synchronous and returns a promise only when
 * it meets one, so a caller writes `while ((waiting = parser.step())) await waiting`.
 */
export class Parser implements Reading {
  /** Response files may replace them before the first is read. */
  words: readonly string[];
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

  /** Reads the words, as the beginning of a line that could go on. */
  readWords(): Promise<unknown> | undefined {
    for (;;) {
      const binding = this.binder.drain();
      if (binding || this.binder.forcedExit !== undefined || this.scanner.index >= this.words.length) return binding;
      const loading = this.scanner.scan();
      if (loading) return loading;
    }
  }

  /** Reads the words as a whole line, and chooses the remaining `Default`s. */
  readLine(): Promise<unknown> | undefined {
    const reading = this.readWords();
    if (reading || this.binder.forcedExit !== undefined) return reading;
    this.scanner.end();
    if (this.scanner.helpAt !== undefined) this.#askForHelp(this.scanner.helpAt);
    const binding = this.binder.drain();
    if (binding || this.binder.forcedExit !== undefined) return binding;

    const { scope } = this;
    scope.innermost = scope.endOfDefaults();
    const unloaded = scope.unloadedDefault();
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
