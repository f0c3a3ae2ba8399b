import { CliError } from '../core/declare/cli-error.js';
import { safeExitCode } from '../core/declare/exit-code.js';
import { Result } from '../core/declare/result.js';
import type { Run } from './run.js';

/** How a run ends. */
export interface Ending {
  readonly exitCode: number;
  /** Whether the process should end even if something holds the event loop. */
  readonly isFinal: boolean;
}

/** Presents a hook's outcome. One that is neither a number nor a `Result` gives the exit code `otherwise`. */
export async function conclude(run: Run, outcome: unknown, otherwise: number): Promise<Ending> {
  if (run.items) await run.items;
  if (isGenerator(outcome)) throw new TypeError('A hook cannot be a generator. Drop its "*", and use emit()');
  if (outcome instanceof Result) return present(run, outcome);
  return ending(typeof outcome === 'number' ? outcome : otherwise, false);
}

async function present(run: Run, outcome: Result): Promise<Ending> {
  const failure = outcome.exitCode ?? run.errorExitCode;
  switch (outcome.kind) {
    case 'success':
    case 'force-exit':
      return ending(outcome.exitCode ?? 0, outcome.kind === 'force-exit');
    case 'help':
      return ending(await answerWithHelp(run), true);
    case 'usage-error':
      run.parser.report({ code: 'usage-error', message: outcome.message });
      await run.presenter.usageErrors();
      return ending(failure, true);
    case 'data':
      run.hasData = true;
      run.refuseDataWithItems();
      await run.presenter.data(outcome);
      return ending(failure, false);
    case 'error':
      await run.presenter.failure(new CliError(outcome.message));
      return ending(failure, false);
    default:
      throw new TypeError(
        `The Result "${outcome.kind satisfies never}" is from a newer copy of argclass than the one that runs`,
      );
  }
}

function isGenerator(outcome: unknown): boolean {
  return typeof outcome === 'object' && Object.prototype.toString.call(outcome).endsWith('Generator]');
}

function ending(exitCode: number, isFinal: boolean): Ending {
  return { exitCode: safeExitCode(exitCode), isFinal };
}

async function answerWithHelp(run: Run): Promise<number> {
  const answer = await (await import('./show-help.js')).showHelp(run);
  // An `onHelp` that answers with `Result.help()` would be asked again without end.
  if (answer instanceof Result && answer.kind === 'help') return 0;
  return (await conclude(run, answer, 0)).exitCode;
}
