import type { Program } from '../core/declare/args.js';
import { CliError } from '../core/declare/cli-error.js';
import type { OwnedProcess } from '../host/owned-process.js';
import { messagesOrEnglish } from '../messages/load.js';
import { Run } from './run.js';

/**
 * Fails a run that waits for a promise which nothing is left to settle. Node would end without a word. `runCli` stays
 * pending, since a file that awaits it may be what the run is waiting for, and the run would then go on.
 */
export async function reportStall(run: Run, host: OwnedProcess, program: Program): Promise<void> {
  host.end(1, false);
  const { messages: translation, ...inEnglish } = run.config;
  // The promise may be that of the translation itself.
  if (translation) host.whenIdle(() => void reportStall(new Run(host, program, [], inEnglish), host, program));

  const messages = await messagesOrEnglish(run.config);
  const name = run.parser.scope.loading?.name;
  await run.reportFailure(
    name === undefined
      ? new CliError(messages.neverFinished, { hint: messages.neverFinishedHint })
      : new CliError(messages.neverLoaded({ name }), { hint: messages.neverLoadedHint }),
  );
  host.end(1, true);
}
