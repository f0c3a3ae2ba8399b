import type { Output } from '../core/declare/config.js';
import type { Result } from '../core/declare/result.js';
import type { UsageError } from '../core/declare/usage-error.js';
import type { Waiting } from '../core/parse/suspend.js';
import type { ToText } from '../print/data/item.js';

/** Presents one item at once. As a stream's `write` does, it gives `false` if the host's stdout has no room left. */
export type PresentItem = (item: unknown, toText: ToText | undefined) => unknown;

/** Where all of a run's outcome goes. A run has exactly one. The default prints text, and a feature may replace it. */
export interface Presenter {
  /** The stream that stands for stdout: `this.stdout` of a command, and where help goes. */
  readonly stdout: Output;
  /** Presents a `Result.data()`. */
  data(result: Result): Waiting;
  /** Loads what it takes to present the items of `emit`. */
  items(): Promise<PresentItem>;
  /** Presents the problems of the reading, and gives them in words. */
  usageErrors(): Promise<UsageError[]>;
  /** Presents an error, as `onError` does by default, and gives the result that ends the run. */
  failure(error: unknown): Promise<Result>;
  /** Hears of a throw before `onError` does, which may present something else, or nothing. */
  noteThrow?(error: unknown): Waiting;
  /** Has the last word of the run. */
  end?(exitCode: number): Waiting;
}
