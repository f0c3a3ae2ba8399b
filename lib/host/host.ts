import type { Output, Surroundings } from '../core/declare/config.js';

/** All that a run knows of the world outside it. */
export interface Host extends Surroundings {
  readonly stdout: Output;
  readonly stderr: Output;
  readonly signal: AbortSignal;
  /** The signal, if there is one yet. Unlike `signal`, reading this leaves Ctrl-C as it is. */
  readonly signalInUse: AbortSignal | undefined;
  /** Whether an abort of the signal stands for Ctrl-C, as it does in a test. */
  readonly isAbortCtrlC?: boolean;
  /** The exit code that is due, once a signal or a failed write has interrupted the run. A closed pipe gives 0. */
  readonly interruption: number | undefined;
  readonly platform: string;
  /** The name that the program was started by. */
  readonly scriptName: string;
  /** Whether someone is there to answer a question. A script must never be kept waiting. */
  readonly hasPerson: boolean;
  /** A test's answer to each `confirm()`. */
  readonly confirmation?: boolean | undefined;
  /** Whether an output is redirected to a file, as opposed to a terminal or a pipe. */
  isFile(output: Output): boolean;
  /** Gives the signal as `signal` does, but an interruption then leaves only a second, unless `signal` is read too. */
  listenBriefly?(): AbortSignal;
  /** Hears of each item that `emit` has presented. Only a test's host has this method. */
  noteItem?(item: unknown): void;
  /** Resolves once a signal that came during synchronous work has set `interruption`. */
  hearSignals?(): Promise<void> | undefined;
  /** Marks the run as interrupted by SIGINT. Only a host that owns the process has this method. */
  interrupt?(): void;
  /** Keeps a closed pipe from turning a failure into a success, should it end the process during the report. */
  expectFailure?(exitCode: number): void;
}
