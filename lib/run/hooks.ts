import type { Command } from '../core/declare/command.js';
import type { Outcome } from '../core/declare/result.js';

/** Calls `around` on each of the commands from `depth` inwards, and then `run` on the `runner`, which is one of them. */
export async function runAround(
  commands: readonly Command[],
  args: readonly object[],
  runner: Command,
  depth = 0,
): Promise<Outcome> {
  const command = commands[depth];
  if (!command) return runner.run(args[commands.indexOf(runner)] as never);
  let inner: Outcome = undefined;
  const next = async (): Promise<Outcome> => (inner = await runAround(commands, args, runner, depth + 1));
  const outcome = await command.around(args[depth] as never, next);
  // An `around` that awaits `next()` and returns nothing must not turn a failure into 0.
  return outcome ?? inner;
}
