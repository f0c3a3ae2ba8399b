import { answerShell } from '../completion/answer.js';
import { PATIENCE_MS } from '../completion/request.js';
import { scriptFor, SHELLS } from '../completion/shells/index.js';
import { EXCHANGE } from '../completion/shells/shell.js';
import type { Program } from '../declare/args.js';
import { CliError } from '../declare/cli-error.js';
import { modelOf } from '../model/command-model.js';
import { quote } from '../text/escape.js';
import { startWatchdog, takeStdout } from './completion-guards.js';
import { exitCodeOf } from './outcome.js';
import type { Session } from './session.js';
import { exitWhenFlushed, guardStandardStreams } from './standard-streams.js';

const VARIABLES = ['ARGCLASS_COMPLETION', 'ARGCLASS_LINE', 'ARGCLASS_WORD', 'ARGCLASS_TYPE'];
/** Later than the limit for one function, so that the other candidates still get out. */
const DEADLINE_MS = PATIENCE_MS + 500;

/** Does what `ARGCLASS_COMPLETION` asks: `bash` for the script, or `1:bash` from that script for candidates. */
export async function serveCompletion(
  session: Session,
  program: Program,
  completer?: readonly string[],
): Promise<number> {
  guardStandardStreams();
  const request = Object.fromEntries(VARIABLES.map((name) => [name, session.env[name]]));
  // A program that this one starts would take them as meant for itself.
  for (const name of VARIABLES) delete process.env[name];
  const wanted = request.ARGCLASS_COMPLETION ?? '';
  const shell = wanted.startsWith(`${EXCHANGE}:`) ? SHELLS.get(wanted.slice(EXCHANGE.length + 1)) : undefined;
  if (!shell) return printScript(session, program, wanted, completer);

  const { config, env, cwd } = session;
  const write = config.stdout ? (text: string): unknown => session.stdout.write(text) : takeStdout();
  // Whatever the author's code does, the shell must get its prompt back.
  setTimeout(() => process.exit(1), DEADLINE_MS).unref();
  write(
    await answerShell(program, shell, request, { config, env, cwd, beforeCompleter: () => startWatchdog(DEADLINE_MS) }),
  );
  exitWhenFlushed();
  return (process.exitCode = 0);
}

async function printScript(
  session: Session,
  program: Program,
  shell: string,
  completer?: readonly string[],
): Promise<number> {
  let exitCode = 0;
  try {
    if (/^\d+:/.test(shell)) {
      throw new CliError(`The completion script asks in a way that this program does not know (${quote(shell)})`, {
        hint: 'Install the script that this version of the program prints.',
      });
    }
    session.stdout.write(scriptFor(shell, modelOf(program).meta.name ?? session.scriptName, completer));
  } catch (error) {
    if (!(error instanceof CliError)) throw error;
    exitCode = await exitCodeOf(session, await session.reportFailure(error), 1);
  }
  exitWhenFlushed();
  return (process.exitCode = exitCode);
}
