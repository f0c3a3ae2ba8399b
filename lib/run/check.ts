import { safeExitCode } from '../core/declare/exit-code.js';
import type { UsageError } from '../core/declare/usage-error.js';
import { hasChecks, runChecks } from '../core/parse/checks.js';
import type { Reading } from '../core/parse/reading.js';
import { checkRequirements, isSet } from '../core/parse/requirements.js';
import { decideColor } from './effects.js';
import type { Run } from './run.js';

/** Why there is nothing to run. */
export interface Stop {
  readonly exitCode: number;
  readonly forced: boolean;
  readonly errors: UsageError[];
}

/** Finds the problems that only the whole shows, and makes the commands with their values. */
export async function check(run: Run): Promise<void> {
  const { parser, instances } = run;
  if (!run.isBrokenOff) checkRequirements(parser);
  const deciding = decideColor(run);
  if (deciding) await deciding;

  instances.update(!parser.problems.length);
  if (!parser.problems.length && hasChecks(parser)) await runChecks(parser, instances.args);
  if (usesDeprecated(parser)) await (await import('../print/errors/report.js')).warnOfDeprecations(run);
}

/** Reports the problems. */
export async function refuse(run: Run): Promise<Stop> {
  const errors = await run.presenter.usageErrors();
  const chosen = run.parser.problems.map((problem) => ('exitCode' in problem ? problem.exitCode : undefined));
  const exitCode = chosen.find((code) => code !== undefined) ?? run.errorExitCode;
  return { exitCode: safeExitCode(exitCode), forced: false, errors };
}

function usesDeprecated({ scope }: Reading): boolean {
  for (const { model, entry, slots } of scope.innermost.path) {
    if (model.meta.deprecated || entry?.meta.deprecated) return true;
    for (const slot of slots) if (slot.argument.spec.deprecated && isSet(slot)) return true;
  }
  return false;
}
