import { Invalid } from '../declare/kinds.js';
import { judge, refusalFor } from './conversion.js';
import type { Reading } from './reading.js';
import { isLifted, rulesOf } from './requirements.js';

/** Where requirements are lifted, a check could meet values that its types do not allow. */
export function hasChecks(reading: Reading): boolean {
  for (const { model } of reading.scope.innermost.wanted) {
    for (const { test } of model.rules) if (test) return !isLifted(reading);
  }
  return false;
}

/** Calls the function of each `check()` on the path. `args` are the values of the path's commands, root first. */
export async function runChecks(reading: Reading, args: readonly Record<string, unknown>[]): Promise<void> {
  for (const frame of reading.scope.innermost.wanted) {
    const depth = frame.path.length - 1;
    for (const { rule, members } of rulesOf(frame)) {
      let verdict: unknown;
      try {
        verdict = judge(
          await rule.test?.(...(members.map(({ argument }) => args[depth]?.[argument.field]) as never)),
          0,
        );
      } catch (error) {
        verdict = refusalFor(error);
      }
      if (verdict instanceof Invalid)
        reading.report({ code: 'failed-check', given: members, message: verdict.reason ?? '' });
    }
  }
}
