import { writeFileSync } from 'node:fs';
import { CliError } from 'argclass';
import { variablesMissed } from './variables.js';

/** What the inspector sends to the command, on file descriptor 3. */
export interface Reply {
  readonly value?: unknown;
  readonly failure?: {
    readonly message: string;
    readonly hint?: string;
    /** The stack of the author's error. */
    readonly cause?: string;
    /** The variables that are set, and that the module asked for in vain. */
    readonly hiddenVariables: readonly string[];
  };
}

// Taken before a module can replace them.
const { exit, kill } = process;

export function succeed(value: unknown): never {
  return endWith({ value });
}

export function fail(module: string, error: unknown): never {
  const reason = error instanceof Error ? error.message : String(error);
  const { message, hint, cause } =
    error instanceof CliError
      ? error
      : new CliError(`Cannot read the program in ${module}: ${reason}`, { cause: error });
  const stack = cause instanceof Error ? cause.stack : undefined;
  return endWith({ failure: { message, hint, cause: stack, hiddenVariables: variablesMissed() } });
}

/** Never returns and never throws, so no `catch` or `finally` of the module runs. Its `exit` listeners clean up. */
function endWith(reply: Reply): never {
  try {
    writeFileSync(3, JSON.stringify(reply));
    process.exit = () => kill(process.pid, 'SIGKILL') as never;
    return exit(0);
  } finally {
    kill(process.pid, 'SIGKILL');
  }
}
