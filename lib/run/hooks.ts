import { overrides, type Command } from '../core/declare/command.js';
import { safeExitCode } from '../core/declare/exit-code.js';
import type { Outcome } from '../core/declare/result.js';
import type { Frame } from '../core/parse/frame.js';
import { lacksValues } from '../core/parse/requirements.js';
import { conclude, type Ending } from './outcome.js';
import type { Run } from './run.js';

/** Calls the hooks of a line that has been accepted. */
export async function callHooks(run: Run): Promise<Ending> {
  const { instances } = run;
  const runner = instances.commandFor('run');
  if (overrides(runner, 'run')) {
    const depth = firstAround(run.parser.scope.innermost);
    return conclude(run, await runAround(run, instances.commands, instances.args, runner, depth), 0);
  }
  await (await import('./show-help.js')).showHelpOnStderr(run);
  return { exitCode: safeExitCode(run.errorExitCode), isFinal: true };
}

/** The depth of the outermost `around` to call. Parents are left out on request, or if they lack values that it counts on. */
function firstAround({ path, wanted }: Frame): number {
  const requested = path.findLastIndex(({ model }) => model.meta.skipsOuterAround);
  const depth = path.length - wanted.length;
  return Math.max(requested, path.slice(0, depth).some(lacksValues) ? depth : 0);
}

/** Calls `around` on each of the commands from `depth` inwards, and then `run` on the `runner`, which is one of them. */
export async function runAround(
  run: Run,
  commands: readonly Command[],
  args: readonly object[],
  runner: Command,
  depth = 0,
): Promise<Outcome> {
  const command = commands[depth];
  let inner: Outcome = undefined;
  const next = async (): Promise<Outcome> => (inner = await runAround(run, commands, args, runner, depth + 1));
  try {
    if (!command) return await runner.run(args[commands.indexOf(runner)] as never);
    // An `around` that awaits `next()` and returns nothing must not turn a failure into 0.
    return (await command.around(args[depth] as never, next)) ?? inner;
  } finally {
    // Items that nobody has awaited are printed before an outer `around` lets go of what it holds.
    if (run.items) await run.items;
  }
}
