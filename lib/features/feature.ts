import type { Boxed } from '../core/declare/spec.js';
import type { Parser } from '../core/parse/parser.js';
import type { Waiting } from '../core/parse/suspend.js';
import type { FileBudget } from '../host/files/budget.js';
import type { Host } from '../host/host.js';
import type { PrintContext } from '../print/print-context.js';
import type { Presenter } from './presenter.js';

/** What a feature does in one run. It has a method for each stage that it joins, and keeps its own state. */
export interface Feature {
  /** Under `runCli`: does another job in place of the run, and breaks off with the exit code. */
  serve?(): Waiting;
  /** Replaces the words before the first is read. */
  expand?(): Waiting;
  /** Is called before each step of the parser, any of which may call the author's code. */
  beforeStep?(): Waiting;
  /**
   * Gives `supply` values for the arguments that have none yet, and has the binder drain them. It prints nothing, since
   * a dry run calls it too.
   */
  fillGaps?(): Waiting;
  /** Acts on the values of all stored sources, before they are checked. It may print and ask. */
  settle?(): Waiting;

  /** Wraps all work that may call the author's code. */
  within?<T>(work: () => T): T;
  /** Gives the streams back early, to a command that speaks a protocol on them. */
  dismiss?(): void;
}

/** The stages at which a feature can be loaded. */
export type Stage = 'serve' | 'expand' | 'beforeStep' | 'fillGaps' | 'settle';

/** The value of a `Result.data()`, and the exit code that came with it. */
export interface PrintedData extends Boxed {
  readonly exitCode: number;
}

/** All that a feature sees of its run. */
export interface RunView extends PrintContext {
  /** A feature may put its own in place of the default. */
  presenter: Presenter;
  /** What the run's files have used of their limits. */
  readonly budget: FileBudget;
  /** The value of a `Result.data()`, once it has been printed. */
  printed: PrintedData | undefined;
  /** Ends the run with this exit code. Without one, the problems that are known are reported, and no more are sought. */
  breakOff(exitCode?: number): void;
  /** Starts a run of the same program on other words, which it expands. It calls no hook and no callback. */
  dryRun(words: readonly string[], host: Host): Promise<DryRun>;
}

/** A run that its owner takes through the stages, to learn what a line means. */
export interface DryRun {
  readonly parser: Parser;
  fillGaps(): Waiting;
}
