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
  /** The first that were reported. The others are only counted. */
  readonly problems: readonly Problem[];
  readonly problemCount: number;
  report(problem: Problem): void;
  /** Whether unknown words are no error, whatever the commands say. */
  readonly allowsUnknown: boolean;
  readonly unrecognized: string[];
  /** The position of each unrecognized word. */
  readonly unrecognizedAt: number[];
}
