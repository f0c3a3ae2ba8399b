import { brand } from './brand.js';

/** What a {@link CliError} carries beside its message. */
export interface CliErrorOptions {
  /** The program's exit code. Default: 1. */
  readonly exitCode?: number | undefined;
  /** A line that tells the user what to do. */
  readonly hint?: string | undefined;
  /** What a script can tell this failure by: the `code` in the JSON errors, and in the error of an MCP call. */
  readonly errorCode?: string | undefined;
  /** The error that led to this one. It is not printed. */
  readonly cause?: unknown;
}

/**
 * A failure that the user should read as one line, without a stack trace.
 *
 * @example
 * throw new CliError('Not logged in', { exitCode: 4, hint: 'Run "ship login" first.' });
 */
export class CliError extends Error {
  /** Always `'CliError'`, unless a subclass changes it. */
  override readonly name: string = 'CliError';
  /** The program's exit code. */
  readonly exitCode: number;
  /** Printed under the message. */
  readonly hint: string | undefined;
  /** The `code` in the JSON errors. Without one, that is `command-failed`. */
  declare readonly errorCode?: string | undefined;

  /** The message is printed after `Error: `. */
  constructor(message: string, options: CliErrorOptions = {}) {
    super(message, options);
    this.exitCode = options.exitCode ?? 1;
    this.hint = options.hint;
    if (options.errorCode !== undefined) this.errorCode = options.errorCode;
  }

  static {
    brand(this, 'cli-error');
  }
}
