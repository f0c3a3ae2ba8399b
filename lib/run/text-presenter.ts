import type { Output } from '../core/declare/config.js';
import { safeExitCode } from '../core/declare/exit-code.js';
import type { Result } from '../core/declare/result.js';
import type { UsageError } from '../core/declare/usage-error.js';
import type { Presenter, PresentItem } from '../features/presenter.js';
import type { Run } from './run.js';

/** Prints a run's outcome for a person. Each kind of printing is loaded when it is first needed. */
export class TextPresenter implements Presenter {
  readonly #run: Run;

  constructor(run: Run) {
    this.#run = run;
  }

  get stdout(): Output {
    return this.#run.host.stdout;
  }

  async data(result: Result): Promise<void> {
    const run = this.#run;
    await (await import('../print/data/text.js')).printData(run, result, run.stdout);
    run.printed = { value: result.value, exitCode: safeExitCode(result.exitCode ?? 0) };
  }

  async items(): Promise<PresentItem> {
    return (await import('../print/data/item.js')).itemPrinter(this.#run, this.#run.stdout);
  }

  async usageErrors(): Promise<UsageError[]> {
    return (await import('../print/errors/report.js')).reportProblems(this.#run);
  }

  async failure(error: unknown): Promise<Result> {
    return (await import('../print/errors/report.js')).reportFailure(this.#run, error);
  }
}
