import type { Surroundings } from '../declare/config.js';
import type { Occurrence } from './frame.js';
import type { Problem } from './problem.js';
import type { Scope } from './scope.js';

/** Where each word came from, once the words are no longer those of `argv`. */
export interface Origins {
  /** The position in `argv` of the word that it is, or that it came from. */
  readonly argvIndexes: readonly number[];
  /** For a word from a file, the file's name and the word's line. */
  readonly files: readonly (string | undefined)[];
  readonly lines: readonly number[];
  /** How many further values the words from files may be cut into. */
  readonly room: number;
  /** The problem of the word that would make more. */
  overflowAt(index: number): Problem;
}

/** What is known of one command line. The scanner adds occurrences, and the binder turns them into values. */
export interface Reading {
  readonly words: readonly string[];
  readonly origins: Origins | undefined;
  readonly scope: Scope;
  readonly surroundings: Surroundings;
  /** Each is complete: no more values will be added to it. */
  readonly occurrences: Occurrence[];
  /** Values of secret arguments that the chosen path does not hold: overridden, of another command, or under `call()`. */
  readonly otherSecrets: Set<unknown>;
  /** The sections of config files that belong to lazy commands which are not loaded. Any value there may be secret. */
  readonly unreadSections: object[];
  /** The first that were reported. The others are only counted. */
  readonly problems: readonly Problem[];
  readonly problemCount: number;
  report(problem: Problem): void;
  /** Whether unknown words are no error, whatever the commands say. */
  readonly allowsUnknown: boolean;
  readonly unrecognized: string[];
  /** The position of each unrecognized word. */
  readonly unrecognizedAt: number[];
  /** The positions of those that are no attempt at an option. */
  readonly surplusAt: number[];
}

/** A reading of the same line whose new occurrences and problems are its own. In another scope, so are unknown words. */
export function scratchReading(reading: Reading, scope?: Scope): Reading {
  const problems: Problem[] = [];
  const report = (problem: Problem): void => void problems.push(problem);
  const apart = scope && { scope, unrecognized: [], unrecognizedAt: [], surplusAt: [] };
  return { ...reading, occurrences: [], problems, problemCount: 0, report, ...apart };
}
