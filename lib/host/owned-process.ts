import { safeExitCode } from '../declare/exit-code.js';
import { ProcessHost } from './process-host.js';
import { exitWhenFlushed, guardStandardStreams } from './standard-streams.js';

const INTERRUPTED = 130;

/** The process of a program that is all of it: the run also has its words, its signals, its streams and its end. */
export class OwnedProcess extends ProcessHost {
  #interruption: number | undefined;
  #onIdle: (() => void) | undefined;

  get argv(): string[] {
    return process.argv.slice(2);
  }
  override get interruption(): number | undefined {
    return this.#interruption;
  }

  /** `onIdle` is called if Node is about to leave, for want of work, before `end` is. */
  begin(onIdle?: () => void): void {
    guardStandardStreams();
    if ((this.#onIdle = onIdle)) process.once('beforeExit', onIdle);
  }

  /** Sets the exit code and gives it. If the run `isFinal`, nothing that holds the event loop keeps the process. */
  end(code: number, isFinal: boolean): number {
    if (this.#onIdle) process.off('beforeExit', this.#onIdle);
    // A command may have set process.exitCode itself.
    const exitCode = this.#interruption ?? (code || safeExitCode(Number(process.exitCode ?? 0)));
    process.exitCode = exitCode;
    if (isFinal || this.#interruption) exitWhenFlushed();
    return exitCode;
  }

  protected override makeSignal(): AbortSignal {
    const controller = new AbortController();
    // Only once, so that a second Ctrl-C ends the process as usual.
    process.once('SIGINT', () => {
      process.exitCode = this.#interruption = INTERRUPTED;
      controller.abort();
    });
    return controller.signal;
  }
}
