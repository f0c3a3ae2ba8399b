import { Result } from '../../core/declare/result.js';
import type { CommandModel } from '../../core/model/command-model.js';
import type { Subcommand } from '../../core/model/subcommand.js';
import { messagesFor } from '../../messages/load.js';
import type { ArgumentDescription } from '../../print/describe/description.js';
import type { PrintContext } from '../../print/print-context.js';
import { describeTree } from './describe-cli.js';
import { visiblePaths, type CommandDescription } from './format.js';
import { referenceLines } from './reference.js';

/** What `Reference` gives for the command that `entries` lead to: it, its parents and all below it, less what is hidden. */
export async function branchResult(
  { programName, config }: PrintContext,
  root: CommandModel,
  entries: readonly Subcommand[],
): Promise<Result> {
  const messages = await messagesFor(config);
  const data = await describeTree(programName, root, messages, entries);
  const paths = visiblePaths([data.command]);
  const dialect = { syntax: data.syntax, messages };
  return Result.data({ ...data, command: withoutHidden(data.command) }, () =>
    referenceLines(paths.slice(entries.length), dialect, paths.slice(0, entries.length)).join('\n'),
  );
}

/** A description without all that help keeps back. A rule that names a hidden argument goes with that argument. */
function withoutHidden(command: CommandDescription): CommandDescription {
  const shown = (argument: ArgumentDescription | undefined): ArgumentDescription | undefined =>
    argument && !argument.hidden
      ? { ...argument, unlistedNames: undefined, choices: argument.secret ? undefined : argument.choices }
      : undefined;
  const all = command.arguments.flatMap((argument) => shown(argument) ?? []);
  return {
    ...command,
    unlistedNames: undefined,
    helpOption: shown(command.helpOption),
    versionOption: shown(command.versionOption),
    arguments: all,
    rules: command.rules.filter(({ fields }) => fields.every((name) => all.some(({ field }) => field === name))),
    subcommands: command.subcommands.filter(({ hidden }) => !hidden).map(withoutHidden),
  };
}
