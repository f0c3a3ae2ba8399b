import type { Program } from '../declare/args.js';
import type { UsageError } from '../declare/usage-error.js';
import { modelOf } from '../model/command-model.js';
import { syntaxOf } from '../model/syntax.js';
import { Parser } from '../parse/parser.js';
import type { Reading } from '../parse/reading.js';
import { checkRequirements } from '../parse/requirements.js';
import { readEnvironment } from '../sources/environment.js';
import { carryOut, decideColor } from './effects.js';
import { safeExitCode } from './outcome.js';
import type { Session } from './session.js';

/** Why there is nothing to run. */
export interface Stop {
  readonly exitCode: number;
  readonly forced: boolean;
  readonly errors: UsageError[];
}

/**
 * Takes a command line through every source and check, and prints what there is to say about it.
 * It waits only where it must, since an `await` costs more than reading a word.
 */
export async function read(
  session: Session,
  program: Program,
  argv: readonly string[],
  allowsUnknown: boolean,
): Promise<Stop | undefined> {
  const model = modelOf(program);
  const syntax = syntaxOf(session.config);
  const budget = { bytesRead: 0 };
  if (!Array.isArray(argv) || argv.some((word) => typeof word !== 'string')) {
    throw new TypeError('argv must be an array of strings');
  }
  // A copy, since the caller may change `argv` while this waits.
  const words: string[] = argv.slice();
  if (syntax.responseFiles && words.some((word) => word.startsWith('@'))) {
    const { expandResponseFiles } = await import('../sources/response-files.js');
    session.expansion = await expandResponseFiles(words, syntax, session.cwd, budget);
  }
  const parser = new Parser(model, session.expansion?.words ?? words, syntax, (found) => carryOut(session, found));
  session.parser = parser;
  session.expansion?.problems.forEach((problem) => parser.problems.push(problem));

  let waiting: Promise<unknown> | undefined;
  while ((waiting = parser.readLine())) await waiting;
  if (session.forcedExit !== undefined) {
    session.settle(false);
    return { exitCode: session.forcedExit, forced: true, errors: [] };
  }

  readEnvironment(parser, session);
  while ((waiting = parser.binder.drain())) await waiting;
  const { initial } = session.config;
  if (initial || parser.scope.hasKind('config-file')) {
    await (await import('../sources/lower-sources.js')).readLowerSources(parser, initial, session, budget);
  }
  checkRequirements(parser, allowsUnknown);
  if ((waiting = decideColor(session))) await waiting;

  const { problems } = parser;
  session.settle(!problems.length);
  if (usesDeprecated(parser)) await (await import('./report.js')).warnOfDeprecations(session);
  if (!problems.length) return undefined;

  session.isFinal = true;
  const errors = await (await import('./report.js')).reportProblems(session);
  const chosen = problems.find((problem) => 'exitCode' in problem && problem.exitCode !== undefined);
  const exitCode = (chosen && 'exitCode' in chosen ? chosen.exitCode : undefined) ?? session.errorExitCode;
  return { exitCode: safeExitCode(exitCode), forced: false, errors };
}

function usesDeprecated({ scope }: Reading): boolean {
  for (const { model, entry, slots } of scope.innermost.path) {
    if (model.meta.deprecated || entry?.meta.deprecated) return true;
    for (const { last, argument } of slots) if (last && argument.spec.deprecated) return true;
  }
  return false;
}
