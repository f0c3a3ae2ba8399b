import type { UsageErrorCode } from '../../core/declare/usage-error.js';
import type { Frame, Occurrence } from '../../core/parse/frame.js';
import type { Problem } from '../../core/parse/problem.js';
import type { Reading } from '../../core/parse/reading.js';
import { visibleOptionNames } from '../../core/parse/visible-names.js';
import { wordIndexOf } from '../../core/parse/word-index.js';
import type { Messages } from '../../messages/english.js';
import { escapeControls, stripStyles } from '../../text/escape.js';
import { MASK } from '../secrets/mask.js';
import type { ErrorContext } from './context.js';
import { WordRedactor } from './word-redactor.js';
import type { EchoedLine, Mark } from './echo.js';
import { hintsFor } from './hints.js';
import { commandLineOf } from './subjects.js';
import { isMeantAsCommand, unknownCommandAt, wordBeforeCommandAt } from './unknown-command.js';
import { hintForTaken } from './unknown-word-hints.js';
import { messageFor } from './wording.js';

/** Hints and marks are worked out for the first few problems only, since each may search the whole line. */
const MOST_EXPLAINED = 20;
const MOST_WORDS_SEARCHED = 200;

export interface Diagnosis {
  readonly code: UsageErrorCode;
  readonly message: string;
  readonly hints: string[];
  readonly argvIndex: number | undefined;
}

export interface ErrorReport {
  /** In command-line order, with those that are about no word last. */
  readonly diagnoses: readonly Diagnosis[];
  /** How many more errors were only counted. */
  readonly unworded: number;
  readonly line: EchoedLine;
  /** The command that shows the help for this, if there is one. */
  readonly helpCommand: string | undefined;
}

/** Puts the problems of a reading into words. */
export function diagnose(reading: Reading, program: string, messages: Messages): ErrorReport {
  const secrets = new WordRedactor(reading);
  const unknown = unknownCommandAt(reading);
  const meant = unknown !== undefined && isMeantAsCommand(reading, unknown) ? unknown : wordBeforeCommandAt(reading);
  const command = meant !== undefined && secrets.shown(meant) !== MASK ? meant : undefined;
  const context: ErrorContext = { reading, program, messages, secrets, command, files: reading.origins?.files ?? [] };
  const causes = withoutConsequences(reading.problems);
  const problems = command === undefined ? causes : withUnknownCommand(causes);
  const located = problems.map((problem) => ({ problem, index: indexOf(problem, reading) }));
  const last = reading.words.length;
  located.sort((one, other) => (one.index ?? last) - (other.index ?? last));

  const diagnoses = located.map(({ problem, index }, rank): Diagnosis => {
    const file = context.files[index ?? -1];
    const text = messageFor(problem, context);
    const line = reading.origins?.lines[index ?? -1] ?? 0;
    const message =
      file === undefined ? text : messages.inResponseFile({ message: text, file: escapeControls(file), line });
    const argvIndex = 'argvIndex' in problem ? problem.argvIndex : (reading.origins?.argvIndexes[index ?? -1] ?? index);
    const hints = rank < MOST_EXPLAINED ? hintsFor(problem, context) : [];
    return { code: problem.code, message: stripStyles(message), hints: hints.map(stripStyles), argvIndex };
  });
  for (let index = 0; index < Math.min(last, MOST_WORDS_SEARCHED); index++) {
    const hint = hintForTaken(index, context);
    if (!hint || diagnoses.slice(0, MOST_EXPLAINED).some(({ hints }) => hints.includes(hint))) continue;
    // A word that went to the wrong place causes an error there or further on.
    const caused = located.slice(0, MOST_EXPLAINED).findIndex((one) => (one.index ?? last) >= index);
    diagnoses[Math.max(caused, 0)]?.hints.push(stripStyles(hint));
  }

  const marks = located.slice(0, MOST_EXPLAINED).flatMap(({ problem, index }) => marksFor(problem, index, context));
  // In a program that may have no secret at all, a line that breaks off reads better than a row of masks.
  const end = secrets.isPrecaution ? Math.max(...marks.map(({ index }) => index + 1)) : last;
  const line = { program, length: last, end, wordAt: (index: number) => secrets.shown(index), marks };
  return {
    // A shared option that a command declares anew can have the same fault twice.
    diagnoses: reading.scope.innermost.redeclares ? withoutRepeats(diagnoses) : diagnoses,
    unworded: reading.problemCount - reading.problems.length,
    line,
    helpCommand: helpCommandFor(context),
  };
}

function withoutRepeats(diagnoses: readonly Diagnosis[]): Diagnosis[] {
  const isFirst = (one: Diagnosis, at: number): boolean =>
    diagnoses.findIndex(({ message, argvIndex }) => message === one.message && argvIndex === one.argvIndex) === at;
  return diagnoses.filter(isFirst);
}

/** If the profile is wrong, the one that was meant may have all that is missing. */
function withoutConsequences(problems: readonly Problem[]): readonly Problem[] {
  if (!problems.some(isAboutProfile)) return problems;
  return problems.filter(({ code }) => !['missing-argument', 'missing-one-of', 'required-together'].includes(code));
}

/** Replaces a missing command with the unknown word that stands in its place, even where unknown words are allowed. */
function withUnknownCommand(problems: readonly Problem[]): Problem[] {
  const others = problems.filter(({ code }) => code !== 'missing-subcommand');
  const isUnsaid = others.length < problems.length && !others.some(({ code }) => code === 'unrecognized-arguments');
  return isUnsaid ? [...others, { code: 'unrecognized-arguments' }] : others;
}

function indexOf(problem: Problem, { unrecognizedAt }: Reading): number | undefined {
  if (problem.code === 'unrecognized-arguments') return unrecognizedAt[0];
  if ('occurrence' in problem) {
    const { occurrence } = problem;
    return occurrence.source ? undefined : 'at' in problem ? wordIndexOf(occurrence, problem.at) : occurrence.index;
  }
  if ('given' in problem) return typedIndexes(problem.given.map(({ last }) => last)).at(-1);
  return 'index' in problem ? problem.index : undefined;
}

function typedIndexes(occurrences: readonly (Occurrence | undefined)[]): number[] {
  return occurrences
    .flatMap((occurrence) => (occurrence && !occurrence.source ? [occurrence.index] : []))
    .sort((a, b) => a - b);
}

function marksFor(problem: Problem, index: number | undefined, { reading, command }: ErrorContext): Mark[] {
  const { unrecognizedAt, unrecognized, words, scope } = reading;
  if (index === undefined) return [];
  if ('given' in problem) return typedIndexes(problem.given.map(({ last }) => last)).map((given) => ({ index: given }));
  if (problem.code === 'unrecognized-arguments') {
    return unrecognizedAt.slice(0, command === undefined ? MOST_EXPLAINED : 1).map((at, rank) => {
      // Of a bundle, only the unknown end.
      const known = (words[at] as string).length - (unrecognized[rank] as string).length;
      return { index: at, start: known && known + scope.syntax.shortNamePrefix.length };
    });
  }
  if (!('occurrence' in problem) || problem.code === 'missing-value') return [{ index }];

  const { values, inlineAt, inlineCount } = problem.occurrence;
  if (!('at' in problem)) return [{ index, start: inlineAt }];
  if (problem.at >= inlineCount) return [{ index }];
  const separator = problem.occurrence.slot.argument.separator.length;
  const start = values
    .slice(0, problem.at)
    .reduce<number>((sum, value) => sum + String(value).length + separator, inlineAt);
  return [{ index, start, end: start + String(values[problem.at]).length }];
}

/** The help of the innermost command that the user asked for or that lacks something, not of any `Default`. */
function helpCommandFor({ reading: { scope, problems }, program }: ErrorContext): string | undefined {
  const name = visibleOptionNames(scope).find(({ slot }) => slot.argument.spec.answers === 'help')?.word;
  const isAtFault = (frame: Frame): boolean =>
    problems.some((problem) => 'slot' in problem && problem.slot.frame === frame);
  const isNameless = ({ parent, entry }: Frame): boolean =>
    !!entry?.meta.hidden && parent?.model.subcommands?.default === entry;
  const frame = scope.innermost.path.findLast(
    (step) =>
      !step.model.has('takesEverything') &&
      (!step.parent || ((step.chosenByWord || isAtFault(step)) && !isNameless(step))),
  );
  return name && frame && `${commandLineOf(frame, program)} ${name}`;
}

export function isAboutProfile(problem: Problem): boolean {
  return 'occurrence' in problem && problem.occurrence.slot.argument.spec.setsProfile;
}
