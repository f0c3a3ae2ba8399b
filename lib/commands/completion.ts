import type { Args } from '../core/declare/args.js';
import { Command, overrides, placeOf, type CommandClass } from '../core/declare/command.js';
import { factory } from '../core/declare/descriptor.js';
import type { SinglePositional } from '../core/declare/descriptor-types.js';
import { FLAG, positional, type option } from '../core/declare/factories.js';
import type { Help } from '../core/declare/help.js';
import { meta, type Meta } from '../core/declare/meta.js';
import type { Awaitable, Outcome } from '../core/declare/result.js';
import { modelOf } from '../core/model/command-model.js';
import { syntaxOf } from '../core/model/syntax.js';
import { completionMessages as english } from '../messages/completion.js';
import { loadMessages } from '../messages/on-demand.js';
import { phrase } from '../messages/phrase.js';
import { scriptFor, SHELL_NAMES } from '../features/completion/scripts/index.js';
import type { ShellName } from '../features/completion/shells/index.js';

export type { ShellName };

const CHANGES = ['install', 'uninstall'] as const;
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
    usage: [...CHANGES.map((change) => `%(PROG) --${change} [<shell>]`), '%(PROG) <shell>'].join('\n'),
    standsAlone: true,
  });
  /** The shell to print the script for. */
  static shell: SinglePositional<ShellName> = positional.choice(SHELL_NAMES).describe(phrase('shellArgument') as never);

  // These are not in the type, so that a subclass can pass `{ shell }` to `run`, and have fields of the same names.
  /** @internal */
  static install = flag.describe(phrase('installOption') as never);
  /** @internal */
  static uninstall = flag.describe(phrase('uninstallOption') as never);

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

/** Carries out `--install` or `--uninstall`, if one is given and no subclass has declared it anew. */
function changeInstallation(command: Completion): Promise<void> | undefined {
  const { args, invocation } = placeOf(command);
  const type = command.constructor as typeof Completion;
  const changes = CHANGES.filter((field) => args[field] && type[field] === Completion[field]);
  if (!changes.length) return undefined;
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
