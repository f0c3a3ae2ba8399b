import type { Help, HelpSection } from '../declare/help.js';
import { usualBuiltIn } from '../model/built-ins.js';
import { comparable, syntaxOf } from '../model/syntax.js';
import { describeArgument } from '../describe/describe.js';
import type { ArgumentDescription, CommandDetails } from '../describe/description.js';
import type { Dialect } from '../describe/notation.js';
import { adviceIn, argumentRow, commandRow } from './rows.js';
import { fullNameOf, usageOf, withProgramName } from './usage.js';

/** What help says, before any layout or style. */
export type Outline = Omit<Help, 'render'>;

/**
 * The help of the last command of a path. A manual, which has a part for each command, leaves out with
 * `repeatsParents` what an outer command's part already says.
 */
export function outlineHelp(path: readonly CommandDetails[], dialect: Dialect, repeatsParents = true): Outline {
  const { messages } = dialect;
  const command = path.at(-1) as CommandDetails;
  const { options, builtIns } = visibleOptions(path, dialect);
  const own = [
    ...command.arguments.filter(({ role, hidden }) => role === 'positional' && !hidden),
    ...(options.at(-1) ?? []).filter(({ shared }) => repeatsParents || !shared),
    ...(repeatsParents || path.length === 1 ? builtIns : []),
  ];

  const groups = new Map<string, HelpSection>();
  const required: HelpSection = { title: messages.requiredTitle, rows: [] };
  const optional: HelpSection = { title: messages.optionalTitle, rows: [] };
  for (const argument of own) {
    const { group } = argument;
    const isRequired = argument.required || isRequiredByRule(argument, command);
    const section = group
      ? (groups.get(group.title) ?? { title: group.title, rows: [] })
      : isRequired
        ? required
        : optional;
    if (group) groups.set(group.title, section);
    if (group?.description) section.description ??= group.description;
    section.rows.push(argumentRow(argument, command, dialect, !!group));
  }

  const parents = path.slice(0, repeatsParents ? -1 : 0).map((parent, depth) => ({
    title: messages.parentOptionsTitle({ command: fullNameOf(path.slice(0, depth + 1)) }),
    rows: (options[depth] ?? []).map((option) => argumentRow(option, parent, dialect, true)),
  }));
  const examples = command.examples.map(({ command: line, description = '' }) => ({
    kind: 'example' as const,
    name: withProgramName(line, path),
    description,
  }));
  const sections = [
    {
      title: messages.commandsTitle,
      rows: command.subcommands.filter(({ hidden }) => !hidden).map((listed) => commandRow(listed, dialect)),
    },
    ...groups.values(),
    required,
    optional,
    ...parents.reverse(),
    { title: messages.examplesTitle, rows: examples },
  ];

  const { deprecated } = command;
  return {
    usage: usageOf(path, options, dialect),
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

function isRequiredByRule({ field }: ArgumentDescription, { rules }: CommandDetails): boolean {
  return rules.some(({ required, fields }) => required && fields.includes(field));
}

/** Each command's options, under the names that an inner command has not taken. A shared option is listed once. */
function visibleOptions(
  path: readonly CommandDetails[],
  { syntax, messages }: Dialect,
): { options: ArgumentDescription[][]; builtIns: ArgumentDescription[] } {
  const taken = new Set<string>();
  const claim = (prefix: string, name: string): boolean => {
    const word = comparable(prefix + name, syntax);
    return !taken.has(word) && !!taken.add(word);
  };
  const reachable = (all: readonly ArgumentDescription[]): ArgumentDescription[] =>
    all.flatMap((option) => {
      const shortNames = option.shortNames.filter((name) => claim(syntax.shortNamePrefix, name));
      const longNames = option.longNames.filter((name) => claim(syntax.longNamePrefix, name));
      return option.hidden || !(shortNames.length + longNames.length) ? [] : [{ ...option, shortNames, longNames }];
    });

  const options = path.toReversed().map((command) => reachable(command.arguments));
  const usual = (answers: 'help' | 'version'): ArgumentDescription =>
    describeArgument(usualBuiltIn(answers, syntaxOf(syntax)).argument, false, syntax, messages);
  const builtIns = [
    path.findLast((step) => step.helpOption)?.helpOption ?? (syntax.addHelpArgument && usual('help')),
    path.some((step) => step.hasVersionOption) &&
      (path.findLast((step) => step.versionOption)?.versionOption ?? usual('version')),
  ].filter((option) => !!option);
  return {
    options: options.reverse(),
    builtIns: reachable(builtIns),
  };
}
