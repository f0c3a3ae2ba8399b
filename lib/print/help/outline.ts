import type { Help, HelpSection } from '../../core/declare/help.js';
import type { ArgumentDescription, CommandDetails } from '../describe/description.js';
import type { Dialect } from '../describe/notation.js';
import { withLiftedRequirements } from './lifted.js';
import { adviceIn, argumentRows, commandRow } from './rows.js';
import { afterEndOf, fullNameOf, usageOf, withProgramName } from './usage.js';
import { visibleOptions } from './visible-options.js';

/** What help says, before any layout or style. */
export type Outline = Omit<Help, 'render'>;

/**
 * The help of the last command of a path, with the arguments of its parents and of `defaults`, its `Default` chain.
 * A manual has a part for each command, and so passes no `defaults` and gets only the command's own arguments.
 */
export function outlineHelp(
  declared: readonly CommandDetails[],
  dialect: Dialect,
  defaults?: readonly CommandDetails[],
): Outline {
  const { messages } = dialect;
  const path = withLiftedRequirements(declared);
  const command = path.at(-1) as CommandDetails;
  const { ofPath, ofDefaults, builtIns } = visibleOptions(path, defaults ?? [], dialect);
  const redeclared = [command.helpOption?.field, command.versionOption?.field];
  const own = [
    ...positionalsOf(command),
    ...(ofPath.at(-1) ?? []).filter(({ shared }) => defaults || !shared),
    ...builtIns.filter(({ field }) => defaults || path.length === 1 || redeclared.includes(field)),
  ];
  const ownGroups = new Set(own.filter(({ shared }) => !shared).map(({ group }) => group?.title));
  const isInSharedGroup = ({ group }: ArgumentDescription): boolean => !!group && !ownGroups.has(group.title);

  const afterEnd = afterEndOf(path);
  const parents = path.slice(0, defaults ? -1 : 0).map((parent, depth) => ({
    title: messages.parentOptionsTitle({ command: fullNameOf(path.slice(0, depth + 1)) }),
    rows: [...(ofPath[depth] ?? []), ...parent.arguments.filter((argument) => argument === afterEnd)].flatMap(
      (option) => argumentRows(option, parent, dialect, true),
    ),
  }));
  const below = (defaults ?? []).map((child, depth, chain) => {
    const listed = [...positionalsOf(child), ...(ofDefaults[depth] ?? [])];
    const isHidden = chain.slice(0, depth + 1).some(({ hidden }) => hidden);
    return {
      title: messages.defaultArgumentsTitle({ command: fullNameOf([...path, ...chain.slice(0, depth + 1)]) }),
      rows: isHidden ? [] : listed.flatMap((argument) => argumentRows(argument, child, dialect, true)),
    };
  });
  const examples = command.examples.map(({ command: line, description = '' }) => ({
    kind: 'example' as const,
    name: withProgramName(line, path),
    description,
  }));
  const sections = [
    ...commandSections(command, dialect),
    ...argumentSections(
      own.filter((argument) => !isInSharedGroup(argument)),
      command,
      dialect,
    ),
    ...below,
    ...argumentSections(own.filter(isInSharedGroup), command, dialect),
    ...parents.reverse(),
    { title: messages.examplesTitle, rows: examples },
  ];

  const { deprecated } = command;
  return {
    usage: usageOf(path, ofPath, dialect),
    description: [
      command.description ?? command.summary,
      deprecated && messages.commandIsDeprecated(adviceIn(deprecated)),
    ]
      .filter(Boolean)
      .join('\n\n'),
    sections: sections.filter(({ rows }) => rows.length),
    epilog: command.epilog ?? '',
  };
}

function positionalsOf(command: CommandDetails): ArgumentDescription[] {
  return command.arguments.filter(({ role, hidden }) => role === 'positional' && !hidden);
}

/** The subcommands without a group, then each group in the order of its first member. */
function commandSections({ subcommands }: CommandDetails, dialect: Dialect): HelpSection[] {
  const { commandsTitle } = dialect.messages;
  const sections = new Map<string, HelpSection>([[commandsTitle, { title: commandsTitle, rows: [] }]]);
  for (const listed of subcommands.filter(({ hidden }) => !hidden)) {
    const title = listed.group || commandsTitle;
    const section = sections.get(title) ?? { title, rows: [] };
    section.rows.push(commandRow(listed, dialect));
    sections.set(title, section);
  }
  return [...sections.values()];
}

/** The author's groups, then the other arguments, required or not. */
function argumentSections(
  listed: readonly ArgumentDescription[],
  command: CommandDetails,
  dialect: Dialect,
): HelpSection[] {
  const groups = new Map<string, HelpSection>();
  const required: HelpSection = { title: dialect.messages.requiredTitle, rows: [] };
  const optional: HelpSection = { title: dialect.messages.optionalTitle, rows: [] };
  for (const argument of listed) {
    const { group, field } = argument;
    const isRequired = argument.required || command.rules.some((rule) => rule.required && rule.fields.includes(field));
    const ungrouped = isRequired ? required : optional;
    const section = group ? (groups.get(group.title) ?? { title: group.title, rows: [] }) : ungrouped;
    if (group) groups.set(group.title, section);
    if (group?.description) section.description ??= group.description;
    section.rows.push(...argumentRows(argument, command, dialect, !!group));
  }
  return [...groups.values(), required, optional];
}
