import type { Config } from '../core/declare/config.js';
import { safeExitCode } from '../core/declare/exit-code.js';
import { raiseAtExit, supplyDefaultActions } from './signal-actions.js';
import { Interruptions } from './interruptions.js';
import { firstWordIndex } from './launch.js';
import { ProcessHost } from './process-host.js';
import { exitWhenFlushed, guardStandardStreams } from './standard-streams.js';

/** The host of `runCli`, whose run owns the process: its words, its signals, its streams and its exit. */
export class OwnedProcess extends ProcessHost {
  readonly #config: Config;
  /** Made only for a run that reads its signal, or whose output fails. */
  #interruptions: Interruptions | undefined;
  #onIdle: (() => void) | undefined;
  #briefSignal: AbortSignal | undefined;
  #failureCode = 0;

  constructor(config: Config) {
    super(config);
    this.#config = config;
  }

  get argv(): string[] {
    return process.argv.slice(firstWordIndex());
  }
  override get interruption(): number | undefined {
    return this.#interruptions?.exitCode;
  }

  override get signalInUse(): AbortSignal | undefined {
    return super.signalInUse ?? this.#briefSignal;
  }

  listenBriefly(): AbortSignal {
    return this.signalInUse ?? (this.#briefSignal = (this.#interruptions ??= new Interruptions()).listen(true));
  }

  /** Takes over the standard streams, and the signals of process 1. */
  begin(): void {
    if (process.pid === 1) supplyDefaultActions();
    guardStandardStreams((name, error) => {
      if (this.#failureCode) process.exitCode ||= this.#failureCode;
      (this.#interruptions ??= new Interruptions()).noteFailedWrite(name, error, this.#config);
    });
  }

  /** `onIdle` is called if Node is about to leave, for want of work, before `end` is. */
  whenIdle(onIdle: () => void): void {
    // Only the second `beforeExit` counts: a waiting signal, or another listener, may yet move the run on.
    this.#onIdle = () => {
      setImmediate(() => {});
      process.once('beforeExit', (this.#onIdle = onIdle));
    };
    process.once('beforeExit', this.#onIdle);
  }

  hearSignals(): Promise<void> | undefined {
    return this.#interruptions?.hearSignals();
  }

  /** Sets the exit code and gives it. If the run `isFinal`, nothing that holds the event loop keeps the process. */
  end(code: number, isFinal: boolean): number {
    if (this.#onIdle) process.off('beforeExit', this.#onIdle);
    this.#failureCode = 0;
    const interruption = this.#interruptions?.exitCode;
    // A command may have set process.exitCode itself.
    const exitCode = interruption || code || safeExitCode(Number(process.exitCode ?? 0));
    process.exitCode = exitCode;
    if (interruption) raiseAtExit(interruption);
    if (isFinal || interruption !== undefined) exitWhenFlushed(this.#interruptions?.messagesLoading);
    return exitCode;
  }

  interrupt(): void {
    (this.#interruptions ??= new Interruptions()).noteSignal('SIGINT');
  }

  expectFailure(exitCode: number): void {
    this.#failureCode = exitCode;
  }

  protected override makeSignal(): AbortSignal {
    return (this.#interruptions ??= new Interruptions()).listen();
  }
}
