import type { Occurrence } from '../../core/parse/frame.js';
import type { Reading } from '../../core/parse/reading.js';
import { wordIndexOf } from '../../core/parse/word-index.js';
import type { Messages } from '../../messages/english.js';
import type { WordRedactor } from './word-redactor.js';

/** What wording and hints know of the run. */
export interface ErrorContext {
  readonly reading: Reading;
  readonly program: string;
  readonly messages: Messages;
  readonly secrets: WordRedactor;
  /** The position of a word that is reported as an unknown command. */
  readonly command: number | undefined;
  /** For each word from a response file, that file's name. */
  readonly files: readonly (string | undefined)[];
}

export function isSecretValue(occurrence: Occurrence, at: number, { secrets }: ErrorContext): boolean {
  const { slot, source, values } = occurrence;
  if (slot.argument.spec.secret) return true;
  return source ? secrets.unreadValues.has(values[at]) : secrets.hides(wordIndexOf(occurrence, at));
}

/** One of an occurrence's values, unless it could be a secret. */
export function shownValue(occurrence: Occurrence, at: number, context: ErrorContext): string | undefined {
  const value = occurrence.values[at];
  return typeof value !== 'string' || isSecretValue(occurrence, at, context) ? undefined : context.secrets.mask(value);
}
