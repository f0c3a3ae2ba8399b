import { CliError } from '../../core/declare/cli-error.js';
import { SIGNALS } from '../../core/declare/exit-code.js';
import type { Boxed } from '../../core/declare/spec.js';
import type { UsageError } from '../../core/declare/usage-error.js';
import { maskSecrets } from '../../print/secrets/values.js';
import { StdoutDiversion } from './stdout-diversion.js';
import { english, type Messages } from '../../messages/english.js';
import { messagesOrEnglish } from '../../messages/load.js';
import { escapeControls, stripStyles } from '../../text/escape.js';
import { toJsonData } from '../../print/data/json-data.js';
import type { Run } from '../../run/run.js';

/** One entry of the line that ends a failed run. */
interface Failure {
  readonly code: UsageError['code'] | 'command-failed' | 'unexpected-error' | 'interrupted';
  readonly message: string;
  readonly hint?: string | undefined;
}

/** A run under `option.jsonOutput()`. Nothing reaches stdout until it is known how the run ends. */
export class JsonOutput {
  /** Until then the flag may yet turn out to be off, and output is held. */
  isOn = false;
  readonly #run: Run;
  readonly #diversion: StdoutDiversion;
  #messages: Messages = english;
  #document: (Boxed & { readonly text: string }) | undefined;
  #failures: readonly Failure[] = [];

  constructor(run: Run) {
    this.#run = run;
    this.#diversion = new StdoutDiversion(run.host);
    // There is no waiting at the exit, so the catalogue is fetched early. If it cannot be, English will do.
    if (!this.#diversion.isWhole) return;
    void this.#loadMessages();
    // Timers, a stall, a signal and `process.exit()` can all print or fail after the hooks have had their turn.
    this.#diversion.onExit((exitCode) => (this.isOn ? this.#writeFailures(exitCode) : this.cancel()));
  }

  turnOn(): void {
    this.isOn = true;
    this.#run.diverted = this.#run.host.stderr;
    this.#diversion.commit();
  }

  /** The flag is off after all. */
  cancel(): void {
    this.#run.json = this.#run.diverted = undefined;
    this.#diversion.end();
  }

  within<T>(work: () => T): T {
    return this.#diversion.within(work);
  }

  /** Makes a value the document, in place of any earlier one. */
  setDocument(value: unknown): void {
    const text = JSON.stringify(toJsonData(value), null, 2);
    // JSON escapes only the controls below the space. Outside its strings it has none but line breaks.
    this.#document = { value, text: `${text.replace(/[^\n]+/g, escapeControls)}\n` };
  }

  /** Keeps the latest usage errors, in case the run ends with them. */
  noteErrors(errors: readonly UsageError[]): void {
    this.#failures = errors.map(({ code, message, hint }) => ({ code, message, hint }));
  }

  /** The same for what was thrown. */
  noteFailure(error: unknown): void {
    const safe = (text: string): string => maskSecrets(stripStyles(text), this.#run.parser);
    const isMeant = error instanceof CliError || typeof error === 'string';
    const { message, hint } = Object(error) as Partial<CliError>;
    const text = typeof error === 'string' ? error : typeof message === 'string' ? message : '';
    const code = isMeant ? 'command-failed' : 'unexpected-error';
    this.#failures = [{ code, message: safe(text), hint: isMeant && hint ? safe(hint) : undefined }];
  }

  /** Writes the document or the errors. */
  async finish(exitCode: number): Promise<void> {
    if (!this.isOn) return this.cancel();
    const { host } = this.#run;
    const diversion = this.#diversion;
    try {
      await host.hearSignals?.();
      const failure = host.interruption || exitCode || diversion.exitCode;
      if (failure) await this.#loadMessages();
      else this.#writeDocument();
      if (!diversion.isWhole) this.#writeFailures(failure);
    } finally {
      if (!diversion.isWhole) diversion.end();
    }
  }

  async #loadMessages(): Promise<void> {
    this.#messages = await messagesOrEnglish(this.#run.config);
  }

  #writeDocument(): void {
    this.#failures = [];
    if (!this.#document) return;
    this.#run.data = { value: this.#document.value };
    this.#diversion.write(this.#document.text);
  }

  #writeFailures(exitCode: number): void {
    if (!exitCode) return;
    const { host } = this.#run;
    const bare = this.#messages.endedWithCode({ exitCode });
    const isInterrupted = Object.values(SIGNALS).includes(exitCode) && (!!host.interruption || !this.#failures.length);
    const errors: readonly Failure[] = isInterrupted
      ? [{ code: 'interrupted', message: this.#messages.interrupted }]
      : this.#failures.length
        ? this.#failures.map((failure) => ({ ...failure, message: failure.message || bare }))
        : [{ code: 'command-failed', message: bare }];
    // The command may have left a line unfinished.
    host.stderr.write(`\n${escapeControls(JSON.stringify(toJsonData({ errors })))}\n`);
  }
}
