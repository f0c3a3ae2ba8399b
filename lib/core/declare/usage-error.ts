/** The stable name of a user's mistake. Later releases may add codes. */
export type UsageErrorCode =
  | 'unrecognized-arguments'
  | 'invalid-value'
  | 'missing-value'
  | 'too-many-values'
  | 'unexpected-value'
  | 'missing-argument'
  | 'missing-subcommand'
  | 'mutually-exclusive'
  | 'required-together'
  | 'missing-one-of'
  | 'failed-check'
  | 'usage-error'
  | 'callback-error'
  | 'config-file'
  | 'unknown-config-key'
  | 'response-file';

/**
 * A mistake in a command line, or in a value from another source.
 *
 * @example
 * { code: 'invalid-value', message: 'Invalid value "prd" for --env: expected staging or prod', hint: 'Did you mean "prod"?', index: 3 }
 */
export interface UsageError {
  /** What went wrong, for programs. */
  readonly code: UsageErrorCode;
  /** What went wrong, for people: plain text, with control characters escaped. */
  readonly message: string;
  /** What to do about it. */
  readonly hint?: string;
  /** The position in `argv` of the word at fault. */
  readonly index?: number;
}
