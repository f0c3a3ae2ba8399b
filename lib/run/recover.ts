import { isCancellation } from '../core/declare/cancellation.js';
import { CliError } from '../core/declare/cli-error.js';
import type { Command } from '../core/declare/command.js';
import { safeExitCode, SIGNALS } from '../core/declare/exit-code.js';
import { ownError, translate } from '../core/declare/own-error.js';
import { pressCtrlC } from '../host/foreground.js';
import { messagesOrEnglish } from '../messages/load.js';
import { conclude } from './outcome.js';
import type { Run } from './run.js';

/** What Node's errors may carry. */
type Thrown = Partial<Record<'name' | 'message' | 'code' | 'syscall' | 'signal' | 'status' | 'cause', unknown>>;

/** Hands a throw to `onError`, and resolves to the exit code. */
export async function recover(run: Run, thrown: unknown): Promise<number> {
  const { instances, host } = run;
  await host.hearSignals?.();
  if (host.interruption !== undefined && followsFrom(host.interruption, thrown)) return host.interruption;
  if (host.isAbortCtrlC && isAbortOf(host.signalInUse, thrown)) return SIGNALS.SIGINT;
  if (isCancellation(thrown)) return SIGNALS.SIGINT;
  const key = abortingKey(thrown);
  // The cursor is still behind the question.
  if (key && host.stderr.isTTY) host.stderr.write('\n');
  if (key === 'C') {
    pressCtrlC(host);
    return SIGNALS.SIGINT;
  }

  const error = key ? ownError((messages) => messages.questionUnanswered, { cause: thrown }) : thrown;
  await translate(error, () => messagesOrEnglish(run.config));
  const failure = error instanceof CliError ? error.exitCode : 1;
  host.expectFailure?.(safeExitCode(failure));
  let unreported = error;
  try {
    if (!instances.commands.length) instances.update(false);
  } catch {
    // A constructor threw, most likely with the error that is being reported.
  }
  try {
    const handler: Command | undefined = instances.commandFor('onError');
    if (handler) return (await conclude(run, await handler.onError(error), failure)).exitCode;
  } catch (again) {
    unreported = again;
  }
  return (await conclude(run, await run.reportFailure(unreported), 1)).exitCode;
}

/** Whether an error says no more than the interruption with this exit code does. */
function followsFrom(exitCode: number, thrown: unknown): boolean {
  return [thrown, (thrown as Thrown | undefined)?.cause].some((error) => {
    const { name, code, syscall, signal, status } = (error ?? {}) as Thrown;
    if (name === 'AbortError') return true;
    // A signal from the terminal reaches child processes too, and `execSync` and its kin then throw.
    if (exitCode > 128) return /^SIG(INT|TERM|HUP)$/.test(String(signal)) || (status ?? code) === exitCode;
    // `pipeline` and its kin pass on the error of the output.
    return syscall === 'write';
  });
}

function isAbortOf(signal: AbortSignal | undefined, thrown: unknown): boolean {
  return !!signal?.aborted && (thrown === signal.reason || followsFrom(SIGNALS.SIGINT, thrown));
}

/** At a question of `readline/promises`, the terminal sends a key and no signal. Only the message tells which. */
function abortingKey(thrown: unknown): string | undefined {
  const { name, message } = (thrown ?? {}) as Thrown;
  return name === 'AbortError' ? /^Aborted with Ctrl\+([CD])$/.exec(String(message))?.[1] : undefined;
}
