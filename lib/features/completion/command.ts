import type { Args } from '../../core/declare/args.js';
import { Command, overrides, placeOf, type CommandClass } from '../../core/declare/command.js';
import type { SinglePositional } from '../../core/declare/descriptor-types.js';
import { positional } from '../../core/declare/factories.js';
import type { Help } from '../../core/declare/help.js';
import { meta, type Meta } from '../../core/declare/meta.js';
import type { Awaitable, Outcome } from '../../core/declare/result.js';
import { completionMessages as english } from '../../messages/completion.js';
import { loadMessages } from '../../messages/on-demand.js';
import { phrase } from '../../messages/phrase.js';
import { modelOf } from '../../core/model/command-model.js';
import { syntaxOf } from '../../core/model/syntax.js';
import { scriptFor, SCRIPTS, SHELL_NAMES } from './scripts/index.js';
import type { ShellName } from './shells/index.js';

export type { ShellName };

/**
 * A subcommand that prints the program's completion script, and whose help says how to install it.
 *
 * @example
 * static command = subcommands({ Deploy, Completion }); // ship completion bash
 */
export class Completion extends Command {
  /** The summary and the description. */
  static meta: Meta = meta({
    summary: phrase('completionSummary') as never,
    description: english.completionDescription,
  });
  /** The shell to print the script for. */
  static shell: SinglePositional<ShellName> = positional.choice(SHELL_NAMES).describe(phrase('shellArgument') as never);

  /** Prints the script. */
  override run({ shell }: Args<typeof Completion>): Awaitable<void> {
    const { config, programName } = placeOf(this).invocation;
    const root = modelOf((pathTo(this)[0] as Command).constructor as CommandClass, syntaxOf(config));
    const script = scriptFor(shell, { name: programName, root }, config);
    const print = (text: string): void => void this.stdout.write(text);
    return typeof script === 'string' ? print(script) : script.then(print);
  }

  /** Adds the line for each shell, then lets an outer command's `onHelp` have its say. */
  override onHelp(help: Help): Awaitable<Outcome> {
    const { config, programName } = placeOf(this).invocation;
    return loadMessages(config).then((messages) => {
      if (help.description === english.completionDescription) help.description = messages.completionDescription;
      const path = pathTo(this);
      const fullName = path.map((command) => placeOf(command).name || programName).join(' ');
      const rows = Object.entries(SCRIPTS).map(([shell, { line, file }]) => ({
        kind: 'example' as const,
        name: line(`${fullName} ${shell}`, programName),
        description: messages.startUpFile({ shell, file }),
      }));
      help.sections.push({ title: messages.installationTitle, rows });
      const render = help.render.bind(help);
      help.render = () => rows.reduce((text, { name }) => unwrapped(text, name), render());
      const styler = path.slice(0, -1).findLast((command) => overrides(command, 'onHelp'));
      return styler ? styler.onHelp(help) : super.onHelp(help);
    });
  }
}

function pathTo(command: Command): Command[] {
  return command.parent ? [...pathTo(command.parent), command] : [command];
}

/** Help wraps its rows, but a line for a start-up file works only if it is copied as one line. */
function unwrapped(text: string, line: string): string {
  const letters = Array.from(line, (char) => (char === ' ' ? '\\s+' : char.replace(/\W/, (sign) => `\\${sign}`)));
  return text.replace(new RegExp(letters.join('(?:\\n +)?')), () => line);
}
