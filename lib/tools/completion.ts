import type { Program, ProgramArgs } from '../core/declare/args.js';
import type { Candidate } from '../core/declare/completer.js';
import type { Config } from '../core/declare/config.js';

/**
 * Completes the last word of `argv`. The candidates are sorted by code unit. No `run` and no callback is called.
 *
 * @example
 * await completeArgs(App, ['deploy', '--env', 'p']); // [{ value: 'prod' }]
 */
export async function completeArgs<P extends Program>(
  program: P,
  argv: readonly string[],
  config?: Config<NoInfer<ProgramArgs<P>>>,
): Promise<Candidate[]> {
  return (await import('../run/candidates.js')).candidatesFor(program, argv, (config ?? {}) as Config);
}

/**
 * The entry of a separate executable that completes for a program: `init <shell> --command ship` prints a script
 * that asks it, and `complete -- <words>` prints a candidate a line.
 *
 * @example
 * runCompleter(App);
 */
export async function runCompleter<P extends Program>(
  program: P,
  config?: Config<NoInfer<ProgramArgs<P>>>,
): Promise<number> {
  return (await import('../features/completion/completer.js')).runCompleterOf(program, (config ?? {}) as Config);
}
