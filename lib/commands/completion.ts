import type { Args } from '../core/declare/args.js';
import { Command, overrides, placeOf, type CommandClass } from '../core/declare/command.js';
import { factory } from '../core/declare/descriptor.js';
import type { SinglePositional } from '../core/declare/descriptor-types.js';
import { FLAG, positional, type option } from '../core/declare/factories.js';
import type { Help } from '../core/declare/help.js';
import { meta, type Meta } from '../core/declare/meta.js';
import type { Awaitable, Outcome } from '../core/declare/result.js';
import { ADAPT } from '../core/model/adapted-class.js';
import { buildModel, modelOf, type CommandModel } from '../core/model/command-model.js';
import { comparable, syntaxOf } from '../core/model/syntax.js';
import { scriptFor, SHELL_NAMES } from '../features/completion/scripts/index.js';
import type { ShellName } from '../features/completion/shells/index.js';
import { completionMessages as english } from '../messages/completion.js';
import { loadMessages } from '../messages/on-demand.js';
import { phrase } from '../messages/phrase.js';

export type { ShellName };

const CHANGES = ['install', 'uninstall'] as const;
type InstallChange = (typeof CHANGES)[number];
// With `envPrefix`, the variable would be SHIP_INSTALL, which is often the directory of an installation. The trait is
// set without its modifier, which a program on argclass 0.2 would refuse in a plugin's Completion.
const typedFlag = factory(() => ({ ...FLAG, commandLineOnly: true })) as unknown as typeof option.flag;
const flag = typedFlag().liftsRequirements().group(english.installationTitle);

/**
 * A subcommand that installs the program's completion script, or prints it. It needs none of its parents' required
 * arguments, and reads no config file.
 *
 * @example
 * static command = subcommands({ Deploy, Completion }); // ship completion --install
 */
export class Completion extends Command {
  /** The summary, the description and the usage. */
  static meta: Meta = meta({
    summary: phrase('completionSummary') as never,
    description: english.completionDescription,
    usage: usageWith(CHANGES),
    standsAlone: true,
  });
  /** The shell to print the script for. */
  static shell: SinglePositional<ShellName> = positional.choice(SHELL_NAMES).describe(phrase('shellArgument') as never);

  // The two flags are not in the type, so that a subclass can pass `{ shell }` to `run`, and have fields of the same names.
  /** @internal */
  static install = flag.describe(phrase('installOption') as never);
  /** @internal */
  static uninstall = flag.describe(phrase('uninstallOption') as never);

  /** @internal */
  static [ADAPT](parents: readonly { readonly model: CommandModel }[]): CommandClass {
    return withFreeNames(
      this,
      parents.map(({ model }) => model),
    );
  }

  /** @internal A subclass's `run` counts on having a shell, so it is not called to install. */
  override around(_args: never, next: () => Promise<Outcome>): Awaitable<Outcome> {
    return changeInstallation(this) ?? next();
  }

  /** Prints the script. */
  override run({ shell }: Args<typeof Completion>): Awaitable<void> {
    // A subclass may have replaced `around`.
    const changing = changeInstallation(this);
    if (changing) return changing;
    const script = scriptOf(this, shell);
    const print = (text: string): void => void this.stdout.write(text);
    return typeof script === 'string' ? print(script) : script.then(print);
  }

  /** Translates the help, then lets an outer command's `onHelp` have its say. */
  override onHelp(help: Help): Awaitable<Outcome> {
    return loadMessages(placeOf(this).invocation.config).then((messages) => {
      if (help.description === english.completionDescription) help.description = messages.completionDescription;
      const section = help.sections.find(({ title }) => title === english.installationTitle);
      if (section) section.title = messages.installationTitle;
      const styler = pathTo(this).findLast((command) => command !== this && overrides(command, 'onHelp'));
      return styler ? styler.onHelp(help) : super.onHelp(help);
    });
  }
}

function usageWith(flags: readonly string[]): string {
  return [...flags.map((name) => `%(PROG) --${name} [<shell>]`), '%(PROG) <shell>'].join('\n');
}

/** For a class that `withFreeNames` has made: the class and field of each option of the author's that has a flag's name. */
const authorsOptions = new WeakMap<object, ReadonlyMap<InstallChange, readonly [CommandClass, string]>>();
const optionalShell = Completion.shell.optional();

/** A subclass in which `--install` is `--install-completion` if the author has declared that name. So for `--uninstall`. */
function withFreeNames(type: typeof Completion, parents: readonly CommandModel[]): CommandClass {
  const { syntax } = parents[0] as CommandModel;
  class Adapted extends type {}
  const fields = Adapted as unknown as Record<string, unknown>;
  const builtIn = CHANGES.filter((change) => type[change] === Completion[change]);
  for (const change of builtIn) fields[change] = undefined;
  // The parser reports the mistakes when it builds the real model.
  const models = [...parents, buildModel(class extends Adapted {}, syntax, () => {})];
  const optionNamed = (name: string): readonly [CommandClass, string] | undefined => {
    const word = comparable(syntax.longNamePrefix + name, syntax);
    const model = models.findLast(({ vocabulary }) => vocabulary.options.has(word));
    const argument = model?.arguments[model.vocabulary.options.get(word)?.position ?? -1];
    return argument && [argument.owner, argument.field];
  };

  const taken = new Map<InstallChange, readonly [CommandClass, string]>();
  for (const change of CHANGES) {
    const authors = optionNamed(change);
    if (authors) taken.set(change, authors);
    else if (builtIn.includes(change)) delete fields[change];
    const name = `${change}-completion`;
    if (authors && !optionNamed(name)) fields[`${change}Completion`] = Completion[change].long(name);
  }
  if (!taken.size) return type;
  if (type.shell === Completion.shell) fields.shell = optionalShell;
  const usage = usageWith(CHANGES.map((change) => (taken.has(change) ? `${change}-completion` : change)));
  if (models.at(-1)?.meta.usage === usageWith(CHANGES)) fields.adaptedMeta = meta({ usage });
  authorsOptions.set(Adapted, taken);
  return Adapted;
}

/** Whether the line asks for a change. With no shell named, an author's `--install` can mean nothing else. */
function isAsked(command: Completion, change: InstallChange): boolean {
  const { args } = placeOf(command);
  const type = command.constructor as typeof Completion;
  const [owner, field] = authorsOptions.get(type)?.get(change) ?? [];
  if (!owner || !field) return !!args[change] && type[change] === Completion[change];
  const isTyped = command.sourceOf(owner, field as never).kind === 'argv' && command.argsOf(owner)[field as never];
  return !!args[`${change}Completion`] || (lacksShell(command) && !!isTyped);
}

function lacksShell(command: Completion): boolean {
  return (command.constructor as { shell?: unknown }).shell === optionalShell && !placeOf(command).args.shell;
}

/** Carries out `--install` or `--uninstall`, or refuses a line that has neither and no shell. Else it gives nothing. */
function changeInstallation(command: Completion): Promise<void> | undefined {
  const { args, invocation } = placeOf(command);
  const changes = CHANGES.filter((change) => isAsked(command, change));
  if (!changes.length && !lacksShell(command)) return undefined;
  return import('../features/completion/install/index.js').then((installer) =>
    installer.changeInstallation(changes, {
      name: invocation.programName,
      shell: args.shell as ShellName | undefined,
      script: (shell) => scriptOf(command, shell),
      env: command.env,
      stdout: command.stdout,
      config: invocation.config,
    }),
  );
}

function scriptOf(command: Command, shell: ShellName): Awaitable<string> {
  const { config, programName } = placeOf(command).invocation;
  const root = modelOf((pathTo(command)[0] as Command).constructor as CommandClass, syntaxOf(config));
  return scriptFor(shell, { name: programName, root }, config);
}

function pathTo(command: Command): Command[] {
  return command.parent ? [...pathTo(command.parent), command] : [command];
}
