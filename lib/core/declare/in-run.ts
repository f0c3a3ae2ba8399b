// What a running command can do beside the members of `Command`, which must gain none.
import type { Args } from './args.js';
import { placeOf, type Command, type CommandClass } from './command.js';
import type { Context } from './config.js';
import type { Source } from './source.js';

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

/**
 * Prints one item of a stream now: as `toText` has it or as a readable line, and under `option.jsonOutput()` as one line
 * of JSON. Resolves when the reader can take more. After Ctrl-C or a closed pipe it rejects, which ends the run quietly.
 *
 * @example
 * for await (const entry of tail(this.signal)) await emit(this, entry, ({ text }) => text);
 */
export function emit<T>(command: Running, item: T, toText?: (item: T) => string): Promise<void> {
  return placeOf(command as Command).invocation.emit?.(item, toText) ?? failForOldCopy('emit');
}

/**
 * Which command was chosen, and which arguments were given: for a usage record. It has no values and no defaults.
 * `path` has the declared names of the commands below the root. A `name` is as help shows it.
 *
 * @example
 * invocationOf(this); // { path: ['apps', 'list'], given: [{ name: '--limit', source: 'argv' }] }
 */
export function invocationOf(command: Running): { path: string[]; given: { name: string; source: Source['kind'] }[] } {
  return placeOf(command as Command).invocation.summarize?.() ?? failForOldCopy('invocationOf');
}

function failForOldCopy(name: string): never {
  throw new TypeError(`${name}() needs argclass 0.4 or later, but an older copy runs this program`);
}
