import type { Frame, Occurrence, Slot } from '../../core/parse/frame.js';
import type { Problem } from '../../core/parse/problem.js';
import { wordIndexOf } from '../../core/parse/word-index.js';
import { sayText } from '../../messages/say.js';
import { escapeControls, quote, shellWord, shorten } from '../../text/escape.js';
import { closest } from '../../text/suggest.js';
import { isSecretValue, shownValue, type ErrorContext } from './context.js';
import { commandNamesOf } from './unknown-command.js';
import { attachValue, hintForUnknown, suggestion } from './unknown-word-hints.js';

const MOST_UNKNOWN_WORDS = 10;

/** What the user could do about a problem. */
export function hintsFor(problem: Problem, context: ErrorContext): string[] {
  return [...new Set(candidatesFor(problem, context))].filter((hint) => hint !== undefined);
}

function candidatesFor(problem: Problem, context: ErrorContext): (string | undefined)[] {
  switch (problem.code) {
    case 'unrecognized-arguments':
      return context.reading.unrecognizedAt
        .slice(0, context.command === undefined ? MOST_UNKNOWN_WORDS : 1)
        .map((index) => hintForUnknown(index, context));
    case 'invalid-value':
      return [
        lostCommas(problem.occurrence, problem.at, context) ??
          nearChoice(problem.occurrence, problem.at, context) ??
          nearCommand(problem.occurrence, problem.at, context),
      ];
    case 'missing-value':
      return [valueSpellsOption(problem.occurrence, context)];
    case 'missing-argument': {
      const { env: variable, followsEnd } = problem.slot.argument.spec;
      const end = quote(context.reading.scope.syntax.endOfNamedArgs);
      return [
        followsEnd
          ? context.messages.putAfterEnd({ positional: problem.slot.argument.label, end })
          : (takenByList(problem.slot, context) ?? takenForPositional(problem.slot.frame, context)),
        variable && context.messages.variableCanSet({ variable }),
      ];
    }
    default: {
      const hint = 'hint' in problem ? sayText(context.messages, problem.hint) : undefined;
      return [hint && context.secrets.mask(hint)];
    }
  }
}

/** Through a script, such as npm's shim, PowerShell turns `a,b` into `a b`. */
function lostCommas(occurrence: Occurrence, at: number, context: ErrorContext): string | undefined {
  const { slot, source, index, inlineCount, inlineAt } = occurrence;
  const { spec, separator } = slot.argument;
  const isInline = at < inlineCount;
  const word = shownValue(occurrence, at, context);
  if (source || context.files[index] !== undefined || !word?.includes(' ')) return undefined;
  const pieces = word.split(' ');
  const { choices } = spec.kind;
  const isCut = (isInline && spec.role === 'option' ? separator : spec.separator) === ',';
  const isList = isCut && pieces.every((piece) => piece && (!choices || spec.kind.ignoresCase || choices.has(piece)));
  if (!isList && !choices?.has(pieces.join(','))) return undefined;

  // The word may have kept other commas, which were in quotes.
  const wordAt = wordIndexOf(occurrence, at);
  const typed = context.secrets.shown(wordAt);
  const start = isInline ? inlineAt : 0;
  const meant = shorten(typed.slice(0, start) + typed.slice(start).replace(word, () => pieces.join(',')));
  return context.messages.quoteCommas({ quoted: escapeControls(`'${meant.replace(/['\u2018-\u201b]/g, '$&$&')}'`) });
}

function nearChoice(occurrence: Occurrence, at: number, context: ErrorContext): string | undefined {
  const { argument, offered: choices = [...(argument.spec.kind.choices?.keys() ?? [])] } = occurrence.slot;
  const word = shownValue(occurrence, at, context);
  if (word === undefined || choices.includes(word)) return undefined;
  return suggestion(word, closest(word, choices), context);
}

/** A mistyped subcommand ends up as a value, of a greedy list or of a positional. */
function nearCommand(occurrence: Occurrence, at: number, context: ErrorContext): string | undefined {
  const { slot, source, values } = occurrence;
  const couldBeCommand = at > 0 || slot.argument.spec.role === 'positional';
  if (source || !couldBeCommand || isSecretValue(occurrence, at, context)) return undefined;
  const frames =
    slot.frame.entry && slot.frame.parent?.defaultChild === slot.frame ? [slot.frame.parent, slot.frame] : [slot.frame];
  const word = String(values[at]);
  return suggestion(
    word,
    closest(word, frames.flatMap(commandNamesOf)).filter((name) => name !== word),
    context,
  );
}

function takenForPositional(frame: Frame, context: ErrorContext): string | undefined {
  const first = frame.positionals[0]?.last;
  const isNamed = first && context.reading.words[first.index - 1] === frame.entry?.name;
  return first && !isNamed ? nearCommand(first, 0, context) : undefined;
}

function valueSpellsOption(occurrence: Occurrence, context: ErrorContext): string | undefined {
  const { reading, secrets, messages } = context;
  const { slot, name, values, source } = occurrence;
  const index = wordIndexOf(occurrence, values.length);
  const word = reading.words[index];
  if (source || values.length || slot.argument.spec.role !== 'option') return undefined;
  if (slot.argument.spec.follows === 'none') return attachValue(occurrence, context);
  if (word === undefined) return undefined;
  const joined = name + reading.scope.syntax.assignChar;
  if (secrets.hides(index) || slot.argument.spec.secret)
    return messages.joinSecretValue({ joined: `${joined}<${messages.valuePlaceholder}>` });
  // Only where the word could be a value at all.
  const isPossible = slot.argument.spec.kind.choices?.has(word) ?? !slot.argument.spec.kind.expected;
  return isPossible
    ? messages.joinValue({ word: quote(word), joined: escapeControls(shellWord(joined + shorten(word))) })
    : undefined;
}

function takenByList({ argument }: Slot, context: ErrorContext): string | undefined {
  const { occurrences, scope } = context.reading;
  const greedy = occurrences.findLast(
    ({ slot, values, inlineCount, source }) => !source && !inlineCount && values.length > slot.argument.min,
  );
  if (argument.spec.role !== 'positional' || !greedy) return undefined;
  const word = argument.spec.secret ? undefined : shownValue(greedy, greedy.values.length - 1, context);
  const { endOfNamedArgs } = scope.syntax;
  return context.messages.takenByList({
    option: greedy.name,
    word: word === undefined ? word : quote(word),
    positional: argument.label,
    end: endOfNamedArgs ? quote(endOfNamedArgs) : undefined,
  });
}
