import type { Program } from '../../core/declare/args.js';
import type { Config, SyntaxConfig } from '../../core/declare/config.js';
import { classBelow } from '../../core/model/adapted-class.js';
import { modelOf, type CommandModel } from '../../core/model/command-model.js';
import { configOf } from '../../core/model/settings.js';
import { loadClass, type Subcommand, type SubcommandSet } from '../../core/model/subcommand.js';
import { syntaxOf } from '../../core/model/syntax.js';
import type { Messages } from '../../messages/english.js';
import { messagesFor } from '../../messages/load.js';
import { describeCommand } from '../../print/describe/describe.js';
import { stripStyles } from '../../text/escape.js';
import { FORMAT_VERSION, type CliDescription, type CommandDescription } from './format.js';

/**
 * Describes a program's whole interface as plain JSON, loading its lazy commands. It holds no secret, no computed
 * default and no style code, so it is the same on every run. A program without `meta.name` is called `program`.
 *
 * @example
 * await writeFile('cli.json', JSON.stringify(await describeCli(App), null, 2));
 */
export async function describeCli(
  program: Program,
  config: SyntaxConfig & Pick<Config, 'messages'> = {},
): Promise<CliDescription> {
  const settings = configOf(program, config);
  const root = modelOf(program, syntaxOf(settings));
  return describeTree(root.meta.name ?? 'program', root, await messagesFor(settings));
}

/** With a `branch`, this loads and describes only the commands on that path from the root, and the visible ones below it. */
export async function describeTree(
  programName: string,
  root: CommandModel,
  messages: Messages,
  branch?: readonly Subcommand[],
): Promise<CliDescription> {
  const { syntax } = root;

  async function describe(
    name: string,
    models: readonly CommandModel[],
    entry?: Subcommand,
  ): Promise<CommandDescription> {
    const model = models.at(-1) as CommandModel;
    const { subcommands: set } = model;
    const depth = models.length - 1;
    const isRepeated = models.indexOf(model, branch?.length) < depth;
    const below = isRepeated ? [] : (set?.entries ?? []).filter(({ meta }) => !branch || !meta.hidden);
    const parents = models.map((each) => ({ model: each }));
    const subcommands: CommandDescription[] = [];
    for (const child of branch?.[depth] ? [branch[depth]] : below) {
      const type = classBelow(parents, await loadClass(set as SubcommandSet, child));
      subcommands.push(await describe(child.name, [...models, modelOf(type, syntax)], child));
    }
    return { ...describeCommand(name, models, entry, syntax, messages), subcommands };
  }

  const data = { formatVersion: FORMAT_VERSION, syntax, command: await describe(programName, [root]) };
  return JSON.parse(
    JSON.stringify(data, (_key, value: unknown) => (typeof value === 'string' ? stripStyles(value) : value)),
  ) as CliDescription;
}
