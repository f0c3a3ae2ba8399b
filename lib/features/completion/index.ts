import { CliError } from '../../core/declare/cli-error.js';
import { safeExitCode } from '../../core/declare/exit-code.js';
import { loadMessages } from '../../messages/on-demand.js';
import { quote } from '../../text/escape.js';
import type { Feature, RunView } from '../feature.js';
import { answerShell, responderFor, VARIABLES } from './answer.js';
import { setDeadline, startWatchdog, systemCallsEnded } from './deadline.js';
import { takeStdout } from './reply-output.js';
import { completionHost, COMPLETER_TIMEOUT_MS } from './request.js';

/** Later than the limit for one function, so that the other candidates still get out. */
const DEADLINE_MS = COMPLETER_TIMEOUT_MS + 500;

/** Answers a shell in place of a run. */
export function completion(run: RunView): Feature {
  return { serve: async () => run.breakOff(await serveCompletion(run)) };
}

/**
 * Does what `ARGCLASS_COMPLETION` asks: `bash` for the script, or `2:bash` from that script for candidates. Gives the
 * exit code. `completer` is the command that a script asks, if that is not the program.
 */
export async function serveCompletion(run: RunView, completer?: readonly string[]): Promise<number> {
  const { host, config } = run;
  const request = Object.fromEntries(VARIABLES.map((name) => [name, host.env[name]]));
  // A program that this one starts must not take the request as meant for itself.
  for (const name of VARIABLES) delete process.env[name];
  const wanted = request.ARGCLASS_COMPLETION ?? '';
  const responder = responderFor(wanted);
  // PowerShell waits for the end of standard error too.
  const write = config.stdout
    ? (text: string): void => void host.stdout.write(text)
    : takeStdout({ andStderr: !!responder });
  if (!responder) return printScript(run, wanted, completer, write);

  // Whatever the author's code or a file system does, the shell must get its prompt back.
  setDeadline(DEADLINE_MS);
  const deadline = performance.now() + DEADLINE_MS;
  const beforeBlocking = (): void => startWatchdog(deadline - performance.now());
  write(await answerShell(responder, request, { ...completionHost(run), prefersValues: true, beforeBlocking }));
  await systemCallsEnded();
  return 0;
}

/** Writes the script for a shell, or reports why there is none. */
async function printScript(
  run: RunView,
  shell: string,
  completer: readonly string[] | undefined,
  write: (text: string) => void,
): Promise<number> {
  try {
    if (/^\d+:/.test(shell)) {
      const messages = await loadMessages(run.config);
      throw new CliError(messages.unknownExchange({ request: quote(shell) }), { hint: messages.unknownExchangeHint });
    }
    const { scriptFor } = await import('./scripts/index.js');
    const root = run.parser.scope.innermost.model;
    write(await scriptFor(shell, { name: run.programName, root, completer }, run.config));
    return 0;
  } catch (error) {
    if (!(error instanceof CliError)) throw error;
    await (await import('../../print/errors/report.js')).reportFailure(run, error);
    return safeExitCode(error.exitCode);
  }
}
