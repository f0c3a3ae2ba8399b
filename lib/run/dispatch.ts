import { overrides } from '../core/declare/command.js';
import { DefinitionError } from '../core/declare/definition-error.js';
import { safeExitCode } from '../core/declare/exit-code.js';
import { runAround } from './hooks.js';
import { conclude, type Ending } from './outcome.js';
import { read } from './read.js';
import type { Run } from './run.js';

/** Reads the command line and calls the hooks. */
export async function dispatch(run: Run): Promise<Ending> {
  let ending: Ending = { exitCode: 1, isFinal: true };
  try {
    const stop = await read(run);
    ending = stop ? { exitCode: stop.exitCode, isFinal: true } : await run.within(() => callHooks(run));
  } catch (error) {
    run.json?.noteFailure(error);
    if (error instanceof DefinitionError) throw error;
    const { recover } = await import('./recover.js');
    ending = { exitCode: await run.within(() => recover(run, error)), isFinal: true };
  } finally {
    if (run.json) await run.json.finish(ending.exitCode);
  }
  return ending;
}

async function callHooks(run: Run): Promise<Ending> {
  const { instances } = run;
  const runner = instances.commandFor('run');
  if (overrides(runner, 'run')) return conclude(run, await runAround(instances.commands, instances.args, runner), 0);
  await (await import('./show-help.js')).showHelpOnStderr(run);
  return { exitCode: safeExitCode(run.errorExitCode), isFinal: true };
}
