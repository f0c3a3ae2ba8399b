import { answerShell } from '../completion/answer.js';
import { completionHost, PATIENCE_MS } from '../completion/request.js';
import { scriptFor, SHELLS } from '../completion/shells/index.js';
import { EXCHANGE } from '../completion/shells/shell.js';
import type { Program } from '../declare/args.js';
import { CliError } from '../declare/cli-error.js';
import type { Config } from '../declare/config.js';
import { forgetVariables, setDeadline, startWatchdog, takeStdout } from '../host/completion-guards.js';
import type { OwnedProcess } from '../host/owned-process.js';
import { quote } from '../text/escape.js';
import { conclude } from './outcome.js';
import { Run } from './run.js';

const VARIABLES = ['ARGCLASS_COMPLETION', 'ARGCLASS_LINE', 'ARGCLASS_WORD', 'ARGCLASS_TYPE'];
/** Later than the limit for one function, so that the other candidates still get out. */
const DEADLINE_MS = PATIENCE_MS + 500;

/** Does what `ARGCLASS_COMPLETION` asks: `bash` for the script, or `1:bash` from that script for candidates. */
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
  const shell = wanted.startsWith(`${EXCHANGE}:`) ? SHELLS.get(wanted.slice(EXCHANGE.length + 1)) : undefined;
  if (!shell) return host.end(await printScript(new Run(host, program, [], config), wanted, completer), true);

  const write = config.stdout ? (text: string): unknown => host.stdout.write(text) : takeStdout();
  // Whatever the author's code does, the shell must get its prompt back.
  setDeadline(DEADLINE_MS);
  const beforeCompleter = (): void => startWatchdog(DEADLINE_MS);
  write(await answerShell(program, shell, request, { ...completionHost(host, config), beforeCompleter }));
  return host.end(0, true);
}

async function printScript(run: Run, shell: string, completer?: readonly string[]): Promise<number> {
  try {
    if (/^\d+:/.test(shell)) {
      throw new CliError(`The completion script asks in a way that this program does not know (${quote(shell)})`, {
        hint: 'Install the script that this version of the program prints.',
      });
    }
    run.stdout.write(scriptFor(shell, run.programName, completer));
    return 0;
  } catch (error) {
    if (!(error instanceof CliError)) throw error;
    return (await conclude(run, await run.reportFailure(error), 1)).exitCode;
  }
}
