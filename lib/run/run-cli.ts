import type { Program, ProgramArgs } from '../core/declare/args.js';
import type { Config } from '../core/declare/config.js';
import { configOf } from '../core/model/settings.js';
import { OwnedProcess } from '../host/owned-process.js';
import { Run } from './run.js';
import { perform } from './stages.js';

/**
 * The entry of a program: reads `process.argv`, runs the chosen command, sets `process.exitCode` and resolves to it.
 *
 * @example
 * runCli(App);
 * runCli({ Start, Stop }, { bundling: true });
 */
export async function runCli<P extends Program>(program: P, config?: Config<NoInfer<ProgramArgs<P>>>): Promise<number> {
  const settings = configOf(program, config as Config | undefined);
  const host = new OwnedProcess(settings);
  const run = new Run(host, program, host.argv, settings);
  host.begin();
  const serving = run.features.enter('serve');
  if (serving) await serving;
  if (run.forcedExit !== undefined) return host.end(run.forcedExit, true);

  host.whenIdle(() => {
    // After an interruption, a command that has stopped waiting for anything has done as it was told.
    if (host.interruption !== undefined) host.end(0, true);
    else void import('./stall.js').then(({ reportStall }) => reportStall(run, host, program));
  });
  const { exitCode, isFinal } = await perform(run);
  const waiting = host.hearSignals();
  if (waiting) await waiting;
  return host.end(exitCode, isFinal);
}
