import { overrides } from '../declare/command.js';
import { DefinitionError } from '../declare/definition-error.js';
import { safeExitCode } from '../declare/exit-code.js';
import type { Outcome } from '../declare/result.js';
import type { Instances } from './instances.js';
import { conclude, type Ending } from './outcome.js';
import { read } from './read.js';
import type { Run } from './run.js';

/** Reads the command line and calls the hooks. */
export async function dispatch(run: Run): Promise<Ending> {
  try {
    const stop = await read(run, false);
    if (stop) return { exitCode: stop.exitCode, isFinal: true };
    if (!overrides(run.instances.commandFor('run'), 'run')) {
      await (await import('./show-help.js')).showHelpOnStderr(run);
      return { exitCode: safeExitCode(run.errorExitCode), isFinal: true };
    }
    return await conclude(run, await runFrom(run.instances, 0), 0);
  } catch (error) {
    if (error instanceof DefinitionError) throw error;
    return { exitCode: await (await import('./recover.js')).recover(run, error), isFinal: true };
  }
}

/** Calls `around` on each command from this depth inwards, and then `run`. */
async function runFrom(instances: Instances, depth: number): Promise<Outcome> {
  const { commands, args } = instances;
  const command = commands[depth];
  if (!command) {
    const runner = instances.commandFor('run');
    return runner.run(args[commands.indexOf(runner)] as never);
  }
  let inner: Outcome = undefined;
  const next = async (): Promise<Outcome> => (inner = await runFrom(instances, depth + 1));
  const outcome = await command.around(args[depth] as never, next);
  // An `around` that awaits `next()` and returns nothing must not turn a failure into 0.
  return outcome ?? inner;
}
