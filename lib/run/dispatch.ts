import { overrides } from '../declare/command.js';
import { DefinitionError } from '../declare/definition-error.js';
import { safeExitCode } from '../declare/exit-code.js';
import { runAround } from './hooks.js';
import { conclude, type Ending } from './outcome.js';
import { read } from './read.js';
import type { Run } from './run.js';

/** Reads the command line and calls the hooks. */
export async function dispatch(run: Run): Promise<Ending> {
  try {
    const stop = await read(run);
    if (stop) return { exitCode: stop.exitCode, isFinal: true };
    const { instances } = run;
    const runner = instances.commandFor('run');
    if (!overrides(runner, 'run')) {
      await (await import('./show-help.js')).showHelpOnStderr(run);
      return { exitCode: safeExitCode(run.errorExitCode), isFinal: true };
    }
    return await conclude(run, await runAround(instances.commands, instances.args, runner), 0);
  } catch (error) {
    if (error instanceof DefinitionError) throw error;
    return { exitCode: await (await import('./recover.js')).recover(run, error), isFinal: true };
  }
}
