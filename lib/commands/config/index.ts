import type { Args } from '../../core/declare/args.js';
import { Command, type CommandClass } from '../../core/declare/command.js';
import type { Completer } from '../../core/declare/completer.js';
import { option, positional } from '../../core/declare/factories.js';
import { meta, type Meta } from '../../core/declare/meta.js';
import type { Outcome } from '../../core/declare/result.js';
import { lazy, subcommands } from '../../core/declare/subcommands.js';
import { phrase } from '../../messages/phrase.js';

// A program that mounts the command loads only this file to start.

const keyNames: Completer = async (prefix, context) =>
  (await import('./complete.js')).keyNames(prefix, context as never);
const key = positional
  .string()
  .commandLineOnly()
  .complete(keyNames)
  .describe(phrase('configKeyArgument') as never);

const valuesOfKey: Completer = async (_, context) =>
  (await import('./complete.js')).valuesOf(String(context.args.key), context as never);

class List extends Command {
  static meta = meta({ summary: phrase('configListSummary') as never });

  override async run(): Promise<Outcome> {
    return (await import('./show.js')).list(this);
  }
}

class Get extends Command {
  static meta = meta({ summary: phrase('configGetSummary') as never });
  static key = key;
  static reveal = option
    .flag()
    .commandLineOnly()
    .describe(phrase('configRevealOption') as never);

  override async run(args: Args<typeof Get>): Promise<Outcome> {
    return (await import('./show.js')).get(this, args.key, args.reveal);
  }
}

class Set extends Command {
  static meta = meta({ summary: phrase('configSetSummary') as never });
  static key = key;
  static value = positional
    .string()
    .list()
    .optional()
    .secret()
    .commandLineOnly()
    .complete(valuesOfKey)
    .describe(phrase('configValueArgument') as never);

  override async run(args: Args<typeof Set>): Promise<Outcome> {
    return (await import('./change.js')).set(this, args.key, args.value);
  }
}

// Lazy, since a known command with a secret positional would make errors hide the words of all other commands too.
const set = lazy(async () => Set, Set.meta.fields);

class Unset extends Command {
  static meta = meta({ summary: phrase('configUnsetSummary') as never });
  static key = key;

  override async run(args: Args<typeof Unset>): Promise<Outcome> {
    return (await import('./change.js')).unset(this, args.key);
  }
}

class Path extends Command {
  static meta = meta({ summary: phrase('configPathSummary') as never });

  override async run(): Promise<Outcome> {
    return (await import('./show.js')).path(this);
  }
}

/**
 * A subcommand with `list`, `get`, `set`, `unset` and `path`, for the file that `option.configFile()` has as `user`. It
 * needs none of its parents' required arguments, and works while a file has a wrong value.
 *
 * @example
 * static command = subcommands({ Deploy, config: ConfigCommand }); // ship config set deploy.replicas 3
 */
export class ConfigCommand extends Command {
  /** The summary. */
  static meta: Meta = meta({ summary: phrase('configSummary') as never, liftsRequirements: true, standsAlone: true });
  /** @internal */
  static command = subcommands({ List, Get, set, Unset, Path }).required();
}

/** The values that {@link saveConfig} takes for a command: any of its arguments, and not its subcommand. */
export type ConfigValues<C> = {
  readonly [
    Field in keyof Args<C> as C[Field & keyof C] extends { readonly '~subcommands': unknown } ? never : Field
  ]?: Args<C>[Field] | undefined;
};

/**
 * Stores values of a command in the user's config file, as `config set` does, and removes those that are `undefined`.
 * Either all are stored or none. Resolves to the file's path. A refusal is a `CliError`.
 *
 * @example
 * await saveConfig(this, Sky, { host, token: await signIn(host) });
 */
export async function saveConfig<C extends CommandClass, Given extends PropertyKey = never>(
  command: InstanceType<CommandClass>,
  type: C,
  // `Given` makes a wrong key an error in any object, and not only in a literal.
  values: NoInfer<ConfigValues<C>> & {
    readonly [Field in Given]?: Field extends keyof ConfigValues<C> ? unknown : never;
  },
): Promise<string> {
  return (await import('./store.js')).saveValues(command as Command, type, values);
}
