import { safeExitCode } from '../core/declare/exit-code.js';
import type { UsageError } from '../core/declare/usage-error.js';
import type { Reading } from '../core/parse/reading.js';
import { checkRequirements, isLifted } from '../core/parse/requirements.js';
import type { FileBudget } from '../host/files/budget.js';
import { readEnvironment } from '../core/sources/environment.js';
import { canAsk } from './can-ask.js';
import { decideColor } from './effects.js';
import { decideJson, foreseeJson } from './json-flag.js';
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
  const { parser } = run;
  const { scope, binder } = parser;
  const budget = { bytesRead: 0 };
  if (scope.syntax.responseFiles && parser.words.some((word) => word.startsWith('@'))) await expand(run, budget);

  let waiting: Promise<unknown> | undefined;
  if (scope.has('setsJson') && (waiting = foreseeJson(run, false))) await waiting;
  while ((waiting = run.within(() => parser.readLine()))) await waiting;
  if (binder.forcedExit !== undefined) return forcedStop(run, binder.forcedExit);

  if (scope.has('env')) readEnvironment(parser);
  while ((waiting = run.within(() => binder.drain()))) await waiting;
  if (run.config.initial || scope.has('configFile')) await readLower(run, budget);
  if ((run.json || scope.has('setsJson')) && (waiting = decideJson(run))) await waiting;
  return run.within(() => complete(run));
}

async function expand(run: Run, budget: FileBudget): Promise<void> {
  const { parser, host } = run;
  const { expandResponseFiles } = await import('../features/response-files/index.js');
  run.expansion = await expandResponseFiles(parser.words, parser.scope.syntax, host.cwd, budget, host.env);
  parser.words = run.expansion.words;
  for (const problem of run.expansion.problems) parser.report(problem);
}

async function readLower(run: Run, budget: FileBudget): Promise<void> {
  const { readLowerSources } = await import('../features/config/index.js');
  const warnings = await run.within(() => readLowerSources(run.parser, run.config.initial, budget));
  if (warnings.length) await (await import('../print/errors/report.js')).warnOf(run, warnings);
}

function forcedStop(run: Run, exitCode: number): Stop {
  run.within(() => run.instances.settle(false));
  return { exitCode, forced: true, errors: [] };
}

/** Asks for what is missing, and checks the whole. */
async function complete(run: Run): Promise<Stop | undefined> {
  const { parser, instances } = run;
  const { binder, problems } = parser;
  const asks = (run.answers || parser.scope.has('prompt')) && canAsk(run);
  if (!asks || (await (await import('../features/prompts/index.js')).askQuestions(run))) checkRequirements(parser);
  if (binder.forcedExit !== undefined) return forcedStop(run, binder.forcedExit);
  let waiting: Promise<unknown> | undefined;
  if ((waiting = decideColor(run))) await waiting;

  instances.settle(!problems.length);
  if (!problems.length && hasChecks(parser))
    await (await import('../core/parse/checks.js')).runChecks(parser, instances.args);
  if (usesDeprecated(parser)) await (await import('../print/errors/report.js')).warnOfDeprecations(run);
  return problems.length ? refuse(run) : undefined;
}

async function refuse(run: Run): Promise<Stop> {
  const errors = await (await import('../print/errors/report.js')).reportProblems(run);
  const chosen = run.parser.problems.find((problem) => 'exitCode' in problem && problem.exitCode !== undefined);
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
