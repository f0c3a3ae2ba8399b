import type { Program } from '../../core/declare/args.js';
import type { Config, SyntaxConfig } from '../../core/declare/config.js';
import { classBelow } from '../../core/model/adapted-class.js';
import { modelOf, type CommandModel } from '../../core/model/command-model.js';
import { configOf } from '../../core/model/settings.js';
import { loadClass, type Subcommand } from '../../core/model/subcommand.js';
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
  return describeTree(root.meta.name ?? 'program', root, await messagesFor(settings), () => true);
}

/** Describes a root and the commands that `includes` picks, and loads no others. The root's subcommands have depth 0. */
export async function describeTree(
  programName: string,
  root: CommandModel,
  messages: Messages,
  includes: (entry: Subcommand, depth: number) => boolean,
): Promise<CliDescription> {
  const { syntax } = root;

  async function describe(
    name: string,
    models: readonly CommandModel[],
    entry?: Subcommand,
  ): Promise<CommandDescription> {
    const model = models.at(-1) as CommandModel;
    const set = models.indexOf(model) === models.length - 1 ? model.subcommands : undefined;
    const parents = models.map((each) => ({ model: each }));
    const subcommands: CommandDescription[] = [];
    for (const child of set?.entries ?? []) {
      if (!set || !includes(child, models.length - 1)) continue;
      const type = classBelow(parents, await loadClass(set, child));
      subcommands.push(await describe(child.name, [...models, modelOf(type, syntax)], child));
    }
    return { ...describeCommand(name, models, entry, syntax, messages), subcommands };
  }

  const data = { formatVersion: FORMAT_VERSION, syntax, command: await describe(programName, [root]) };
  return JSON.parse(
    JSON.stringify(data, (_key, value: unknown) => (typeof value === 'string' ? stripStyles(value) : value)),
  ) as CliDescription;
}
