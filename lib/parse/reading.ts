import type { Surroundings } from '../declare/config.js';
import type { Occurrence } from './frame.js';
import type { Problem } from './problem.js';
import type { Scope } from './scope.js';

/** What is known of one command line. The scanner adds occurrences, and the binder turns them into values. */
export interface Reading {
  readonly words: readonly string[];
  readonly scope: Scope;
  readonly surroundings: Surroundings;
  /** Each is complete: no more values will be added to it. */
  readonly occurrences: Occurrence[];
  readonly problems: readonly Problem[];
  report(problem: Problem): void;
  readonly unrecognized: string[];
  /** The position of each unrecognized word. */
  readonly unrecognizedAt: number[];
}
