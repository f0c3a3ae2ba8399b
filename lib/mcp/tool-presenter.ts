import { CliError } from '../core/declare/cli-error.js';
import type { Result } from '../core/declare/result.js';
import { failureOf, type Failure } from '../features/json/failure.js';
import type { PresentItem } from '../features/presenter.js';
import { textOfItem } from '../print/data/item.js';
import { toJsonData, type JsonData } from '../print/data/json-data.js';
import type { Run } from '../run/run.js';
import { TextPresenter } from '../run/text-presenter.js';
import { MOST_DATA_BYTES } from './result.js';

/** Hears of each item, with the count so far and a function that gives the item's text. */
export type ItemListener = (count: number, text: () => string) => void;

/** Presents a call as text, and keeps its items and its error for the structured content. */
export class ToolPresenter extends TextPresenter {
  /** The first items, as far as they fit. */
  readonly kept: JsonData[] = [];
  count = 0;
  /** The latest error, if it has an `errorCode` or follows items, beside which some clients show no text. */
  error: Failure | undefined;
  onItem: ItemListener | undefined;
  readonly #run: Run;
  #bytes = 0;

  constructor(run: Run) {
    super(run);
    this.#run = run;
  }

  override async items(): Promise<PresentItem> {
    return (item, toText) => {
      const data = toJsonData(item, 'An item');
      this.#bytes += Buffer.byteLength(JSON.stringify(data)) + ','.length;
      if (this.#bytes <= MOST_DATA_BYTES) this.kept.push(data);
      this.count++;
      this.onItem?.(this.count, () => textOfItem(item, toText));
    };
  }

  noteThrow(error: unknown): undefined {
    const isCoded = error instanceof CliError && error.errorCode;
    this.error = isCoded || this.count ? failureOf(error, this.#run.parser) : undefined;
  }

  override failure(error: unknown): Promise<Result> {
    this.noteThrow(error);
    return super.failure(error);
  }
}
