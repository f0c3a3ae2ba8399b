import type { HelpRow } from '../declare/help.js';
import { shellWord } from '../text/escape.js';
import { series } from '../text/phrases.js';
import type {
  ArgumentDescription,
  CommandDetails,
  CommandSummary,
  SyntaxDescription,
} from '../describe/description.js';
import { mainName, MOST_REPEATS, signatureOf, typedValue } from '../describe/notation.js';

type Note = string | false | undefined;

function annotated(text: string | undefined, notes: readonly Note[]): string {
  const present = notes.filter(Boolean);
  return [text?.trimEnd(), present.length ? `(${present.join('; ')})` : ''].filter(Boolean).join(' ');
}

export function deprecationNote(deprecated: string | true | undefined): Note {
  return deprecated && (deprecated === true ? 'deprecated' : `deprecated: ${deprecated}`);
}

export function commandRow({ name, aliases, summary, isDefault, deprecated }: CommandSummary): HelpRow {
  const description = annotated(summary, [isDefault && 'default', deprecationNote(deprecated)]);
  return { kind: 'command', name: [name, ...aliases].join(', '), description };
}

/** `saysRequired` is for rows whose heading does not. */
export function argumentRow(
  argument: ArgumentDescription,
  command: CommandDetails,
  syntax: SyntaxDescription,
  saysRequired: boolean,
): HelpRow {
  const { choices, placeholder, min, max, kind } = argument;
  const listsChoices = choices && !argument.secret && placeholder !== `<${choices.join('|')}>`;
  const fallback = typedValue(argument, argument.default, syntax);
  const bare = max !== 0 && typedValue(argument, argument.bare, syntax);
  const description = annotated(argument.description, [
    saysRequired && argument.required && 'required',
    listsChoices && `choices: ${choices.map(shellWord).join(', ')}`,
    max !== null && max > 1 && (max > min ? `${min} to ${max} values` : min > MOST_REPEATS && `${min} values`),
    kind === 'counter' && 'repeatable',
    fallback && `default: ${kind === 'flag' ? 'on' : fallback}`,
    bare && `without a value: ${bare}`,
    argument.env && `env: ${argument.env}`,
    ...ruleNotes(argument, command, syntax),
    deprecationNote(argument.deprecated),
  ]);
  return { kind: argument.role, name: signatureOf(argument, syntax), description };
}

function ruleNotes({ field }: ArgumentDescription, command: CommandDetails, syntax: SyntaxDescription): Note[] {
  return command.rules
    .filter(({ fields }) => fields.includes(field))
    .map(({ kind, required, fields }) => {
      const others = command.arguments
        .filter((other) => other.field !== field && fields.includes(other.field) && !other.hidden)
        .map((other) => mainName(other, other.placeholder, syntax));
      if (!others.length) return false;
      if (kind === 'together') return `needs ${series(others, 'and')}`;
      return required ? `give either this or ${series(others, 'or')}` : `not with ${series(others, 'or')}`;
    });
}
