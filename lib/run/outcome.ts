import { safeExitCode } from '../core/declare/exit-code.js';
import { Result } from '../core/declare/result.js';
import type { Run } from './run.js';

/** How a run ends. */
export interface Ending {
  readonly exitCode: number;
  /** Whether the process should end even if something holds the event loop. */
  readonly isFinal: boolean;
}

/** Does what a hook's outcome asks for. One that is neither a number nor a `Result` gives `otherwise`. */
export function conclude(run: Run, outcome: unknown, otherwise: number): Ending | Promise<Ending> {
  if (outcome instanceof Result) return concludeResult(run, outcome);
  return { exitCode: safeExitCode(typeof outcome === 'number' ? outcome : otherwise), isFinal: false };
}

function concludeResult(run: Run, outcome: Result): Ending | Promise<Ending> {
  const isFinal = outcome.kind === 'force-exit';
  if (isFinal || outcome.kind === 'success') return { exitCode: safeExitCode(outcome.exitCode ?? 0), isFinal };
  return import('./results.js').then(async ({ present }) => {
    const presented = await present(run, outcome);
    // An `onHelp` that answers with `Result.help()` would be asked again without end.
    const isAgain = presented.outcome instanceof Result && presented.outcome.kind === 'help';
    const { exitCode } = await conclude(run, isAgain ? 0 : presented.outcome, 0);
    return { exitCode, isFinal: presented.isFinal };
  });
}
