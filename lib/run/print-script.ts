import { scriptFor } from '../features/completion/scripts/index.js';
import { CliError } from '../core/declare/cli-error.js';
import { messagesFor } from '../messages/load.js';
import { quote } from '../text/escape.js';
import { conclude } from './outcome.js';
import type { Run } from './run.js';

/** Writes the completion script for a shell, or reports why there is none. It gives the exit code. */
export async function printScript(
  run: Run,
  shell: string,
  completer: readonly string[] | undefined,
  write: (text: string) => void,
): Promise<number> {
  try {
    if (/^\d+:/.test(shell)) {
      const messages = await messagesFor(run.config);
      throw new CliError(messages.unknownExchange({ request: quote(shell) }), { hint: messages.unknownExchangeHint });
    }
    const root = run.parser.scope.innermost.model;
    write(await scriptFor(shell, { name: run.programName, root, completer }, run.config));
    return 0;
  } catch (error) {
    if (!(error instanceof CliError)) throw error;
    return (await conclude(run, await run.reportFailure(error), 1)).exitCode;
  }
}
