import { english } from '../messages/english.js';
import { sayText } from '../messages/say.js';
import type { Frame, Occurrence, Slot } from '../parse/frame.js';
import type { Problem } from '../parse/problem.js';
import { wordIndexOf } from '../parse/word-index.js';
import { escapeControls, quote, shellWord, shorten } from '../text/escape.js';
import { closest, didYouMean } from '../text/suggest.js';
import { commandNamesOf, hintForUnknown, suggestion } from './unknown-word-hints.js';
import { isSecretValue, type Context } from './wording.js';

const MOST_UNKNOWN_WORDS = 10;

/** What the user could do about a problem. */
export function hintsFor(problem: Problem, context: Context): string[] {
  return [...new Set(candidatesFor(problem, context))].filter((hint) => hint !== undefined);
}

function candidatesFor(problem: Problem, context: Context): (string | undefined)[] {
  switch (problem.code) {
    case 'unrecognized-arguments':
      return context.reading.unrecognizedAt.slice(0, MOST_UNKNOWN_WORDS).map((index) => hintForUnknown(index, context));
    case 'invalid-value':
      return [
        nearChoice(problem.occurrence, problem.at, context) ?? nearCommand(problem.occurrence, problem.at, context),
      ];
    case 'missing-value':
      return [valueSpellsOption(problem.occurrence, context)];
    case 'missing-argument':
      return [
        takenByList(problem.slot, context) ?? takenForPositional(problem.slot.frame, context),
        problem.slot.argument.spec.env && `The environment variable ${problem.slot.argument.spec.env} can set it too.`,
      ];
    default:
      return ['hint' in problem ? sayText(english, problem.hint) : undefined];
  }
}

function nearChoice(occurrence: Occurrence, at: number, context: Context): string | undefined {
  const { choices } = occurrence.slot.argument.spec.kind;
  const word = String(occurrence.values[at]);
  if (!choices || choices.has(word) || isSecretValue(occurrence, at, context)) return undefined;
  return suggestion(word, closest(word, choices.keys()));
}

/** A mistyped subcommand ends up as a value, of a greedy list or of a positional. */
function nearCommand(occurrence: Occurrence, at: number, context: Context): string | undefined {
  const { slot, source, values } = occurrence;
  const couldBeCommand = at > 0 || slot.argument.spec.role === 'positional';
  if (source || !couldBeCommand || isSecretValue(occurrence, at, context)) return undefined;
  const frames =
    slot.frame.entry && slot.frame.parent?.defaultChild === slot.frame ? [slot.frame.parent, slot.frame] : [slot.frame];
  const word = String(values[at]);
  return didYouMean(closest(word, frames.flatMap(commandNamesOf)).filter((name) => name !== word));
}

function takenForPositional(frame: Frame, context: Context): string | undefined {
  const first = frame.positionals[0]?.last;
  const isNamed = first && context.reading.words[first.index - 1] === frame.entry?.name;
  return first && !isNamed ? nearCommand(first, 0, context) : undefined;
}

function valueSpellsOption(occurrence: Occurrence, { reading, secrets }: Context): string | undefined {
  const { slot, name, values, source } = occurrence;
  const index = wordIndexOf(occurrence, values.length);
  const word = reading.words[index];
  if (source || values.length || slot.argument.spec.role !== 'option' || word === undefined) return undefined;
  const joined = name + reading.scope.syntax.assignChar;
  if (secrets.hides(index) || slot.argument.spec.secret)
    return `A value that looks like an option is written ${joined}<value>.`;
  // Only where the word could be a value at all.
  const isPossible = slot.argument.spec.kind.choices?.has(word) ?? !slot.argument.spec.kind.expected;
  return isPossible
    ? `If ${quote(word)} is the value, write ${escapeControls(shellWord(joined + shorten(word)))}.`
    : undefined;
}

function takenByList({ argument }: Slot, context: Context): string | undefined {
  const { occurrences, scope } = context.reading;
  const greedy = occurrences.findLast(
    ({ slot, values, inlineCount, source }) => !source && !inlineCount && values.length > slot.argument.min,
  );
  if (argument.spec.role !== 'positional' || !greedy) return undefined;
  const at = greedy.values.length - 1;
  const word =
    argument.spec.secret || isSecretValue(greedy, at, context) ? 'its last word' : quote(String(greedy.values[at]));
  const { endOfNamedArgs } = scope.syntax;
  const places = `before ${greedy.name}${endOfNamedArgs ? `, or after ${quote(endOfNamedArgs)}` : ''}`;
  return `${greedy.name} took ${word} as a value. If that is ${argument.label}, put it ${places}.`;
}
