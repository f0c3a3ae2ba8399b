import { CliError } from '../../core/declare/cli-error.js';
import type { Output } from '../../core/declare/config.js';
import { safeExitCode, SIGNALS } from '../../core/declare/exit-code.js';
import type { Result } from '../../core/declare/result.js';
import type { UsageError } from '../../core/declare/usage-error.js';
import { defaultOf } from '../../core/model/defaults.js';
import type { Slot } from '../../core/parse/frame.js';
import { applyImplications } from '../../core/parse/requirements.js';
import { lookAhead } from '../../core/sources/look-ahead.js';
import { english, type Messages } from '../../messages/english.js';
import { messagesOrEnglish } from '../../messages/load.js';
import { toJsonData } from '../../print/data/json-data.js';
import { maskSecrets } from '../../print/secrets/values.js';
import { escapeControls, stripStyles } from '../../text/escape.js';
import type { Feature, PrintedData, RunView } from '../feature.js';
import { StdoutDiversion } from './stdout-diversion.js';

/** One entry of the line that ends a failed run. */
interface Failure {
  readonly code: UsageError['code'] | 'command-failed' | 'unexpected-error' | 'interrupted';
  readonly message: string;
  readonly hint?: string | undefined;
}

/** A run under `option.jsonOutput()`. Nothing reaches stdout until it is known how the run ends. */
export class JsonOutput implements Feature {
  readonly #run: RunView;
  /** Set while the flag is on, or may turn out to be. Until it `#isOn`, output is held. */
  #diversion: StdoutDiversion | undefined;
  #isOn = false;
  #messages: Messages = english;
  #document: (PrintedData & { readonly text: string }) | undefined;
  #failures: readonly Failure[] = [];
  /** Whether the latest throw was an abort. */
  #isAborted = false;
  /** The exit code that the written document accounts for. */
  #explained = 0;

  constructor(run: RunView) {
    this.#run = run;
  }

  beforeStep(): undefined {
    if (this.#isOn) return;
    const flags = lookAhead(this.#run.parser).scope.slotsWith('setsJson');
    if (flags.some(({ last, value, implied }) => (last ? value : implied?.value))) this.#turnOn();
    else this.#divert();
  }

  settle(): undefined {
    const valueOf = ({ last, value, implied, argument }: Slot): unknown =>
      last ? value : implied ? implied.value : defaultOf(argument.spec, true);
    const { scope } = this.#run.parser;
    applyImplications(scope.innermost.path);
    if (scope.slotsWith('setsJson').some(valueOf)) this.#turnOn();
    else this.dismiss();
  }

  #divert(): StdoutDiversion {
    if (this.#diversion) return this.#diversion;
    const diversion = (this.#diversion = new StdoutDiversion(this.#run.host));
    if (!diversion.isWhole) return diversion;
    // There is no waiting at the exit, so the catalogue is fetched early. If it cannot be, English will do.
    void this.#loadMessages();
    // Timers, a stall, a signal and `process.exit()` can all print or fail after the hooks have had their turn.
    diversion.onExit((exitCode) => (this.#isOn ? this.#writeFailures(exitCode) : this.dismiss()));
    return diversion;
  }

  #turnOn(): void {
    this.#isOn = true;
    this.#divert().commit();
  }

  dismiss(): void {
    this.#isOn = false;
    this.#diversion?.end();
    this.#diversion = undefined;
  }

  within<T>(work: () => T): T {
    return this.#diversion ? this.#diversion.within(work) : work();
  }

  /** Help and the version do not wait to learn of the flag, so what is held goes out before them. */
  claimStdout(): Output | undefined {
    if (!this.#isOn) this.dismiss();
    return this.#isOn ? this.#run.host.stderr : undefined;
  }

  /** Makes the value the document, in place of any earlier one. */
  takeData({ value, exitCode = 0 }: Result): boolean {
    if (!this.#isOn) return false;
    const text = JSON.stringify(toJsonData(value), null, 2);
    // JSON escapes only the controls below the space. Outside its strings it has none but line breaks.
    this.#failures = [];
    this.#document = { value, exitCode: safeExitCode(exitCode), text: `${text.replace(/[^\n]+/g, escapeControls)}\n` };
    return true;
  }

  /** Keeps the latest usage errors, in case the run ends with them. */
  noteErrors(errors: readonly UsageError[]): void {
    this.#failures = errors.map(({ code, message, hint }) => ({ code, message, hint }));
  }

  /** The same for what was thrown. */
  noteFailure(error: unknown): void {
    const safe = (text: string): string => maskSecrets(stripStyles(text), this.#run.parser);
    const isMeant = error instanceof CliError || typeof error === 'string';
    const { name, message, hint } = Object(error) as Partial<CliError>;
    const signal = this.#run.host.signalInUse;
    this.#isAborted = name === 'AbortError' || (!!signal?.aborted && error === signal.reason);
    const text = typeof error === 'string' ? error : typeof message === 'string' ? message : '';
    const code = isMeant ? 'command-failed' : 'unexpected-error';
    this.#failures = [{ code, message: safe(text), hint: isMeant && hint ? safe(hint) : undefined }];
  }

  /** Writes the document or the errors. */
  async finish(exitCode: number): Promise<void> {
    if (!this.#isOn) return this.dismiss();
    const { host } = this.#run;
    const diversion = this.#divert();
    try {
      await host.hearSignals?.();
      const failure = host.interruption || exitCode || diversion.exitCode;
      const isOfData = failure === this.#document?.exitCode && !host.interruption && !this.#failures.length;
      if (failure && !isOfData) await this.#loadMessages();
      else this.#writeDocument(diversion, failure);
      if (!diversion.isWhole) this.#writeFailures(failure);
    } finally {
      if (!diversion.isWhole) diversion.end();
    }
  }

  async #loadMessages(): Promise<void> {
    this.#messages = await messagesOrEnglish(this.#run.config);
  }

  #writeDocument(diversion: StdoutDiversion, exitCode: number): void {
    this.#explained = exitCode;
    this.#failures = [];
    if (!this.#document) return;
    this.#run.printed = this.#document;
    diversion.write(this.#document.text);
  }

  #writeFailures(exitCode: number): void {
    if (!exitCode || exitCode === this.#explained) return;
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
