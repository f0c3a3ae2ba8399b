import { booleanOf } from '../../core/declare/kinds.js';
import { namesFor } from '../../core/model/names.js';
import { comparable, hasPrefix } from '../../core/model/syntax.js';
import type { Frame, Occurrence } from '../../core/parse/frame.js';
import { framesInScope, knownFrames } from '../../core/parse/known-frames.js';
import { visibleOptionNames } from '../../core/parse/visible-names.js';
import { escapeControls, quote } from '../../text/escape.js';
import { closest } from '../../text/suggest.js';
import { negatedName } from '../describe/notation.js';
import type { ErrorContext } from './context.js';
import { commandLineOf } from './subjects.js';
import { commandNamesOf, lastNamed, unknownCommandAt } from './unknown-command.js';
import { alternatives } from './wording.js';

/** What word processors and web pages make of `-` and `--`. */
const LONG_DASH = /^-?[\u2010-\u2015\u2212]+-?/;
const MOST_BUNDLED = 16;

/** The likeliest reason why the word at a position was not recognized. */
export function hintForUnknown(index: number, context: ErrorContext): string | undefined {
  const { words, scope } = context.reading;
  const { syntax } = scope;
  const word = context.secrets.shown(index);
  const spaced = spacedName(word, index, context);
  if (spaced) return spaced;
  if (LONG_DASH.test(word)) return longDashHint(word, context);
  if (!hasPrefix(word, syntax))
    return separateValue(index, context) ?? nearCommand(word, index, context) ?? noCommand(word, index, context);

  const name = word.split(syntax.assignChar, 1)[0] as string;
  const end = syntax.endOfNamedArgs ? words.indexOf(syntax.endOfNamedArgs) : -1;
  if (end >= 0 && end < index) return context.messages.afterEnd({ end: quote(syntax.endOfNamedArgs) });
  return (
    otherCommand(name, index, context) ?? bundle(name, context) ?? negation(name, context) ?? nearOption(name, context)
  );
}

/** `typed` and `meant` tell a slip of the shift key from other slips. */
export function suggestion(
  typed: string,
  meant: readonly string[],
  { messages }: Pick<ErrorContext, 'messages'>,
): string | undefined {
  const [first, second] = meant;
  if (first === undefined) return undefined;
  const isCase = second === undefined && first !== typed && first.toLowerCase() === typed.toLowerCase();
  if (isCase) return messages.didYouMeanCase({ name: quote(first) });
  return messages.didYouMean({ names: messages.anyOf({ items: meant.map(quote) }) });
}

/** A slip that the parser cannot see, because a positional has taken the word and the error is elsewhere. */
export function hintForTaken(index: number, context: ErrorContext): string | undefined {
  const word = context.secrets.shown(index);
  return (
    longDashHint(word, context) ?? (typeof booleanOf(word) === 'boolean' ? separateValue(index, context) : undefined)
  );
}

/** A name with a stray space, or with its value in the same word, as a response file's line easily has. */
function spacedName(
  word: string,
  index: number,
  { reading: { scope }, files, messages }: ErrorContext,
): string | undefined {
  const [name = '', more] = word.trim().split(/\s+/, 2);
  if (name === word) return undefined;
  const names = [...visibleOptionNames(scope).map(({ word }) => word), ...framesInScope(scope).flatMap(commandNamesOf)];
  if (!names.includes(name)) return undefined;
  const values = { name: quote(name) };
  if (more === undefined) return messages.removeSpace(values);
  return files[index] === undefined ? messages.checkQuotes(values) : messages.oneWordPerLine(values);
}

function longDashHint(word: string, { reading, messages }: ErrorContext): string | undefined {
  if (!LONG_DASH.test(word)) return undefined;
  const typed = word.split(reading.scope.syntax.assignChar, 1)[0] as string;
  const meant = visibleOptionNames(reading.scope).find(({ name }) => name === typed.replace(LONG_DASH, ''));
  return meant && messages.longDash({ typed: quote(typed), option: meant.word });
}

export function attachValue({ name }: Occurrence, { reading, messages }: ErrorContext): string {
  const joined = `${name}${reading.scope.syntax.assignChar}<${messages.valuePlaceholder}>`;
  return messages.attachValue({ option: name, joined });
}

function separateValue(index: number, context: ErrorContext): string | undefined {
  const { reading, secrets, messages } = context;
  const { occurrences, scope } = reading;
  const word = secrets.shown(index);
  const before = occurrences.findLast((occurrence) => occurrence.index === index - 1);
  if (before?.form !== 'bare') return undefined;
  const { spec, longNames } = before.slot.argument;
  const { assignChar } = scope.syntax;
  const option = before.name;
  if (spec.isFlag) {
    const value = booleanOf(word);
    if (value === false && longNames[0]?.startsWith('no-')) return attachValue(before, context);
    const short = value ? option : negatedName(before.slot.argument, scope.syntax);
    return value === undefined
      ? value
      : messages.flagTakesNoWord({ option, joined: option + assignChar + word, short });
  }
  if (spec.follows === 'none' && before.slot.argument.max) return attachValue(before, context);
  if (spec.follows !== 'choices') return undefined;
  return messages.notAChoice({ word: quote(word), option, choices: alternatives(spec.kind.words ?? [], messages) });
}

function nearCommand(word: string, index: number, context: ErrorContext): string | undefined {
  const { scope, words, unrecognizedAt } = context.reading;
  // After an unknown option, a word is more likely its value.
  if (unrecognizedAt.includes(index - 1) && hasPrefix(words[index - 1] as string, scope.syntax)) return undefined;
  const named = scope.innermost.path.findLast(({ chosenByWord }) => chosenByWord);
  const open = framesInScope(scope).filter(({ path }) => path.length >= (named?.path.length ?? 0));
  return suggestion(
    word,
    closest(word, open.flatMap(commandNamesOf)).filter((name) => name !== word),
    context,
  );
}

/** Says that a word is no command, unless the error itself does. */
function noCommand(
  word: string,
  index: number,
  { reading, command, secrets, messages }: ErrorContext,
): string | undefined {
  if (command !== undefined || secrets.hides(index) || index !== unknownCommandAt(reading)) return undefined;
  const names = commandNamesOf(lastNamed(reading.scope));
  return names[0] && messages.notACommand({ word: quote(word), choices: alternatives(names, messages) });
}

function otherCommand(name: string, index: number, { reading, program, messages }: ErrorContext): string | undefined {
  const { scope } = reading;
  const homes = knownFrames(scope).filter((frame) => {
    const slot = frame.slots[frame.vocabulary.options.get(comparable(name, scope.syntax))?.position ?? -1];
    const isHidden = frame.path.some((step) => step.entry?.meta.hidden && !scope.innermost.path.includes(step));
    return slot?.frame === frame && !slot.argument.spec.hidden && !isHidden;
  });
  // The option's value may have chosen a `Default`, after which the name of its command was no longer one.
  const later = reading.unrecognizedAt.filter((at) => at > index).map((at) => reading.words[at]);
  const chosen =
    homes.find((frame) => scope.innermost.path.includes(frame)) ??
    homes.find(({ entry }) => entry && later.includes(entry.name));
  const option = escapeControls(name);
  const fullName = (frame: Frame): string => `"${commandLineOf(frame, program)}"`;
  if (chosen?.entry)
    return messages.optionTooEarly({ option, command: fullName(chosen), name: `"${chosen.entry.name}"` });
  const items = homes.slice(0, 3).map(fullName);
  return items[0] && messages.optionOfOthers({ option, commands: messages.allOf({ items }), count: items.length });
}

function bundle(name: string, { reading: { scope }, messages }: ErrorContext): string | undefined {
  const { bundling, shortNamePrefix: short } = scope.syntax;
  if (bundling || name.length > MOST_BUNDLED || !name.startsWith(short)) return undefined;
  const visible = new Set(visibleOptionNames(scope).map(({ word }) => word));
  const parts = [...name.slice(short.length)].map((letter) => short + letter);
  const isBundle = parts.length > 1 && parts.every((part) => visible.has(part));
  return isBundle ? messages.noBundling({ apart: parts.join(' ') }) : undefined;
}

/** The nearest name to `--no-x` is `--x`, which means the opposite, and the other way round. */
function negation(typed: string, { reading: { scope }, messages }: ErrorContext): string | undefined {
  const { longNamePrefix: long } = scope.syntax;
  const start = `${long}no-`;
  if (!typed.startsWith(start)) {
    const only = visibleOptionNames(scope).find(
      ({ word, negated }) => !negated && word.replace(start, long) === typed && word !== typed,
    );
    return only && messages.notNegatableBare({ option: only.word, typed: escapeControls(typed) });
  }
  const wanted = namesFor(typed.slice(start.length)).name;
  const found = visibleOptionNames(scope).find(({ name, negated }) => name === wanted && !negated);
  if (!found || found.slot.argument.spec.negated) return undefined;
  const values = { option: found.word, typed: escapeControls(typed) };
  return found.slot.argument.max ? messages.notNegatable(values) : messages.notNegatableBare(values);
}

function nearOption(typed: string, context: ErrorContext): string | undefined {
  const { scope } = context.reading;
  const { shortNamePrefix: short, longNamePrefix: long } = scope.syntax;
  const name = typed.slice(typed.startsWith(long) ? long.length : short.length).replace(/^-+/, '');
  // Neither `--x` for a `--no-x` with a slip in it, nor the other way round.
  const names = visibleOptionNames(scope).filter(({ negated, name: known }) =>
    /^no-/i.test(name) ? /^no/i.test(known) : !negated || /^no/i.test(name),
  );
  const hyphenated = namesFor(name).name.replaceAll('_', '-');
  const respelled = hyphenated !== name.toLowerCase() && names.find((visible) => visible.name === hyphenated);
  if (respelled) return context.messages.didYouMeanHyphens({ name: quote(respelled.word) });
  const near = closest(
    name,
    names.map((visible) => visible.name),
  );
  const meant = near.flatMap((best) => names.find((visible) => visible.name === best)?.word ?? []);
  return suggestion(
    typed,
    meant.filter((word) => word !== typed),
    context,
  );
}
