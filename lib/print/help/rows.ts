import type { HelpRow } from '../../core/declare/help.js';
import { hasFixedPlace } from '../../host/files/paths.js';
import type { Messages } from '../../messages/english.js';
import { shellWord } from '../../text/escape.js';
import type { ArgumentDescription, CommandDetails, CommandSummary } from '../describe/description.js';
import {
  isFlag,
  isOnlyNegated,
  isRepeatable,
  fullName,
  mainName,
  namesOf,
  negatedName,
  separatorOf,
  MOST_REPEATS,
  mostWords,
  signatureOf,
  typedValue,
  type Dialect,
} from '../describe/notation.js';

type RowNote = string | false | undefined;

function withNotes(description: string | undefined, all: readonly RowNote[], messages: Messages): string {
  const text = description?.trimEnd() ?? '';
  const notes = all.filter((note): note is string => !!note);
  return notes.length ? messages.withNotes({ text, notes }) : text;
}

/** The values for a message about something deprecated. */
export function adviceIn(deprecated: string | true): { advice?: string } {
  return deprecated === true ? {} : { advice: deprecated };
}

export function commandRow(command: CommandSummary, { messages }: Dialect): HelpRow {
  const { name, aliases, summary, isDefault, deprecated } = command;
  const notes = [isDefault && messages.isDefaultNote, deprecated && messages.deprecatedNote(adviceIn(deprecated))];
  return { kind: 'command', name: [name, ...aliases].join(', '), description: withNotes(summary, notes, messages) };
}

/** An argument's row, or one for each switch. With `saysRequired`, the row notes that it is required. */
export function argumentRows(
  argument: ArgumentDescription,
  command: CommandDetails,
  dialect: Dialect,
  saysRequired: boolean,
): HelpRow[] {
  const { syntax, messages } = dialect;
  const { switches, required, env, deprecated } = argument;
  if (isOnlyNegated(argument)) return [argumentRow(argument, command, dialect, saysRequired)];
  if (!switches) return [argumentRow(argument, command, dialect, saysRequired), ...negationRows(argument, dialect)];
  return switches.map((own) => {
    const items = switches.filter((other) => other !== own).map((other) => mainName(other, '', syntax));
    const notes = [
      required && (items.length ? messages.eitherNote({ others: messages.anyOf({ items }) }) : messages.requiredNote),
      argument.default?.[0]?.[0] === own.key && messages.isDefaultNote,
      env && messages.variableNote({ variable: `${env}=${own.key}` }),
      ...ruleNotes(argument, command, dialect),
      deprecated && messages.deprecatedNote(adviceIn(deprecated)),
    ];
    const description = withNotes(own.description ?? argument.description, notes, messages);
    return { kind: 'option', name: namesOf(own, syntax).join(', '), description };
  });
}

function negationRows(argument: ArgumentDescription, { syntax }: Dialect): HelpRow[] {
  const { negationDescription: description } = argument;
  return description === undefined ? [] : [{ kind: 'option', name: negatedName(argument, syntax), description }];
}

function argumentRow(
  argument: ArgumentDescription,
  command: CommandDetails,
  dialect: Dialect,
  saysRequired: boolean,
): HelpRow {
  const { syntax, messages } = dialect;
  const { choices, placeholder, max, separator, env, deprecated } = argument;
  const listsChoices = choices && !argument.secret && placeholder !== `<${choices.join('|')}>`;
  const isNegated = isOnlyNegated(argument);
  // The start of a required `.action()` is never the value.
  const fallback = !argument.required && !isNegated && typedValue(argument, argument.default, syntax);
  const bare = max !== 0 && typedValue(argument, argument.bare, syntax);
  const [finds, layers] = fileNotes(argument, dialect);
  const notes = [
    saysRequired && argument.required && messages.requiredNote,
    listsChoices && messages.choicesNote({ choices: choices.map(shellWord) }),
    argument.dotted && messages.dottedNote({ form: `${mainName(argument, '', syntax)}.<${messages.keyPlaceholder}>` }),
    countNote(argument, dialect),
    separator && !argument.attached && messages.separatorNote({ separator }),
    isRepeatable(argument, dialect) && messages.repeatableNote,
    finds,
    fallback && (isFlag(argument) ? messages.defaultOnNote : messages.defaultNote({ value: fallback })),
    // A bare value of `true` only tells the program that the option stood alone.
    bare && (bare !== 'true' || choices?.includes(bare)) && messages.bareNote({ value: bare }),
    layers,
    env && messages.variableNote({ variable: env }),
    ...ruleNotes(argument, command, dialect),
    deprecated && messages.deprecatedNote(adviceIn(deprecated)),
  ];
  const explained = (argument.choiceDescriptions ?? []).map(({ choice, description }) =>
    messages.choiceLine({ choice: shellWord(choice), description }),
  );
  const description = [
    withNotes(isNegated ? argument.negationDescription : argument.description, notes, messages),
    ...explained,
  ]
    .filter(Boolean)
    .join('\n');
  return {
    kind: argument.role,
    name: isNegated ? negatedName(argument, syntax) : signatureOf(argument, dialect),
    description,
  };
}

/** The files that a `configFile()` looks for: those that rank above its default, and those below. */
function fileNotes({ configFile }: ArgumentDescription, { messages, configHome = '~/.config/' }: Dialect): RowNote[] {
  const { find = [], user = [] } = configFile ?? {};
  const layers = user.map((name) => (hasFixedPlace(name) ? name : configHome + name));
  return [
    find.length > 0 && messages.findsNote({ files: messages.anyOf({ items: [...find] }) }),
    layers.length > 0 && messages.userFilesNote({ files: messages.anyOf({ items: layers }) }),
  ];
}

/** How many values an argument takes, where its signature does not show that. */
function countNote(argument: ArgumentDescription, { syntax, messages }: Dialect): RowNote {
  const { min, max } = argument;
  const separator = separatorOf(argument, syntax);
  const most = argument.separator ? (max ?? Infinity) : mostWords(argument, syntax);
  if (max !== null && max > most && separator)
    return messages.joinedCountNote({ max, assign: syntax.assignChar, separator });
  const isUnseen = min > MOST_REPEATS || (most > Math.max(min, 1) && most < Infinity);
  return isUnseen && messages.countNote({ min, max: most });
}

/** What a user types to trigger an `implies()`. */
function causeOf(cause: ArgumentDescription, when: string | undefined, syntax: Dialect['syntax']): string {
  const name = fullName(cause, cause.placeholder, syntax);
  if (!when || (isFlag(cause) && when === 'true')) return name;
  if (isFlag(cause) && when === 'false') return negatedName(cause, syntax);
  return name + syntax.assignChar + when;
}

function ruleNotes(argument: ArgumentDescription, command: CommandDetails, { syntax, messages }: Dialect): RowNote[] {
  const { field } = argument;
  return command.rules
    .filter(({ fields }) => fields.includes(field))
    .map(({ kind, required, fields, value, when }) => {
      const members = command.arguments.filter((member) => fields.includes(member.field) && !member.hidden);
      const named = (some: readonly ArgumentDescription[]): { items: string[] } => ({
        items: some.map((member) => fullName(member, member.placeholder, syntax)),
      });
      const rest = named(members.filter((member) => member.field !== field));
      if (!rest.items.length) return false;
      if (kind === 'together' || (kind === 'requires' && fields[0] === field))
        return messages.needsNote({ others: messages.allOf(rest) });
      const cause = members.find((member) => member.field === fields[0]);
      if (kind === 'implies' && fields[1] === field && value !== undefined && cause)
        return messages.impliedNote({ value, other: causeOf(cause, when, syntax), isFlag: isFlag(argument) });
      if (kind === 'at-least-one') return messages.atLeastOneNote({ all: messages.allOf(named(members)) });
      if (kind !== 'exclusive') return false;
      const others = messages.anyOf(rest);
      return required ? messages.eitherNote({ others }) : messages.notWithNote({ others });
    });
}
