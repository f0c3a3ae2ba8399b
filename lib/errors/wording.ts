import type { Kind } from '../declare/kinds.js';
import { english } from '../messages/english.js';
import { say, sayText } from '../messages/say.js';
import type { Argument } from '../model/argument.js';
import type { Occurrence, Slot } from '../parse/frame.js';
import type { Problem } from '../parse/problem.js';
import type { Reading } from '../parse/reading.js';
import { visibleSubcommands } from '../parse/visible-names.js';
import { wordIndexOf } from '../parse/word-index.js';
import { escapeControls, quote, shorten, stripStyles } from '../text/escape.js';
import { counted, series } from '../text/phrases.js';
import type { Secrets } from './secrets.js';
import { nameOf, subjectOf } from './subjects.js';

/** What wording and hints know of the run. */
export interface Context {
  readonly reading: Reading;
  readonly program: string;
  readonly secrets: Secrets;
  /** For each word from a response file, that file's name. */
  readonly files: readonly (string | undefined)[];
}

const MOST_LISTED = 50;
const LONGEST_REASON = 1000;

/** One line that says what is wrong. */
export function messageFor(problem: Problem, context: Context): string {
  const { syntax } = context.reading.scope;
  const typed = (slots: readonly Slot[]): string[] =>
    slots
      .map(({ last }) => last as Occurrence)
      .sort((one, other) => one.index - other.index)
      .map((last) => subjectOf(last, syntax));
  const named = (slots: readonly Slot[]): string[] => slots.map((slot) => nameOf(slot, syntax));

  switch (problem.code) {
    case 'unrecognized-arguments':
      return unrecognizedMessage(context);
    case 'invalid-value':
      return invalidMessage(problem.occurrence, problem.at, sayText(english, problem.reason), context);
    case 'missing-value': {
      const { argument } = problem.occurrence.slot;
      const subject = subjectOf(problem.occurrence, syntax);
      if (argument.min === 1) return `Missing value for ${subject}${expectation(argument)}`;
      return `Too few values for ${subject}: expected ${amount(argument)}, got ${problem.count}`;
    }
    case 'too-many-values':
      return `Too many values for ${subjectOf(problem.occurrence, syntax)}: expected ${amount(problem.occurrence.slot.argument)}, got ${problem.count}`;
    case 'unexpected-value':
      return `Unexpected value${shownValue(problem.occurrence, 0, context)} for ${subjectOf(problem.occurrence, syntax)}: it takes none`;
    case 'missing-argument': {
      const { argument } = problem.slot;
      const noun = argument.spec.role === 'option' ? 'option' : 'argument';
      return `Missing required ${noun} ${nameOf(problem.slot, syntax)}${argument.spec.kind.choices ? expectation(argument) : ''}`;
    }
    case 'missing-subcommand': {
      const names = visibleSubcommands(problem.frame).map(({ name }) => name);
      return `Missing command${names.length ? `: expected ${alternatives(names)}` : ''}`;
    }
    case 'mutually-exclusive':
      return `${series(typed(problem.given), 'and')} cannot be used together`;
    case 'required-together':
      if (!problem.given.length) return `Missing ${series(named(problem.absent), 'and')}, which are required together`;
      return `Missing ${series(named(problem.absent), 'and')}, which must be given together with ${series(typed(problem.given), 'and')}`;
    case 'missing-one-of': {
      const visible = problem.absent.filter(({ argument }) => !argument.spec.hidden);
      return `Missing ${series(named(visible.length ? visible : problem.absent), 'or')}: one of them is required`;
    }
    case 'callback-error':
      return oneLine(context.secrets.mask(say(english, problem.message)));
    default:
      return oneLine(say(english, problem.message));
  }
}

function oneLine(text: string): string {
  return escapeControls(shorten(stripStyles(text), LONGEST_REASON).trim());
}

function unrecognizedMessage({ reading, secrets }: Context): string {
  const { unrecognized, unrecognizedAt, words } = reading;
  const listed = unrecognizedAt.slice(0, MOST_LISTED).map((index, at) => {
    const word = unrecognized[at] as string;
    // The unknown end of a bundle is not a word of the line.
    return quote(word === words[index] || secrets.hides(index) ? secrets.shown(index) : word);
  });
  const more = unrecognized.length - listed.length;
  return `Unrecognized arguments: [${listed.join(', ')}]${more ? ` and ${more} more` : ''}`;
}

export function isSecretValue(occurrence: Occurrence, at: number, { secrets }: Context): boolean {
  return occurrence.slot.argument.spec.secret || (!occurrence.source && secrets.hides(wordIndexOf(occurrence, at)));
}

function shownValue(occurrence: Occurrence, at: number, context: Context): string {
  const value = occurrence.values[at];
  return typeof value !== 'string' || isSecretValue(occurrence, at, context) ? '' : ` ${quote(value)}`;
}

function invalidMessage(occurrence: Occurrence, at: number, reason: string | undefined, context: Context): string {
  const subject = subjectOf(occurrence, context.reading.scope.syntax);
  const key = occurrence.keys?.[at];
  const safeReason =
    reason !== undefined && isSecretValue(occurrence, at, context) ? redacted(reason, occurrence, at, context) : reason;
  const why = safeReason === undefined ? expectation(occurrence.slot.argument) : `: ${oneLine(safeReason)}`;
  return `Invalid value${shownValue(occurrence, at, context)}${key === undefined ? '' : ` at ${quote(key)}`} for ${subject}${why}`;
}

function redacted(
  reason: string,
  { slot, values }: Occurrence,
  at: number,
  { reading, secrets }: Context,
): string | undefined {
  const word = String(values[at]);
  const joint = reading.scope.syntax.assignKeyValueChar;
  const isPair = slot.argument.spec.collection === 'map' && word.includes(joint);
  return secrets.redact(reason, isPair ? word.slice(word.indexOf(joint) + joint.length) : word);
}

function expectation({ spec }: Argument): string {
  const expected = spec.kind.choices && spec.secret ? undefined : expectedBy(spec.kind);
  return expected ? `: expected ${expected}` : '';
}

export function expectedBy({ choices, expected }: Kind): string | undefined {
  return choices
    ? alternatives([...choices.keys()].map((choice) => (/^\S+$/.test(choice) ? escapeControls(choice) : quote(choice))))
    : sayText(english, expected)?.replace(/^expected /, '');
}

function alternatives(names: readonly string[]): string {
  const more = names.length - MOST_LISTED;
  return series(more > 1 ? [...names.slice(0, MOST_LISTED), `one of ${more} more`] : names, 'or');
}

function amount({ min, max }: Argument): string {
  if (max === Infinity) return `at least ${counted(min, 'value')}`;
  return min === max ? counted(max, 'value') : `${min} to ${counted(max, 'value')}`;
}
