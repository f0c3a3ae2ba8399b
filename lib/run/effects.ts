import { isPromise } from '../declare/kinds.js';
import { Result } from '../declare/result.js';
import { HELP } from '../model/built-ins.js';
import type { Occurrence } from '../parse/frame.js';
import { exitCodeOf, forceExit } from './outcome.js';
import type { Session } from './session.js';

/** Carries out a callback, `--help` or `--version` at its place on the line. */
export function carryOut(session: Session, occurrence: Occurrence): Promise<unknown> | undefined {
  const { argument } = occurrence.slot;
  const { callback } = argument.spec;
  if (!callback) return answer(session, argument === HELP);

  const values = occurrence.values as string[];
  const config = { ...session.config, ...session.parser.scope.syntax };
  const outcome = callback([...values], { name: occurrence.name, values: [...values], config });
  const apply = (result: unknown): undefined => {
    if (!(result instanceof Result) || result.kind === 'success') return;
    const { message, exitCode } = result;
    if (result.kind === 'force-exit') forceExit(session, exitCode ?? 0);
    else session.parser.problems.push({ code: 'callback-error', message, exitCode, index: occurrence.index });
  };
  return isPromise(outcome) ? Promise.resolve(outcome).then(apply) : apply(outcome);
}

async function answer(session: Session, isHelp: boolean): Promise<void> {
  const outcome = isHelp ? await (await import('./show-help.js')).showHelp(session) : await showVersion(session);
  if (outcome !== Result.success) forceExit(session, await exitCodeOf(session, outcome, 0));
}

async function showVersion(session: Session): Promise<unknown> {
  await decideColor(session);
  session.settle(false);
  const version = session.parser.scope.innermost.path.findLast(({ model }) => model.meta.version)?.model.meta.version;
  return session.commandFor('onVersion').onVersion((typeof version === 'function' ? version() : version) ?? '');
}

/** Gives `option.color()` its value, if the path has one. */
export function decideColor(session: Session): Promise<void> | undefined {
  if (!session.parser.scope.hasKind('color')) return undefined;
  return import('./color.js').then(async ({ isStyled }) => {
    session.isStdoutStyled = await isStyled(session, session.stdout);
  });
}
