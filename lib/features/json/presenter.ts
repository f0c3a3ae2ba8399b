import type { Output } from '../../core/declare/config.js';
import { safeExitCode, SIGNALS } from '../../core/declare/exit-code.js';
import type { Result } from '../../core/declare/result.js';
import type { UsageError } from '../../core/declare/usage-error.js';
import type { Waiting } from '../../core/parse/suspend.js';
import { loadMessages } from '../../messages/on-demand.js';
import { outputMessages } from '../../messages/output.js';
import { toJsonData } from '../../print/data/json-data.js';
import { escapeControls } from '../../text/escape.js';
import type { PrintedData, RunView } from '../feature.js';
import type { Presenter, PresentItem } from '../presenter.js';
import type { Failure } from './failure.js';
import { StdoutDiversion } from './stdout-diversion.js';

/** Presents a run as JSON. A document does not reach stdout until it is known how the run ends. */
export class JsonPresenter implements Presenter {
  /** Whether the flag is on, as far as the line is known. What is held waits for `turnOn`, or for the run to end early. */
  isOn = false;
  readonly #run: RunView;
  /** The presenter that this one replaces. It still prints errors for a person, on stderr. */
  readonly #text: Presenter;
  /** Set while the flag is on, or may turn out to be. */
  #diversion: StdoutDiversion | undefined;
  #messages = outputMessages;
  #document: (PrintedData & { readonly text: string }) | undefined;
  /** The latest errors, in case the run ends with them. */
  #failures: readonly Failure[] = [];
  /** Whether the latest throw was an abort. */
  #isAborted = false;
  /** The exit code that the written document accounts for. */
  #documentedExitCode = 0;

  constructor(run: RunView) {
    this.#run = run;
    this.#text = run.presenter;
  }

  /** Becomes the run's presenter, and holds back what is printed until `turnOn` or `release` says where it goes. */
  hold(): StdoutDiversion {
    if (this.#diversion) return this.#diversion;
    this.#run.presenter = this;
    const diversion = (this.#diversion = new StdoutDiversion(this.#run.host));
    if (!diversion.isWhole) return diversion;
    // There is no waiting at the exit, so a translation is fetched early.
    void this.#loadTranslation();
    // Timers, a stall, a signal and `process.exit()` can all print or fail after the hooks have had their turn.
    diversion.onExit((exitCode) => {
      if (!this.isOn) return this.release();
      diversion.commit();
      this.#writeFailures(exitCode);
    });
    return diversion;
  }

  turnOn(): void {
    this.isOn = true;
    this.hold().commit();
  }

  /** Gives the run its text presenter back, and lets what is held go to stdout. */
  release(): void {
    this.isOn = false;
    this.#run.presenter = this.#text;
    this.#diversion?.end();
    this.#diversion = undefined;
  }

  within<T>(work: () => T): T {
    return this.#diversion ? this.#diversion.within(work) : work();
  }

  /** Help and the version do not wait to learn of the flag, so what is held goes out before them. */
  get stdout(): Output {
    if (this.isOn) this.turnOn();
    else this.release();
    return this.isOn ? this.#run.host.stderr : this.#text.stdout;
  }

  /** Makes the value the document, in place of any earlier one. */
  data(result: Result): Waiting {
    if (!this.isOn) return this.#text.data(result);
    const { value, exitCode = 0 } = result;
    // JSON escapes only the controls below the space. Outside its strings it has none but line breaks.
    const text = JSON.stringify(toJsonData(value), null, 2).replace(/[^\n]+/g, escapeControls);
    this.#failures = [];
    this.#document = { value, exitCode: safeExitCode(exitCode), text: `${text}\n` };
    return undefined;
  }

  async items(): Promise<PresentItem> {
    if (!this.isOn) return this.#text.items();
    const diversion = this.hold();
    return (item) => diversion.write(`${escapeControls(JSON.stringify(toJsonData(item, 'An item')))}\n`);
  }

  async usageErrors(): Promise<UsageError[]> {
    const errors = await this.#text.usageErrors();
    this.#failures = errors.map(({ code, message, hint }) => ({ code, message, hint }));
    return errors;
  }

  async failure(error: unknown): Promise<Result> {
    await this.noteThrow(error);
    return this.#text.failure(error);
  }

  async noteThrow(error: unknown): Promise<void> {
    const { host, parser } = this.#run;
    if (this.isOn) this.turnOn();
    const signal = host.signalInUse;
    this.#isAborted = (Object(error) as Error).name === 'AbortError' || (!!signal?.aborted && error === signal.reason);
    // After an interruption, such as a failed write, the abort is only its effect.
    if (this.#isAborted && host.interruption !== undefined) return;
    this.#failures = [(await import('./failure.js')).failureOf(error, parser)];
  }

  /** Writes the document or the errors. */
  async end(exitCode: number): Promise<void> {
    if (!this.isOn) return this.release();
    const { host } = this.#run;
    const diversion = this.hold();
    diversion.commit();
    try {
      await host.hearSignals?.();
      const failure = host.interruption || exitCode || diversion.exitCode;
      const isOfData = failure === this.#document?.exitCode && !host.interruption && !this.#failures.length;
      if (failure && !isOfData) await this.#loadTranslation();
      else this.#writeDocument(diversion, failure);
      if (!diversion.isWhole) this.#writeFailures(failure);
    } finally {
      if (!diversion.isWhole) diversion.end();
    }
  }

  /** If the translation cannot be loaded, English will do. */
  async #loadTranslation(): Promise<void> {
    const { config } = this.#run;
    if (config.messages) this.#messages = await loadMessages(config).catch(() => outputMessages);
  }

  #writeDocument(diversion: StdoutDiversion, exitCode: number): void {
    this.#documentedExitCode = exitCode;
    this.#failures = [];
    if (!this.#document) return;
    this.#run.printed = this.#document;
    diversion.write(this.#document.text);
  }

  #writeFailures(exitCode: number): void {
    if (!exitCode || exitCode === this.#documentedExitCode) return;
    const { host } = this.#run;
    const bare = this.#messages.endedWithCode({ exitCode });
    const isInterrupted =
      Object.values(SIGNALS).includes(exitCode) && (!!host.interruption || this.#isAborted || !this.#failures.length);
    const errors: readonly Failure[] = isInterrupted
      ? [{ code: 'interrupted', message: this.#messages.interrupted }]
      : this.#failures.length
        ? this.#failures.map((failure) => ({ ...failure, message: failure.message || bare }))
        : [{ code: 'command-failed', message: bare }];
    // The command may have left a line unfinished.
    host.stderr.write(`\n${escapeControls(JSON.stringify(toJsonData({ errors })))}\n`);
  }
}
