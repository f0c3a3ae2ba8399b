import { CliError } from '../declare/cli-error.js';
import { Result } from '../declare/result.js';
import type { Session } from './session.js';

/** The exit code after Ctrl-C. */
export const INTERRUPTED = 130;

/** The system keeps only a code's lowest byte, which would turn 256 into success. */
export function safeExitCode(code: number): number {
  return Number.isInteger(code) && code >= 0 && code <= 255 ? code + 0 : 1;
}

/** Turns what a hook returned into an exit code, and prints it if it is an error. */
export function exitCodeOf(session: Session, outcome: unknown, otherwise: number): number | Promise<number> {
  if (!(outcome instanceof Result)) return safeExitCode(typeof outcome === 'number' ? outcome : otherwise);
  const code = safeExitCode(outcome.exitCode ?? session.errorExitCode);
  session.isFinal ||= outcome.kind === 'force-exit';
  return outcome.kind === 'error' ? session.reportFailure(new CliError(outcome.message)).then(() => code) : code;
}

export function forceExit(session: Session, code: number): void {
  session.forcedExit = safeExitCode(code);
  session.parser.binder.stopped = session.isFinal = true;
}
