import { answerShell, shellFor, VARIABLES } from './answer.js';
import { completionHost, PATIENCE_MS } from './request.js';
import type { Program } from '../../core/declare/args.js';
import type { Config } from '../../core/declare/config.js';
import { forgetVariables, setDeadline, startWatchdog, takeStdout } from './guards.js';
import type { OwnedProcess } from '../../host/owned-process.js';
import { Run } from '../../run/run.js';

/** Later than the limit for one function, so that the other candidates still get out. */
const DEADLINE_MS = PATIENCE_MS + 500;

/** Does what `ARGCLASS_COMPLETION` asks: `bash` for the script, or `2:bash` from that script for candidates. */
export async function serveCompletion(
  host: OwnedProcess,
  program: Program,
  config: Config,
  completer?: readonly string[],
): Promise<number> {
  host.begin();
  const request = Object.fromEntries(VARIABLES.map((name) => [name, host.env[name]]));
  forgetVariables(VARIABLES);
  const wanted = request.ARGCLASS_COMPLETION ?? '';
  const shell = shellFor(wanted);
  // PowerShell waits for the end of standard error too.
  const write = config.stdout
    ? (text: string): void => void host.stdout.write(text)
    : takeStdout({ andStderr: !!shell });
  if (!shell) {
    const { printScript } = await import('../../run/print-script.js');
    return host.end(await printScript(new Run(host, program, [], config), wanted, completer, write), true);
  }

  // Whatever the author's code does, the shell must get its prompt back.
  setDeadline(DEADLINE_MS);
  const beforeCompleter = (): void => startWatchdog(DEADLINE_MS);
  write(await answerShell(program, shell, request, { ...completionHost(host, config), beforeCompleter }));
  return host.end(0, true);
}
