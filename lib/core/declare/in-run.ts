// What a running command can do beside the members of `Command`, which must gain none.
import type { Args } from './args.js';
import { placeOf, type Command, type CommandClass } from './command.js';
import type { Context } from './config.js';

/** A command. Only its brand is compared, so that a `run` can return what these functions give without circular inference. */
type Running = InstanceType<CommandClass>;

/**
 * The `context` setting of the run that a command belongs to. Augment the interface `Context` to give it a type.
 *
 * @example
 * const { db } = contextOf(this);
 */
export function contextOf(command: Running): Context {
  return placeOf(command as Command).invocation.config.context as Context;
}

/**
 * The values of the innermost command that is a `type`, without those that are only absent. A key is there if a source
 * or a rule has set it, or it has a `.default()`. So the result can be spread over other settings.
 *
 * @example
 * await build({ ...projectSettings, ...presentArgs(this, Build) });
 */
export function presentArgs<C extends CommandClass>(command: Running, type: C): Partial<Args<C>> {
  return placeOf(command as Command).invocation.presentArgsOf(type) as Partial<Args<C>>;
}

/**
 * Runs another command's `around` and `run` with these values, and its defaults for the rest. It has the caller's
 * parents, streams and signal. Resolves to its exit code; what it throws, this rejects with.
 *
 * @example
 * const exitCode = await call(this, Build, { minify: true });
 */
export function call<C extends CommandClass>(
  caller: Running,
  type: C,
  values: NoInfer<Partial<Args<C>>> = {},
): Promise<number> {
  return placeOf(caller as Command).invocation.call(caller as Command, type, values as Record<string, unknown>);
}
