import type { Argument } from '../../core/model/argument.js';
import { arityOf, type Frame, type Occurrence, type Slot } from '../../core/parse/frame.js';
import type { Problem } from '../../core/parse/problem.js';
import { rulesOf } from '../../core/parse/requirements.js';
import { visibleSubcommands } from '../../core/parse/visible-names.js';
import type { Messages } from '../../messages/english.js';
import { sayText } from '../../messages/say.js';
import { escapeControls, quote } from '../../text/escape.js';
import { closest } from '../../text/suggest.js';
import { mainName } from '../describe/notation.js';
import { shownValue, type ErrorContext } from './context.js';
import { safeMessage, safeReason } from './foreign-text.js';
import { nameOf, subjectOf } from './subjects.js';
import { commandNamesOf } from './unknown-command.js';

const MOST_LISTED = 50;

/** One line that says what is wrong. */
export function messageFor(problem: Problem, context: ErrorContext): string {
  const { messages, reading, secrets } = context;
  const { syntax } = reading.scope;
  const subject = (occurrence: Occurrence): string => subjectOf(occurrence, syntax, messages);
  const typed = (slots: readonly Slot[]): string => {
    const given = slots.map(({ last }) => last as Occurrence).sort((one, other) => one.index - other.index);
    return messages.allOf({ items: given.map(subject) });
  };
  const named = (slots: readonly Slot[]): { items: string[] } => ({ items: slots.map((slot) => nameOf(slot, syntax)) });
  const quoted = (text: string | undefined): string | undefined => (text === undefined ? text : quote(text));

  switch (problem.code) {
    case 'unrecognized-arguments':
      return unrecognizedMessage(context);
    case 'invalid-value': {
      const { occurrence, at } = problem;
      const key = occurrence.keys?.[at];
      const reason = sayText(messages, problem.reason);
      return messages.invalidValue({
        subject: subject(occurrence),
        value: quoted(shownValue(occurrence, at, context)),
        key: quoted(key && secrets.mask(key)),
        reason:
          (reason && safeReason(reason, occurrence, at, context)) ?? expectation(occurrence.slot.argument, messages),
      });
    }
    case 'missing-value':
    case 'too-many-values': {
      const { argument } = problem.occurrence.slot;
      const { min, max } = arityOf(problem.occurrence);
      const values = { subject: subject(problem.occurrence), min, max, count: problem.count };
      if (problem.code === 'too-many-values') return messages.tooManyValues(values);
      if (min !== 1) return messages.tooFewValues(values);
      return messages.missingValue({ subject: values.subject, reason: expectation(argument, messages) });
    }
    case 'unexpected-value': {
      const value = quoted(shownValue(problem.occurrence, 0, context));
      return messages.unexpectedValue({ subject: subject(problem.occurrence), value });
    }
    case 'missing-argument': {
      const { argument } = problem.slot;
      const { role, kind } = argument.spec;
      const items = argument.switches?.map((one) => mainName(one, '', syntax)) ?? [];
      if (items.length > 1) return messages.missingOneOf({ absent: messages.anyOf({ items }) });
      const values = {
        name: nameOf(problem.slot, syntax),
        reason: kind.choices && argument.max ? expectation(argument, messages) : undefined,
      };
      return role === 'option' ? messages.missingOption(values) : messages.missingPositional(values);
    }
    case 'missing-subcommand':
      return messages.missingCommand({ reason: expectedCommands(problem.frame, messages) });
    case 'mutually-exclusive':
      return messages.mutuallyExclusive({ given: typed(problem.given) });
    case 'required-together': {
      const absent = messages.allOf(named(problem.absent));
      if (!problem.given.length) return messages.missingAll({ absent });
      const isOneWay = isRequiredBy(problem.given, problem.absent, context);
      return messages.missingPartners({ absent, count: problem.absent.length, given: typed(problem.given), isOneWay });
    }
    case 'missing-one-of': {
      const visible = problem.absent.filter(({ argument }) => !argument.spec.hidden);
      return messages.missingOneOf({ absent: messages.anyOf(named(visible.length ? visible : problem.absent)) });
    }
    default: {
      const checked = 'given' in problem ? problem.given : [];
      // Alone, the reason for a bare `false` would not say what it is about.
      const isMute = typeof problem.message !== 'string' && problem.message.key === 'notAllowed';
      if (isMute) return messages.failedCheck({ names: messages.allOf(named(checked)), count: checked.length });
      return safeMessage(problem, checked, context);
    }
  }
}

function unrecognizedMessage({ reading, secrets, command, messages }: ErrorContext): string {
  const { unrecognized, unrecognizedAt, words } = reading;
  // The words after it were meant for a command that nobody knows.
  if (command !== undefined) {
    const word = secrets.shown(command);
    const { frame } = reading.problems.find((problem) => problem.code === 'missing-subcommand') ?? {};
    const isFar = frame && !closest(word, commandNamesOf(frame)).length;
    return messages.unknownCommand({
      word: quote(word),
      reason: isFar ? expectedCommands(frame, messages) : undefined,
    });
  }
  const listed = unrecognizedAt.slice(0, MOST_LISTED).map((index, at) => {
    const word = unrecognized[at] as string;
    // The unknown end of a bundle is not a word of the line.
    return quote(word === words[index] || secrets.hides(index) ? secrets.shown(index) : word);
  });
  return messages.unrecognizedArguments({ words: listed, more: unrecognized.length - listed.length });
}

/** Whether it is a `requires()` that demands these. */
function isRequiredBy([first, second]: readonly Slot[], absent: readonly Slot[], { reading }: ErrorContext): boolean {
  const rules = reading.scope.innermost.path.flatMap(rulesOf).filter(({ rule }) => rule.kind === 'requires');
  return !second && rules.some(({ members }) => members[0] === first && absent.every((slot) => members.includes(slot)));
}

export function expectedCommands(frame: Frame, messages: Messages): string | undefined {
  const names = visibleSubcommands(frame).map(({ name }) => name);
  return names.length ? messages.expectedChoice({ choices: alternatives(names, messages) }) : undefined;
}

function expectation({ spec: { kind, secret } }: Argument, messages: Messages): string | undefined {
  if (!kind.choices) return sayText(messages, kind.expected);
  return secret ? undefined : messages.expectedChoice({ choices: alternatives([...kind.choices.keys()], messages) });
}

/** `a, b or c`. A word that is empty or has a space is quoted. */
export function alternatives(words: readonly string[], messages: Messages): string {
  const count = words.length - MOST_LISTED;
  const items = words
    .slice(0, count > 1 ? MOST_LISTED : undefined)
    .map((word) => (/^\S+$/.test(word) ? escapeControls(word) : quote(word)));
  return messages.anyOf({ items: count > 1 ? [...items, messages.otherChoices({ count })] : items });
}
