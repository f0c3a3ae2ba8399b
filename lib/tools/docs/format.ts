import { dataTypeOf } from '../../core/sources/data-type.js';
import type { ArgumentDescription, CommandDetails, SyntaxDescription } from '../../print/describe/description.js';

/** Users store descriptions, so a new format needs a new number here and a migration in `readDescription`. */
export const FORMAT_VERSION = 1;

/** A command with all the commands below it. */
export interface CommandDescription extends CommandDetails {
  /** In the order of declaration. A command that is its own descendant has none the second time. */
  readonly subcommands: readonly CommandDescription[];
}

/** A program's whole interface, as plain JSON. */
export interface CliDescription {
  /** The version of this format. Later releases read all earlier ones. */
  readonly formatVersion: number;
  /** How the program's words are read. */
  readonly syntax: SyntaxDescription;
  /** The root command. */
  readonly command: CommandDescription;
}

/** Checks a description that may have come from a file. */
export function readDescription(data: CliDescription): CliDescription {
  const { formatVersion, syntax, command } = (data ?? {}) as Partial<CliDescription>;
  if (typeof formatVersion === 'number' && formatVersion > FORMAT_VERSION) {
    throw new TypeError(
      `This description has format version ${formatVersion}, which needs a newer release of argclass`,
    );
  }
  if (formatVersion !== FORMAT_VERSION || !syntax || !isCommand(command)) {
    throw new TypeError('Expected a description: what "await describeCli()" gives, or its JSON after JSON.parse()');
  }
  return { ...data, command: upToDate(data.command) };
}

/** Before 0.4, a description left these traits of an argument to its kind's name. */
function upToDate(command: CommandDescription): CommandDescription {
  const withTraits = (argument: ArgumentDescription): ArgumentDescription => ({
    ...(argument.kind === 'config-file' && { configFile: {} }),
    ...(argument.kind === 'color' && { setsStyling: true }),
    ...argument,
    dataType: dataTypeOf({ name: argument.kind }),
  });
  const all = command.arguments.map((argument) => (argument.dataType ? argument : withTraits(argument)));
  return { ...command, arguments: all, subcommands: command.subcommands.map(upToDate) };
}

function isCommand(command: CommandDescription | undefined): boolean {
  const lists = [command?.aliases, command?.examples, command?.arguments, command?.rules, command?.subcommands];
  return typeof command?.name === 'string' && lists.every(Array.isArray) && command.subcommands.every(isCommand);
}

/** For tables of facts about argclass's own kinds. An author's kind is `custom` there, whatever its name. */
export function builtInKindOf({ kind, dataType }: ArgumentDescription): string {
  return dataType === 'custom' || dataType === 'json' ? 'custom' : kind;
}

/** The path to each command that a manual shows, parents before their children. */
export function visiblePaths(path: readonly CommandDescription[]): (readonly CommandDescription[])[] {
  const children = path.at(-1)?.subcommands.filter(({ hidden }) => !hidden) ?? [];
  return [path, ...children.flatMap((child) => visiblePaths([...path, child]))];
}

/** The commands from the root down to one. */
export type DescribedPath = readonly CommandDescription[];
