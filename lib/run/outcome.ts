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
  if (!(outcome instanceof Result)) return ending(typeof outcome === 'number' ? outcome : otherwise, false);
  const failure = outcome.exitCode ?? run.errorExitCode;
  switch (outcome.kind) {
    case 'success':
    case 'force-exit':
      return ending(outcome.exitCode ?? 0, outcome.kind === 'force-exit');
    case 'help': {
      const answer = await (await import('./show-help.js')).showHelp(run);
      // An `onHelp` that answers with `Result.help()` would be asked again without end.
      const isAgain = answer instanceof Result && answer.kind === 'help';
      return ending((await conclude(run, isAgain ? 0 : answer, 0)).exitCode, true);
    }
    case 'usage-error':
      run.parser.report({ code: 'usage-error', message: outcome.message });
      await run.reportProblems();
      return ending(failure, true);
    case 'data':
      if (!run.features.takeData(outcome)) await printData(run, outcome);
      return ending(failure, false);
    default:
      await run.reportFailure(new CliError(outcome.message));
      return ending(failure, false);
  }
}

function ending(exitCode: number, isFinal: boolean): Ending {
  return { exitCode: safeExitCode(exitCode), isFinal };
}

async function printData(run: Run, result: Result): Promise<void> {
  const { stdout } = run;
  const text = await (await import('../print/data/text.js')).textOfData(run, result, stdout);
  run.printed = { value: result.value, exitCode: safeExitCode(result.exitCode ?? 0) };
  if (text) stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}
