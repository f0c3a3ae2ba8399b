import { CliError } from '../declare/cli-error.js';
import { safeExitCode } from '../declare/exit-code.js';
import { Result } from '../declare/result.js';
import type { Run } from './run.js';

/** How a run ends. */
export interface Ending {
  readonly exitCode: number;
  /** Whether the process should end even if something holds the event loop. */
  readonly isFinal: boolean;
}

/** Does what a hook's outcome asks for. One that is neither a number nor a `Result` gives `otherwise`. */
export function conclude(run: Run, outcome: unknown, otherwise: number): Ending | Promise<Ending> {
  if (!(outcome instanceof Result)) {
    return { exitCode: safeExitCode(typeof outcome === 'number' ? outcome : otherwise), isFinal: false };
  }
  const ending = {
    exitCode: safeExitCode(outcome.exitCode ?? run.errorExitCode),
    isFinal: outcome.kind === 'force-exit',
  };
  if (outcome.kind !== 'error') return ending;
  return run.reportFailure(new CliError(outcome.message)).then(() => ending);
}
