import { AsyncLocalStorage } from 'node:async_hooks';
import { Console } from 'node:console';
import type { Output } from '../core/declare/config.js';

type Methods = Record<string, (...parameters: unknown[]) => unknown>;

const METHODS = (
  'log info debug warn error trace assert dir dirxml table count countReset ' +
  'group groupCollapsed groupEnd time timeLog timeEnd'
).split(' ');

/** The captures that the running code is within, outermost first, which is how overlapping calls stay apart. */
const entered = new AsyncLocalStorage<readonly ConsoleCapture[]>();
const active = new Set<ConsoleCapture>();
let restoreConsole: () => void;

/** Sends what some code prints with `console` to other outputs. All other code keeps the real console. */
export class ConsoleCapture {
  readonly console: Methods;

  /** A capture that `takesAll` needs no `within`, which slows every promise down. */
  constructor(
    stdout: Output,
    stderr: Output,
    readonly takesAll = false,
  ) {
    // A console that lets errors through needs nothing of a stream but `write`.
    const options = { stdout, stderr, colorMode: false, ignoreErrors: false };
    this.console = new Console(options as never) as unknown as Methods;
    if (!active.size) restoreConsole = divert(console as unknown as Methods);
    active.add(this);
  }

  /** Captures `work`, and all that it starts, until `end`. */
  within<T>(work: () => T): T {
    return this.takesAll ? work() : entered.run([...(entered.getStore() ?? []), this], work);
  }

  end(): void {
    if (active.delete(this) && !active.size) restoreConsole();
  }
}

/** The captures that apply to the running code, outermost first. */
export function currentCaptures(): ConsoleCapture[] {
  const own = entered.getStore()?.filter((capture) => active.has(capture)) ?? [];
  return [...[...active].filter(({ takesAll }) => takesAll), ...own];
}

/** Sends what `work` prints with `console` to these outputs. */
export async function captureConsole<T>(stdout: Output, stderr: Output, work: () => Promise<T>): Promise<T> {
  const capture = new ConsoleCapture(stdout, stderr);
  try {
    return await capture.within(work);
  } finally {
    capture.end();
  }
}

function divert(shared: Methods): () => void {
  const originals: Methods = {};
  for (const name of METHODS) {
    const original = shared[name];
    if (!original) continue;
    originals[name] = original;
    shared[name] = (...parameters) => {
      const own = currentCaptures().at(-1)?.console;
      return (own?.[name] ?? original).apply(own ?? shared, parameters);
    };
  }
  return () => void Object.assign(shared, originals);
}
