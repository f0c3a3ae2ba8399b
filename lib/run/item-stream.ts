// Jest's fake timers replace the global, and an endless loop would then never give way.
import { setImmediate } from 'node:timers';
import type { Writable } from 'node:stream';
import type { PresentItem } from '../features/presenter.js';
import type { ToText } from '../print/data/item.js';
import type { Run } from './run.js';

/** A loop that awaits only `emit` gives way this often, so that signals, timers and other calls are heard. */
const TURN_MS = 10;

/** The items of one run. It presents each, and makes the command wait for the reader. */
export class ItemStream {
  readonly #run: Run;
  readonly #present: PresentItem;
  readonly #signal: AbortSignal;
  /** The wait that is under way, which all overlapping emits share. */
  #waiting: Promise<void> | undefined;
  #turnStart = Date.now();

  static async open(run: Run): Promise<ItemStream> {
    return new ItemStream(run, await run.presenter.items());
  }

  private constructor(run: Run, present: PresentItem) {
    this.#run = run;
    this.#present = present;
    this.#signal = run.host.listenBriefly?.() ?? run.host.signal;
  }

  /**
   * Presents an item, also after an interruption, so that a clean-up can have its say. `promise` is the one that `emit`
   * has given the command.
   */
  emit(item: unknown, toText: ToText | undefined, promise: Promise<void>): Promise<void> | undefined {
    this.#run.refuseDataWithItems();
    const hasRoom = this.#present(item, toText) !== false;
    this.#run.host.noteItem?.(item);
    const isTurnOver = Math.abs(Date.now() - this.#turnStart) >= TURN_MS;
    if (hasRoom && !isTurnOver && !this.#signal.aborted) return undefined;
    promise.catch(() => {
      // Only an interruption can follow, and that is no failure of an emit which nobody awaits.
    });
    return (this.#waiting ??= this.#wait().finally(() => (this.#waiting = undefined)));
  }

  async #wait(): Promise<void> {
    const { host } = this.#run;
    const output = host.stdout as Partial<Writable>;
    await new Promise((resolve) => setImmediate(resolve));
    if (output.writableNeedDrain && !this.#signal.aborted) await drained(output as Writable, this.#signal);
    this.#turnStart = Date.now();
    // Reading `host.signal` gives the command its whole time to clean up.
    if (this.#signal.aborted) throw host.signal.reason;
    if (output.writable !== false) return;
    throw (await import('../core/declare/cancellation.js')).cancellation('The output is closed');
  }
}

/** Resolves when a stream has room again, or will never have. */
function drained(output: Writable, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      output.off('drain', done).off('close', done);
      signal.removeEventListener('abort', done);
      resolve();
    };
    output.on('drain', done).on('close', done);
    signal.addEventListener('abort', done);
  });
}
