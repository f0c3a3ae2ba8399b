import { AsyncLocalStorage } from 'node:async_hooks';
import { Readable } from 'node:stream';
import type { Surroundings } from '../../core/declare/config.js';
import { SIGNALS } from '../../core/declare/exit-code.js';
import { captureConsole } from '../../host/console-capture.js';
import { keepOpen } from '../../host/lasting-stream.js';
import { ProcessHost } from '../../host/process-host.js';
import { BoundedRecorder, type Recording } from './bounded-recorder.js';

/** For each of a call's two outputs. Even when JSON escapes every byte, a result stays under the SDK's 10 MiB. */
export const MOST_OUTPUT_BYTES = 256 * 1024;
/** So much more is recorded on each side of a cut, so that a secret which lies across the cut can be masked whole. */
export const MARGIN_BYTES = 1024 * 1024;

/** How a call has ended, and what it has printed. */
export interface CallRecord {
  readonly exitCode: number;
  readonly stdout: Recording;
  readonly stderr: Recording;
}

const entered = new AsyncLocalStorage<ToolHost>();

/** The call that has started the running code, even if it has ended since. */
export function currentCall(): ToolHost | undefined {
  return entered.getStore();
}

export function emptyInput(): Readable {
  return Readable.from([], { objectMode: false });
}

/** The host of one call of a tool: the server's environment and directory, no input, and outputs in memory. */
export class ToolHost extends ProcessHost {
  readonly output: { readonly stdout: BoundedRecorder; readonly stderr: BoundedRecorder };
  /** Set while the call is under way. It is told of what the call throws from a timer or an event. */
  onStrayError: ((error: unknown) => void) | undefined;
  readonly #controller: AbortController;
  #interruption: number | undefined;
  #resolve: ((record: CallRecord) => void) | undefined;

  constructor({ env, cwd }: Surroundings) {
    const recorder = (): BoundedRecorder => keepOpen(new BoundedRecorder(MOST_OUTPUT_BYTES + 2 * MARGIN_BYTES));
    const output = { stdout: recorder(), stderr: recorder() };
    const controller = new AbortController();
    super({ env, cwd, signal: controller.signal, stdin: emptyInput(), ...output });
    this.output = output;
    this.#controller = controller;
  }

  override get interruption(): number | undefined {
    return this.#interruption;
  }

  get isRunning(): boolean {
    return !!this.#resolve;
  }

  /** Records `work`, which gives an exit code, until it ends or `exit` is called. */
  record(work: () => Promise<number>, report: (error: unknown) => Promise<unknown>): Promise<CallRecord> {
    let isFailing = false;
    const fail = (error: unknown): void => {
      isFailing = true;
      void report(error).finally(() => this.exit(1));
    };
    const start = (resolve: (record: CallRecord) => void): void => {
      this.#resolve = resolve;
      this.onStrayError = fail;
      work().then((exitCode) => isFailing || this.#finish(exitCode), fail);
    };
    return entered.run(this, () => captureConsole(this.output.stdout, this.output.stderr, () => new Promise(start)));
  }

  /** Aborts the command's signal. It may still take its time to clean up. */
  cancel(exitCode = SIGNALS.SIGINT): void {
    this.#interruption ??= exitCode;
    // What the signal's listeners print or throw is the call's too.
    entered.run(this, () => this.#controller.abort());
  }

  /** Ends the call now, as the end of a process would. */
  exit(exitCode: number): void {
    this.#finish(exitCode);
    this.cancel(exitCode);
  }

  #finish(exitCode: number): void {
    const { stdout, stderr } = this.output;
    this.#resolve?.({ exitCode, stdout: stdout.recording, stderr: stderr.recording });
    this.#resolve = this.onStrayError = undefined;
  }
}
