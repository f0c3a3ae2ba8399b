import type { Waiting } from '../core/parse/suspend.js';
import type { Feature, RunView, Stage } from '../features/feature.js';
import { FEATURES, type FeatureRow } from './features.js';

const rowsFor = (stage: Stage): readonly FeatureRow[] => FEATURES.filter(({ stages }) => stages.includes(stage));
const ROWS = new Map(FEATURES.flatMap(({ stages }) => stages).map((stage) => [stage, rowsFor(stage)]));

/** The features that have joined one run. A run reaches them through this alone. */
export class Seam {
  readonly #run: RunView;
  /** In the order of their rows. One that a caller has added has none, and comes last. */
  readonly #joined: Feature[] = [];
  readonly #rows: (FeatureRow | undefined)[] = [];

  constructor(run: RunView) {
    this.#run = run;
  }

  /** Joins a feature. A test's answers are one that has no row. */
  add(feature: Feature, row?: FeatureRow): undefined {
    const rankOf = (one: FeatureRow | undefined): number => (one ? FEATURES.indexOf(one) : Infinity);
    const at = this.#rows.filter((other) => rankOf(other) <= rankOf(row)).length;
    this.#joined.splice(at, 0, feature);
    this.#rows.splice(at, 0, row);
  }

  /** Loads the features that the run now needs, and takes all that have joined through a stage, one after the other. */
  enter(stage: Stage): Waiting {
    for (const row of ROWS.get(stage) ?? []) {
      if ((this.#rows.length && this.#rows.includes(row)) || !row.isNeeded(this.#run)) continue;
      const feature = row.load(this.#run);
      if ('then' in feature) return feature.then((loaded) => this.add(loaded, row) ?? this.enter(stage));
      this.add(feature, row);
    }
    return this.#joined.length ? this.#call(stage, 0) : undefined;
  }

  #call(stage: Stage, at: number): Waiting {
    const feature = this.#joined[at];
    if (!feature) return undefined;
    const working = feature[stage] && this.within(() => feature[stage]?.());
    return working ? working.then(() => this.#call(stage, at + 1)) : this.#call(stage, at + 1);
  }

  /** Calls work that may call the author's code. */
  within<T>(work: () => T): T {
    let wrapped = work;
    for (const feature of this.#joined) if (feature.within) wrapped = (feature.within<T>).bind(feature, wrapped);
    return wrapped();
  }

  dismiss(): void {
    for (const feature of this.#joined) feature.dismiss?.();
  }
}
