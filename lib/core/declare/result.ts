import { brand } from './brand.js';

/**
 * How a hook or a callback ends.
 *
 * @example
 * static licence = option.callback(() => {
 *   console.log('MIT');
 *   return Result.forceExit();
 * });
 */
export class Result {
  /** Success. From `onHelp`, `onVersion` or a callback, it lets the reading go on. */
  static readonly success: Result = new Result('success', 0);

  /**
   * Prints `Error: message` and fails, with `errorExitCode` unless a code is given.
   *
   * @example
   * return Result.error('Nothing to deploy', 2);
   */
  static error(message: string, exitCode?: number): Result {
    return new Result('error', exitCode, message);
  }

  /**
   * Ends the program: no more words are read and no `run` is called.
   *
   * @example
   * return Result.forceExit(); // exit code 0
   */
  static forceExit(exitCode: number = 0): Result {
    return new Result('force-exit', exitCode);
  }

  /**
   * Prints the command's help, and ends with 0.
   *
   * @example
   * if (command === None) return Result.help();
   */
  static help(): Result {
    return new Result('help', 0);
  }

  /**
   * Reports `message` like a mistake in the command line, and fails with `errorExitCode`.
   *
   * @example
   * return Result.usageError('Give a file, or pipe one in');
   */
  static usageError(message: string): Result {
    return new Result('usage-error', undefined, message);
  }

  /**
   * Prints a value: as JSON under `option.jsonOutput()`, else as `toText` has it, or in a readable form. With an
   * `exitCode`, the data is still printed.
   *
   * @example
   * return Result.data(services, (all) => all.map(({ name }) => name).join('\n'));
   * return Result.data(problems, undefined, { exitCode: problems.length ? 1 : 0 });
   */
  static data<T>(
    value: T,
    toText?: (value: T) => string,
    options?: { readonly exitCode?: number | undefined },
  ): Result {
    return Object.assign(new Result('data', options?.exitCode ?? 0), { value, toText });
  }

  /** The value of {@link Result.data}. */
  declare readonly value?: unknown;
  /** @internal */
  declare readonly toText?: (value: never) => string;

  private constructor(
    /** Which result this is. Later releases may add kinds. */
    readonly kind: 'success' | 'error' | 'force-exit' | 'help' | 'usage-error' | 'data',
    /** `undefined` for an error that leaves the code to `errorExitCode`. */
    readonly exitCode: number | undefined,
    /** The message of an error. */
    readonly message: string = '',
  ) {}

  static {
    brand(this, 'result');
  }
}

/** What a hook returns: nothing, an exit code or a {@link Result}. */
export type Outcome = void | number | Result;

/** A value, or a promise of it. */
export type Awaitable<T> = T | PromiseLike<T>;
