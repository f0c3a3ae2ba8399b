import { booleanOf, flagKind } from '../declare/kinds.js';
import { comparable, hasPrefix } from '../model/syntax.js';
import type { Frame } from '../parse/frame.js';
import { framesInScope, knownFrames } from '../parse/known-frames.js';
import { visibleOptionNames, visibleSubcommands } from '../parse/visible-names.js';
import { escapeControls, quote } from '../text/escape.js';
import { series } from '../text/phrases.js';
import { closest, didYouMean } from '../text/suggest.js';
import { commandLineOf } from './subjects.js';
import { expectedBy, type Context } from './wording.js';

/** What word processors and web pages make of `-` and `--`. */
const LONG_DASH = /^-?[\u2010-\u2015\u2212]+-?/;
const MOST_BUNDLED = 16;

/** The likeliest reason why the word at a position was not recognized. */
export function hintForUnknown(index: number, context: Context): string | undefined {
  const { words, scope } = context.reading;
  const { syntax } = scope;
  const word = context.secrets.shown(index);
  const spaced = spacedName(word, index, context);
  if (spaced) return spaced;
  if (LONG_DASH.test(word)) return longDashHint(word, context);
  if (!hasPrefix(word, syntax)) return separateValue(index, context) ?? nearCommand(word, index, context);

  const name = word.split(syntax.assignChar, 1)[0] as string;
  const end = syntax.endOfNamedArgs ? words.indexOf(syntax.endOfNamedArgs) : -1;
  if (end >= 0 && end < index) return `Words after ${quote(syntax.endOfNamedArgs)} are never read as options.`;
  return otherCommand(name, context) ?? bundle(name, context) ?? nearOption(name, context);
}

/** `typed` and `meant` tell a slip of the shift key from other slips. */
export function suggestion(typed: string, meant: readonly string[]): string | undefined {
  const isCase = meant.length === 1 && meant[0] !== typed && meant[0]?.toLowerCase() === typed.toLowerCase();
  return isCase ? `Letter case matters. ${didYouMean(meant)}` : didYouMean(meant);
}

export function commandNamesOf(frame: Frame): string[] {
  return visibleSubcommands(frame).flatMap(({ name, meta }) => [name, ...(meta.aliases ?? [])]);
}

/** A slip that the parser cannot see, because a positional has taken the word and the error is elsewhere. */
export function hintForTaken(index: number, context: Context): string | undefined {
  const word = context.secrets.shown(index);
  return (
    longDashHint(word, context) ?? (typeof booleanOf(word) === 'boolean' ? separateValue(index, context) : undefined)
  );
}

/** A name with a stray space, or with its value in the same word, as a response file's line easily has. */
function spacedName(word: string, index: number, { reading: { scope }, files }: Context): string | undefined {
  const [name = '', more] = word.trim().split(/\s+/, 2);
  if (name === word) return undefined;
  const names = [...visibleOptionNames(scope).map(({ word }) => word), ...framesInScope(scope).flatMap(commandNamesOf)];
  if (!names.includes(name)) return undefined;
  if (more === undefined) return `Remove the white space around ${quote(name)}.`;
  return files[index] === undefined
    ? `${quote(name)} and what follows it were passed as one word. Check the quotes.`
    : `Each line of a response file is one word. Put ${quote(name)} on a line of its own.`;
}

function longDashHint(word: string, { reading }: Context): string | undefined {
  if (!LONG_DASH.test(word)) return undefined;
  const typed = word.split(reading.scope.syntax.assignChar, 1)[0] as string;
  const meant = visibleOptionNames(reading.scope).find(({ name }) => name === typed.replace(LONG_DASH, ''));
  return (
    meant && `${quote(typed)} starts with a long dash, as documents print it. Type ${meant.word} with plain hyphens.`
  );
}

function separateValue(index: number, { reading, secrets }: Context): string | undefined {
  const { occurrences, scope } = reading;
  const word = secrets.shown(index);
  const before = occurrences.findLast((occurrence) => occurrence.index === index - 1);
  if (before?.form !== 'bare') return undefined;
  const { spec, longNames, shortNames } = before.slot.argument;
  const { assignChar, longNamePrefix } = scope.syntax;
  if (spec.follows === 'choices')
    return `If ${quote(word)} is meant for ${before.name}: it takes ${expectedBy(spec.kind)}.`;

  const value = spec.kind === flagKind && booleanOf(word);
  if (spec.kind !== flagKind || typeof value !== 'boolean') return undefined;
  const short = value ? before.name : `${longNamePrefix}no-${longNames[0] ?? shortNames[0]}`;
  return `${before.name} does not take the next word. Write ${before.name}${assignChar}${word}, or just ${short}.`;
}

function nearCommand(word: string, index: number, { reading }: Context): string | undefined {
  const { scope, words, unrecognizedAt } = reading;
  // After an unknown option, a word is more likely its value.
  if (unrecognizedAt.includes(index - 1) && hasPrefix(words[index - 1] as string, scope.syntax)) return undefined;
  const named = scope.innermost.path.findLast(({ chosenByWord }) => chosenByWord);
  const open = framesInScope(scope).filter(({ path }) => path.length >= (named?.path.length ?? 0));
  return suggestion(
    word,
    closest(word, open.flatMap(commandNamesOf)).filter((name) => name !== word),
  );
}

function otherCommand(name: string, { reading, program }: Context): string | undefined {
  const { scope } = reading;
  const homes = knownFrames(scope).filter((frame) => {
    const slot = frame.slots[frame.vocabulary.options.get(comparable(name, scope.syntax))?.position ?? -1];
    const isHidden = frame.path.some((step) => step.entry?.meta.hidden && !scope.innermost.path.includes(step));
    return slot?.frame === frame && !slot.argument.spec.hidden && !isHidden;
  });
  const chosen = homes.find((frame) => scope.innermost.path.includes(frame));
  const typed = escapeControls(name);
  if (chosen?.entry)
    return `${typed} is an option of "${commandLineOf(chosen, program)}". Put it after "${chosen.entry.name}".`;
  const names = homes.slice(0, 3).map((frame) => `"${commandLineOf(frame, program)}"`);
  return names.length ? `${typed} is an option of ${series(names, 'and')}.` : undefined;
}

function bundle(name: string, { reading: { scope } }: Context): string | undefined {
  const { bundling, shortNamePrefix: short } = scope.syntax;
  if (bundling || name.length > MOST_BUNDLED || !name.startsWith(short)) return undefined;
  const visible = new Set(visibleOptionNames(scope).map(({ word }) => word));
  const parts = [...name.slice(short.length)].map((letter) => short + letter);
  const isBundle = parts.length > 1 && parts.every((part) => visible.has(part));
  return isBundle ? `Short options cannot be bundled here. Write them apart: ${parts.join(' ')}` : undefined;
}

function nearOption(typed: string, { reading: { scope } }: Context): string | undefined {
  const { shortNamePrefix: short, longNamePrefix: long } = scope.syntax;
  const name = typed.slice(typed.startsWith(long) ? long.length : short.length).replace(/^-+/, '');
  const names = visibleOptionNames(scope).filter(({ negated }) => !negated || /^no/i.test(name));
  const near = closest(
    name,
    names.map((visible) => visible.name),
  );
  const meant = near.flatMap((best) => names.find((visible) => visible.name === best)?.word ?? []);
  return suggestion(
    typed,
    meant.filter((word) => word !== typed),
  );
}
