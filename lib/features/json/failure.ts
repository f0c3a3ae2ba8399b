import { CliError } from '../../core/declare/cli-error.js';
import type { Reading } from '../../core/parse/reading.js';
import { maskSecrets } from '../../print/secrets/values.js';
import { stripStyles } from '../../text/escape.js';

/** One entry of the line of errors that ends a failed run. */
export interface Failure {
  readonly code: string;
  readonly message: string;
  readonly hint?: string | undefined;
}

/** The entry for what a command has thrown, without its secrets. */
export function failureOf(error: unknown, reading: Reading): Failure {
  const safe = (text: string): string => maskSecrets(stripStyles(text), reading);
  if (typeof error === 'string') return { code: 'command-failed', message: safe(error) };
  const { message, hint, errorCode } = Object(error) as Partial<CliError>;
  const text = safe(typeof message === 'string' ? message : '');
  if (!(error instanceof CliError)) return { code: 'unexpected-error', message: text };
  // A subclass from before this field existed may have one of its own, of any type.
  const code = typeof errorCode === 'string' && errorCode ? errorCode : 'command-failed';
  return { code, message: text, hint: hint ? safe(hint) : undefined };
}
