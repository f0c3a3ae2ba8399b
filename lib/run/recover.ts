import { CliError } from '../declare/cli-error.js';
import type { Command } from '../declare/command.js';
import { conclude } from './outcome.js';
import type { Run } from './run.js';

/** Hands a throw to `onError`, and resolves to the exit code. */
export async function recover(run: Run, error: unknown): Promise<number> {
  const { instances, host } = run;
  const isAbort = (error as Partial<Error> | undefined)?.name === 'AbortError';
  if (host.interruption !== undefined && isAbort) return host.interruption;
  const failure = error instanceof CliError ? error.exitCode : 1;
  let unreported = error;
  try {
    if (!instances.commands.length) instances.settle(false);
  } catch {
    // A constructor threw, most likely with the error that is being reported.
  }
  try {
    const handler: Command | undefined = instances.commandFor('onError');
    if (handler) return (await conclude(run, await handler.onError(error), failure)).exitCode;
  } catch (again) {
    unreported = again;
  }
  return (await conclude(run, await run.reportFailure(unreported), 1)).exitCode;
}
