import type { Program, ProgramArgs } from '../core/declare/args.js';
import type { Candidate } from '../core/declare/completer.js';
import type { Config } from '../core/declare/config.js';
import { configOf } from '../core/model/settings.js';
import { OwnedProcess } from '../host/owned-process.js';
import { ProcessHost } from '../host/process-host.js';
import { loadMessages } from '../messages/on-demand.js';
import { Run } from '../run/run.js';
import { runCli } from '../run/run-cli.js';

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
  const settings = configOf(program, config as Config | undefined);
  const { candidatesFor } = await import('../features/completion/completer.js');
  return candidatesFor(new Run(new ProcessHost(settings), program, [], settings), argv);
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
  const settings = configOf(program, config as Config | undefined);
  const { completerCommands, serveScript } = await import('../features/completion/completer.js');
  const host = new OwnedProcess(settings);
  const target = new Run(host, program, [], settings);
  host.begin();
  const serving = serveScript(target);
  if (serving) return host.end(await serving, true);

  const messages = await loadMessages(settings);
  // The completer's own command line has the usual syntax, whatever the program's is.
  const { env, cwd, stdout, stderr, stylingMode, styling } = settings;
  return runCli(completerCommands(target, messages), { env, cwd, stdout, stderr, stylingMode, styling, messages });
}
