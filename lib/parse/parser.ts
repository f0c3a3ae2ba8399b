import type { Surroundings } from '../declare/config.js';
import type { CommandModel } from '../model/command-model.js';
import { Binder, type Effect } from './binder.js';
import type { Occurrence } from './frame.js';
import type { Problem } from './problem.js';
import type { Reading } from './reading.js';
import { Scanner } from './scanner.js';
import { Scope } from './scope.js';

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
    this.problems.push(problem);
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
    const binding = this.binder.drain();
    if (binding || this.binder.forcedExit !== undefined) return binding;

    const { scope } = this;
    scope.innermost = scope.endOfDefaults();
    const unloaded = scope.unloadedDefault();
    return unloaded && scope.load(unloaded);
  }
}
