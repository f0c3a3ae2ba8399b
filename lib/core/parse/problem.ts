import type { Phrase } from '../../messages/phrase.js';
import type { Frame, Occurrence, Slot } from './frame.js';

/** A user's mistake, as data. Its wording is loaded only when there is one. */
export type Problem =
  | { readonly code: 'unrecognized-arguments' }
  | {
      readonly code: 'invalid-value';
      readonly occurrence: Occurrence;
      /** Which of the occurrence's values. */
      readonly at: number;
      /** From a validator or a converter. Without it, the kind says what it expects. */
      readonly reason: Phrase | string | undefined;
    }
  | {
      readonly code: 'missing-value' | 'too-many-values' | 'unexpected-value';
      readonly occurrence: Occurrence;
      readonly count: number;
    }
  | { readonly code: 'missing-argument'; readonly slot: Slot }
  | { readonly code: 'missing-subcommand'; readonly frame: Frame }
  | {
      readonly code: 'mutually-exclusive' | 'required-together' | 'missing-one-of';
      readonly given: readonly Slot[];
      readonly absent: readonly Slot[];
    }
  | (WordedProblem & { readonly code: 'failed-check'; readonly given: readonly Slot[] })
  | WordedProblem;

/** A mistake that the author's code or a file reader has already put into words. */
export interface WordedProblem {
  readonly code:
    'callback-error' | 'failed-check' | 'usage-error' | 'config-file' | 'unknown-config-key' | 'response-file';
  readonly message: Phrase | string;
  readonly hint?: Phrase | string | undefined;
  /** The position of the word at fault. */
  readonly index?: number | undefined;
  /** In place of `index`, for a word of `argv` that was never among the words read. */
  readonly argvIndex?: number | undefined;
  readonly exitCode?: number | undefined;
}
