import { CliError } from '../core/declare/cli-error.js';
import { safeExitCode } from '../core/declare/exit-code.js';
import type { Outcome, Result } from '../core/declare/result.js';
import type { Run } from './run.js';

/** Prints what a `Result` has to say. Gives the outcome that is left of it. */
export async function present(run: Run, result: Result): Promise<{ outcome: Outcome; isFinal: boolean }> {
  const failure = safeExitCode(result.exitCode ?? run.errorExitCode);
  switch (result.kind) {
    case 'help':
      return { outcome: await (await import('./show-help.js')).showHelp(run, run.helpStream), isFinal: true };
    case 'usage-error':
      run.parser.report({ code: 'usage-error', message: result.message });
      await (await import('../print/errors/report.js')).reportProblems(run);
      return { outcome: failure, isFinal: true };
    case 'data':
      await (await import('../print/data/text.js')).printData(run, result);
      return { outcome: 0, isFinal: false };
    default:
      await run.reportFailure(new CliError(result.message));
      return { outcome: failure, isFinal: false };
  }
}
