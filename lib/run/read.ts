import { safeExitCode } from '../declare/exit-code.js';
import type { UsageError } from '../declare/usage-error.js';
import type { Reading } from '../parse/reading.js';
import { checkRequirements, isLifted } from '../parse/requirements.js';
import { readEnvironment } from '../sources/environment.js';
import { decideColor } from './effects.js';
import type { Run } from './run.js';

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
export async function read(run: Run): Promise<Stop | undefined> {
  const { parser, instances } = run;
  const { scope, binder, problems } = parser;
  const budget = { bytesRead: 0 };
  if (scope.syntax.responseFiles && parser.words.some((word) => word.startsWith('@'))) {
    const { expandResponseFiles } = await import('../sources/response-files.js');
    run.expansion = await expandResponseFiles(parser.words, scope.syntax, run.host.cwd, budget, run.host.env);
    parser.words = run.expansion.words;
    for (const problem of run.expansion.problems) parser.report(problem);
  }

  let waiting: Promise<unknown> | undefined;
  while ((waiting = parser.readLine())) await waiting;
  if (binder.forcedExit !== undefined) {
    instances.settle(false);
    return { exitCode: binder.forcedExit, forced: true, errors: [] };
  }

  readEnvironment(parser);
  while ((waiting = binder.drain())) await waiting;
  const { initial } = run.config;
  if (initial || scope.has('configFile')) {
    const warnings = await (await import('../sources/lower-sources.js')).readLowerSources(parser, initial, budget);
    if (warnings.length) await (await import('./report.js')).warnOf(run, warnings);
  }
  checkRequirements(parser);
  if ((waiting = decideColor(run))) await waiting;

  instances.settle(!problems.length);
  if (!problems.length && hasChecks(parser))
    await (await import('../parse/checks.js')).runChecks(parser, instances.args);
  if (usesDeprecated(parser)) await (await import('./report.js')).warnOfDeprecations(run);
  if (!problems.length) return undefined;

  const errors = await (await import('./report.js')).reportProblems(run);
  const chosen = problems.find((problem) => 'exitCode' in problem && problem.exitCode !== undefined);
  const exitCode = (chosen && 'exitCode' in chosen ? chosen.exitCode : undefined) ?? run.errorExitCode;
  return { exitCode: safeExitCode(exitCode), forced: false, errors };
}

/** Where requirements are lifted, a check could meet values that its types do not allow. */
function hasChecks(reading: Reading): boolean {
  for (const { model } of reading.scope.innermost.path) {
    for (const { test } of model.rules) if (test) return !isLifted(reading);
  }
  return false;
}

function usesDeprecated({ scope }: Reading): boolean {
  for (const { model, entry, slots } of scope.innermost.path) {
    if (model.meta.deprecated || entry?.meta.deprecated) return true;
    for (const { last, argument } of slots) if (last && argument.spec.deprecated) return true;
  }
  return false;
}
