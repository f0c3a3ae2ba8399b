import type { Config } from '../core/declare/config.js';
import { SIGNALS } from '../core/declare/exit-code.js';
import { failedWriteMessages } from '../messages/failed-write.js';
import { raiseAtExit } from './signal-actions.js';
import type { StreamName } from './standard-streams.js';

type Signal = keyof typeof SIGNALS;

/** What a write fails with once the reader has gone: of a pipe, of a socket, and of a pipe on Windows. */
const CLOSED = ['EPIPE', 'ECONNRESET', 'EOF'];

/** How long a command has to end after the abort. `docker stop` waits twice as long. */
const GRACE_MS = 5000;
/** How long a command that only emits, and has not read its signal, has to reach its next `emit`. */
const BRIEF_GRACE_MS = 1000;
/** Signals this close together count as one. `npm run` passes on a Ctrl-C that the terminal has delivered already. */
const REPEAT_MS = 500;
/** How often a loop that never yields, and cannot be aborted, may write to a stream that has failed. */
const MOST_LOST_WRITES = 1000;

/** What ends a run from outside: a signal, or an output that takes no more. */
export class Interruptions {
  /** The exit code that is due, once the run is interrupted. A reader that closes the pipe gives 0. */
  exitCode: number | undefined;
  /** Settles once the catalogue is at hand for the message about a failed write. */
  messagesLoading: Promise<unknown> | undefined;
  #controller: AbortController | undefined;
  /** Functions that each remove a signal's listener. The first signal empties the list. */
  #removers: (() => void)[] = [];
  #deadline: number | undefined;
  #lostWrites = 0;
  #isReported = false;
  #isBrief = false;

  /** Gives a signal that an interruption aborts. From then on, an interruption leaves the command time to clean up. */
  listen(isBrief = false): AbortSignal {
    this.#isBrief = isBrief;
    if (this.#controller) return this.#controller.signal;
    const controller = (this.#controller = new AbortController());
    if (this.exitCode !== undefined) controller.abort();
    this.#removers = (Object.keys(SIGNALS) as Signal[]).map((name) => {
      const listener = (): void => this.noteSignal(name);
      process.on(name, listener);
      return () => process.off(name, listener);
    });
    // Node does not look for a signal that came during its last piece of work.
    process.once('beforeExit', () => setImmediate(() => {}));
    return controller.signal;
  }

  /** Takes note of a signal that has come, or is about to. */
  noteSignal(name: Signal): void {
    this.listen(this.#isBrief);
    if (name === 'SIGHUP') process.once('exit', replaceClosedTerminal);
    const removers = this.#removers.splice(0);
    if (!removers.length) return;
    // A write to a terminal that has hung up may fail before the signal is delivered.
    if (name === 'SIGHUP') this.exitCode = undefined;
    this.#interrupt(SIGNALS[name]);
    // Without a listener, the next signal ends even a busy process. A repeat may be waiting behind the timer.
    setTimeout(() => setImmediate(() => removers.forEach((remove) => remove())), REPEAT_MS).unref();
  }

  /** Resolves once any signal that came during synchronous work has been delivered. */
  hearSignals(): Promise<void> | undefined {
    // Node polls for signals between two turns of immediates.
    return this.#controller && new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
  }

  /** Takes note of each write that an output has lost. */
  noteFailedWrite(name: StreamName, error: NodeJS.ErrnoException, settings: Pick<Config, 'messages'>): void {
    // A reader that closes the pipe, as `head` does, is no failure. Nor is a terminal that has hung up.
    const isQuiet = CLOSED.includes(error.code ?? '') || this.exitCode === SIGNALS.SIGHUP;
    if (!isQuiet && !this.#isReported) this.#reportAtExit(name, error, settings);
    this.#interrupt(isQuiet ? 0 : 1);
    // No timer fires in a loop that never yields.
    if (this.#controller ? performance.now() > (this.#deadline ?? 0) : ++this.#lostWrites > MOST_LOST_WRITES) {
      this.#exit();
    }
  }

  #interrupt(exitCode: number): void {
    this.exitCode ||= exitCode;
    if (this.exitCode > 1) process.exitCode = this.exitCode;
    raiseAtExit(this.exitCode);
    if (this.#deadline !== undefined) return;
    this.#deadline = performance.now() + GRACE_MS;
    const exit = (): void => this.#exit();
    setTimeout(exit, GRACE_MS).unref();
    setTimeout(() => this.#isBrief && exit(), BRIEF_GRACE_MS).unref();
    if (this.#controller) this.#controller.abort();
    else if (this.messagesLoading) void this.messagesLoading.then(exit);
    // A run that has nothing more to wait for still gets to set its exit code.
    else process.nextTick(exit);
  }

  #exit(): void {
    raiseAtExit(this.exitCode ?? 0);
    process.exit(process.exitCode || this.exitCode);
  }

  /** The message waits for the exit, which a command can bring about at any time, and with any code. */
  #reportAtExit(name: StreamName, { message: reason }: Error, settings: Pick<Config, 'messages'>): void {
    this.#isReported = true;
    let messages = failedWriteMessages;
    if (settings.messages) {
      this.messagesLoading = import('../messages/load.js')
        .then(async ({ messagesFor }) => (messages = await messagesFor(settings)))
        .catch(() => {
          // English will do.
        });
    }
    // First, so that the line of errors of JSON output still ends stderr.
    process.prependOnceListener('exit', (exitCode) => {
      process.exitCode = exitCode || 1;
      if (name === 'stdout') process.stderr.write(`${messages.cannotWriteOutput({ reason })}\n`);
    });
  }
}

/** As it exits, Node restores the modes of the terminal. If the terminal has closed, Node aborts, and may dump core. */
function replaceClosedTerminal(): void {
  if (process.platform === 'win32') return;
  const fs = process.getBuiltinModule('node:fs');
  for (const fd of [0, 1, 2]) {
    try {
      if (process.getBuiltinModule('node:tty').isatty(fd) || !fs.fstatSync(fd).isCharacterDevice()) continue;
      fs.closeSync(fd);
      // The new file takes the number that has come free, so a later write still has somewhere to go.
      fs.openSync('/dev/null', 'r+');
    } catch {
      // Node skips a descriptor that is closed.
    }
  }
}
