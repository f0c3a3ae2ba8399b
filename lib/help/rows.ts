import type { HelpRow } from '../declare/help.js';
import type { ArgumentDescription, CommandDetails, CommandSummary } from '../describe/description.js';
import {
  isFlag,
  mainName,
  MOST_REPEATS,
  mostWords,
  signatureOf,
  typedValue,
  type Dialect,
} from '../describe/notation.js';
import type { Messages } from '../messages/english.js';
import { shellWord } from '../text/escape.js';

type Note = string | false | undefined;

function annotated(description: string | undefined, all: readonly Note[], messages: Messages): string {
  const text = description?.trimEnd() ?? '';
  const notes = all.filter((note): note is string => !!note);
  return notes.length ? messages.withNotes({ text, notes }) : text;
}

/** The values of an entry that speaks of something deprecated. */
export function adviceIn(deprecated: string | true): { advice?: string } {
  return deprecated === true ? {} : { advice: deprecated };
}

export function commandRow(command: CommandSummary, { messages }: Dialect): HelpRow {
  const { name, aliases, summary, isDefault, deprecated } = command;
  const notes = [isDefault && messages.defaultCommandNote, deprecated && messages.deprecatedNote(adviceIn(deprecated))];
  return { kind: 'command', name: [name, ...aliases].join(', '), description: annotated(summary, notes, messages) };
}

/** `saysRequired` is for rows whose heading does not. */
export function argumentRow(
  argument: ArgumentDescription,
  command: CommandDetails,
  dialect: Dialect,
  saysRequired: boolean,
): HelpRow {
  const { syntax, messages } = dialect;
  const { choices, placeholder, max, env, deprecated } = argument;
  const listsChoices = choices && !argument.secret && placeholder !== `<${choices.join('|')}>`;
  // The start of a required `.action()` is never the value.
  const fallback = !argument.required && typedValue(argument, argument.default, syntax);
  const bare = max !== 0 && typedValue(argument, argument.bare, syntax);
  const notes = [
    saysRequired && argument.required && messages.requiredNote,
    listsChoices && messages.choicesNote({ choices: choices.map(shellWord) }),
    countNote(argument, dialect),
    argument.collection === 'count' && messages.repeatableNote,
    fallback && (isFlag(argument) ? messages.defaultOnNote : messages.defaultNote({ value: fallback })),
    bare && messages.bareNote({ value: bare }),
    env && messages.variableNote({ variable: env }),
    ...ruleNotes(argument, command, dialect),
    deprecated && messages.deprecatedNote(adviceIn(deprecated)),
  ];
  const description = annotated(argument.description, notes, messages);
  return { kind: argument.role, name: signatureOf(argument, dialect), description };
}

/** How many values it takes, where its signature does not show that. */
function countNote(argument: ArgumentDescription, { syntax, messages }: Dialect): Note {
  const { min, max } = argument;
  const most = mostWords(argument, syntax);
  if (max !== null && max > most && syntax.valueSep)
    return messages.joinedCountNote({ max, assign: syntax.assignChar, separator: syntax.valueSep });
  const isUnseen = min > MOST_REPEATS || (most > Math.max(min, 1) && most < Infinity);
  return isUnseen && messages.countNote({ min, max: most });
}

function ruleNotes({ field }: ArgumentDescription, command: CommandDetails, { syntax, messages }: Dialect): Note[] {
  return command.rules
    .filter(({ fields }) => fields.includes(field))
    .map(({ kind, required, fields }) => {
      const items = command.arguments
        .filter((other) => other.field !== field && fields.includes(other.field) && !other.hidden)
        .map((other) => mainName(other, other.placeholder, syntax));
      if (!items.length) return false;
      if (kind === 'together') return messages.needsNote({ others: messages.allOf({ items }) });
      const others = messages.anyOf({ items });
      return required ? messages.eitherNote({ others }) : messages.notWithNote({ others });
    });
}
