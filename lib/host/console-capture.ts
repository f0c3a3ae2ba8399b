import { AsyncLocalStorage } from 'node:async_hooks';
import { Console } from 'node:console';

type Methods = Record<string, (...parameters: unknown[]) => unknown>;

const METHODS = (
  'log info debug warn error trace assert dir dirxml table count countReset ' +
  'group groupCollapsed groupEnd time timeLog timeEnd'
).split(' ');

/** The console of the call that the running code belongs to, which is how overlapping calls stay apart. */
const current = new AsyncLocalStorage<{ console: Methods | undefined }>();
let activeCalls = 0;
let restore: () => void;

/** Sends what `work` prints with `console` to these streams. All other code keeps the real console. */
export async function captureConsole<T>(
  stdout: NodeJS.WritableStream,
  stderr: NodeJS.WritableStream,
  work: () => Promise<T>,
): Promise<T> {
  const call = { console: new Console({ stdout, stderr, colorMode: false }) as unknown as Methods | undefined };
  if (activeCalls++ === 0) restore = divert(console as unknown as Methods);
  try {
    return await current.run(call, work);
  } finally {
    call.console = undefined;
    if (--activeCalls === 0) restore();
  }
}

function divert(shared: Methods): () => void {
  const originals: Methods = {};
  for (const name of METHODS) {
    const original = shared[name];
    if (!original) continue;
    originals[name] = original;
    shared[name] = (...parameters) => {
      const own = current.getStore()?.console;
      return (own?.[name] ?? original).apply(own ?? shared, parameters);
    };
  }
  return () => void Object.assign(shared, originals);
}
