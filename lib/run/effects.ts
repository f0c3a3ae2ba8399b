import { isPromise } from '../core/declare/kinds.js';
import { Result } from '../core/declare/result.js';
import type { Frame, Occurrence } from '../core/parse/frame.js';
import type { Waiting } from '../core/parse/suspend.js';
import { conclude } from './outcome.js';
import type { Run } from './run.js';

/** Carries out a callback, `--help` or `--version` at its place on the line. */
export function carryOut(run: Run, occurrence: Occurrence): Waiting {
  const { callback, answers } = occurrence.slot.argument.spec;
  if (!callback) return answer(run, answers === 'help');

  const { parser } = run;
  const values = occurrence.values as string[];
  const outcome = callback([...values], { name: occurrence.name, values: [...values], config: run.settings });
  const apply = (result: unknown): Promise<void> | undefined => {
    if (!(result instanceof Result) || result.kind === 'success') return undefined;
    const { kind, message, exitCode } = result;
    if (kind === 'help') return answer(run, true);
    if (kind !== 'error' && kind !== 'usage-error') return endWith(run, result);
    parser.report({ code: 'callback-error', message, exitCode, index: occurrence.index });
    return undefined;
  };
  return isPromise(outcome) ? Promise.resolve(outcome).then(apply) : apply(outcome);
}

async function answer(run: Run, isHelp: boolean): Promise<void> {
  const outcome = isHelp ? await (await import('./show-help.js')).showHelp(run) : await showVersion(run);
  if (!(outcome instanceof Result && outcome.kind === 'success')) await endWith(run, outcome);
}

async function endWith(run: Run, outcome: unknown): Promise<void> {
  run.breakOff((await conclude(run, outcome, 0)).exitCode);
}

async function showVersion(run: Run): Promise<unknown> {
  await decideColor(run);
  run.instances.update(false);
  const version = run.parser.scope.innermost.path.findLast(({ model }) => model.meta.version)?.model.meta.version;
  return run.instances.commandFor('onVersion').onVersion((typeof version === 'function' ? version() : version) ?? '');
}

/** Gives `option.color()` its value, if the path has one. */
export function decideColor(run: Run, frame?: Frame): Promise<void> | undefined {
  if (!run.parser.scope.has('setsStyling', frame)) return undefined;
  return import('../print/style/color.js').then(async ({ isStyled }) => {
    run.instances.isStyled = await isStyled(run, run.stdout);
  });
}
