import { DefinitionError } from '../core/declare/definition-error.js';
import { untilDone, type Waiting } from '../core/parse/suspend.js';
import { check, refuse, type Stop } from './check.js';
import { callHooks } from './hooks.js';
import type { Ending } from './outcome.js';
import type { Run } from './run.js';

/** What a run does to get from words to values. features.ts has the table of what joins each stage. */
const STAGES: readonly ((run: Run) => Waiting)[] = [expandWords, readWords, fillGaps, settleValues, checkWhole];

/** A whole run: reads the values, calls the hooks, and presents the outcome. */
export async function perform(run: Run): Promise<Ending> {
  let ending: Ending = { exitCode: 1, isFinal: true };
  try {
    const stop = await read(run);
    ending = stop ? { exitCode: stop.exitCode, isFinal: true } : await run.features.within(() => callHooks(run));
  } catch (error) {
    ending = { exitCode: await handleThrow(run, error), isFinal: true };
  } finally {
    await run.presenter.end?.(ending.exitCode);
  }
  return ending;
}

/** Resolves to the exit code. An author's mistake in a declaration is for the author to see, and is thrown on. */
async function handleThrow(run: Run, error: unknown): Promise<number> {
  await run.presenter.noteThrow?.(error);
  if (error instanceof DefinitionError) throw error;
  const { recover } = await import('./recover.js');
  return run.features.within(() => recover(run, error));
}

/** Takes a run through the stages. If that leaves nothing to run, it has printed what there is to say, and gives why. */
export async function read(run: Run): Promise<Stop | undefined> {
  for (const stage of STAGES) {
    const waiting = stage(run);
    if (waiting) await waiting;
    if (run.forcedExit === undefined) continue;
    run.features.within(() => run.instances.update(false));
    return { exitCode: run.forcedExit, forced: true, errors: [] };
  }
  return run.parser.problems.length ? run.features.within(() => refuse(run)) : undefined;
}

function expandWords({ features }: Run): Waiting {
  return features.enter('expand');
}

/** Callbacks, `--help` and `--version` take effect on the way, and may force an exit. */
function readWords(run: Run): Waiting {
  const { parser, features } = run;
  const step = (): Waiting => parser.step();
  return untilDone(() => {
    let waiting: Waiting;
    while (!waiting && !parser.isDone && run.forcedExit === undefined) {
      waiting = features.enter('beforeStep') ?? features.within(step);
    }
    return waiting;
  });
}

/** Each stored source in turn gives the values that are still missing. */
function fillGaps({ features }: Run): Waiting {
  return features.enter('fillGaps');
}

/** Features act on the values, and ask for those that are still missing. */
function settleValues({ features }: Run): Waiting {
  return features.enter('settle');
}

function checkWhole(run: Run): Waiting {
  return run.features.within(() => check(run));
}
