import type { Program } from '../declare/args.js';
import { CliError } from '../declare/cli-error.js';
import type { Command } from '../declare/command.js';
import { DefinitionError } from '../declare/definition-error.js';
import type { Outcome } from '../declare/result.js';
import { overrides } from '../model/command-model.js';
import { exitCodeOf, INTERRUPTED, safeExitCode } from './outcome.js';
import { read } from './read.js';
import type { Session } from './session.js';

/** Reads a command line and calls the hooks. Resolves to the exit code. */
export async function runSession(session: Session, program: Program, argv: readonly string[]): Promise<number> {
  try {
    const stop = await read(session, program, argv, false);
    if (stop) return stop.exitCode;
    if (!overrides(session.commandFor('run'), 'run')) {
      await (await import('./show-help.js')).showHelpOnStderr(session);
      session.isFinal = true;
      return safeExitCode(session.errorExitCode);
    }
    return await exitCodeOf(session, await runFrom(session, 0), 0);
  } catch (error) {
    if (error instanceof DefinitionError || !session.parser) throw error;
    return recover(session, error);
  }
}

/** Calls `around` on each command from this depth inwards, and then `run`. */
async function runFrom(session: Session, depth: number): Promise<Outcome> {
  const { commands, args } = session;
  const command = commands[depth];
  if (!command) {
    const runner = session.commandFor('run');
    return runner.run(args[commands.indexOf(runner)] as never);
  }
  let inner: Outcome = undefined;
  const next = async (): Promise<Outcome> => (inner = await runFrom(session, depth + 1));
  const outcome = await command.around(args[depth] as never, next);
  // An `around` that awaits `next()` and returns nothing must not turn a failure into 0.
  return outcome ?? inner;
}

async function recover(session: Session, error: unknown): Promise<number> {
  session.isFinal = true;
  const isAbort = (error as Partial<Error> | undefined)?.name === 'AbortError';
  if (session.isInterrupted && isAbort) return INTERRUPTED;
  const failure = error instanceof CliError ? error.exitCode : 1;
  let unreported = error;
  try {
    if (!session.commands.length) session.settle(false);
  } catch {
    // A constructor threw, most likely with the error that is being reported.
  }
  try {
    const handler: Command | undefined = session.commandFor('onError');
    if (handler) return await exitCodeOf(session, await handler.onError(error), failure);
  } catch (again) {
    unreported = again;
  }
  return exitCodeOf(session, await session.reportFailure(unreported), 1);
}
