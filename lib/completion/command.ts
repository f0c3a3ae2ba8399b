import type { Args } from '../declare/args.js';
import { Command, overrides, placeOf } from '../declare/command.js';
import type { SinglePositional } from '../declare/descriptor-types.js';
import { positional } from '../declare/factories.js';
import type { Help } from '../declare/help.js';
import { meta, type Meta } from '../declare/meta.js';
import type { Awaitable, Outcome } from '../declare/result.js';
import { scriptFor, SHELLS, type ShellName } from './shells/index.js';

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
    summary: 'Print the script that turns on tab completion',
    description:
      'Print the script that turns on tab completion. To install it, add one line to the start-up file of your shell.',
  });
  /** The shell to print the script for. */
  static shell: SinglePositional<ShellName> = positional
    .choice([...SHELLS.keys()] as ShellName[])
    .describe('The shell to complete in');

  /** Prints the script. */
  override run({ shell }: Args<typeof Completion>): void {
    this.stdout.write(scriptFor(shell, placeOf(this).invocation.programName));
  }

  /** Adds the line for each shell, then lets an outer command's `onHelp` have its say. */
  override onHelp(help: Help): Awaitable<Outcome> {
    const path: Command[] = [this];
    for (let outer = this.parent; outer; outer = outer.parent) path.unshift(outer);
    const fullName = path.map((command) => placeOf(command).name || placeOf(command).invocation.programName).join(' ');
    const rows = [...SHELLS].map(([name, shell]) => {
      const { line, file } = shell.setup(`${fullName} ${name}`);
      return { kind: 'example' as const, name: line, description: `For ${name}, in ${file}` };
    });
    help.sections.push({ title: 'Installation', rows });
    const styler = path.slice(0, -1).findLast((command) => overrides(command, 'onHelp'));
    return styler ? styler.onHelp(help) : super.onHelp(help);
  }
}
