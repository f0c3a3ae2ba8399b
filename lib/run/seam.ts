import type { Output } from '../core/declare/config.js';
import type { Result } from '../core/declare/result.js';
import type { UsageError } from '../core/declare/usage-error.js';
import type { Waiting } from '../core/parse/suspend.js';
import type { Feature, RunView, Stage } from '../features/feature.js';
import { FEATURES } from './features.js';

/** The features that have joined one run. A run reaches them through this alone. */
export class Seam {
  readonly #run: RunView;
  /** By the position of their rows, with gaps. Those that a caller has added come last. */
  readonly #byRow: (Feature | undefined)[] = [];
  #joined: readonly Feature[] = [];

  constructor(run: RunView) {
    this.#run = run;
  }

  /** Joins a feature that has no row, such as a test's answers. */
  add(feature: Feature): void {
    this.#join(Math.max(FEATURES.length, this.#byRow.length), feature);
  }

  /** Takes each feature through a stage, one after the other, and first loads any that the run now needs. */
  enter(stage: Stage, from = 0): Waiting {
    for (let at = from; at < FEATURES.length || at < this.#byRow.length; at++) {
      const loading = this.#load(at, stage);
      if (loading) return loading.then(() => this.enter(stage, at));
      const feature = this.#byRow[at];
      const working = feature?.[stage] && this.within(() => feature[stage]?.());
      if (working) return working.then(() => this.enter(stage, at + 1));
    }
    return undefined;
  }

  #load(at: number, stage: Stage): Waiting {
    const row = FEATURES[at];
    if (this.#byRow[at] || !row?.stages.includes(stage) || !row.isNeeded(this.#run)) return undefined;
    const feature = row.load(this.#run);
    return 'then' in feature ? feature.then((loaded) => this.#join(at, loaded)) : this.#join(at, feature);
  }

  #join(at: number, feature: Feature): undefined {
    this.#byRow[at] = feature;
    this.#joined = this.#byRow.filter((joined) => !!joined);
  }

  /** Calls work that may call the author's code. */
  within<T>(work: () => T): T {
    let wrapped = work;
    for (const feature of this.#joined) if (feature.within) wrapped = (feature.within<T>).bind(feature, wrapped);
    return wrapped();
  }

  claimStdout(): Output | undefined {
    return this.#joined.map((feature) => feature.claimStdout?.()).find(Boolean);
  }

  takeData(result: Result): boolean {
    return this.#joined.some((feature) => feature.takeData?.(result));
  }

  noteErrors(errors: readonly UsageError[]): void {
    for (const feature of this.#joined) feature.noteErrors?.(errors);
  }

  noteFailure(error: unknown): void {
    for (const feature of this.#joined) feature.noteFailure?.(error);
  }

  finish(exitCode: number): Waiting {
    const finishing = this.#joined.filter((feature) => feature.finish);
    return finishing.length ? Promise.all(finishing.map((feature) => feature.finish?.(exitCode))) : undefined;
  }

  dismiss(): void {
    for (const feature of this.#joined) feature.dismiss?.();
  }
}
