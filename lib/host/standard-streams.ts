import { keepOpen } from './lasting-stream.js';

export type StreamName = 'stdout' | 'stderr';
type StandardStream = NodeJS.WriteStream & { fd: number; _handle?: { setBlocking?(blocking: boolean): void } };

/** Is called when a write fails, and again for each later write to that stream, which is dropped. */
type FailureListener = (name: StreamName, error: NodeJS.ErrnoException) => void;
type WriteCallback = (error?: Error) => void;

const NAMES = ['stdout', 'stderr'] as const;

let opened: StandardStream[] | undefined;
let onFailure: FailureListener;

/** Makes the process's own outputs safe to write to, whoever writes, without opening one that nobody uses. */
export function guardStandardStreams(listener: FailureListener): void {
  onFailure = listener;
  if (opened) return;
  opened = [];
  // A stream that is open already may be in use through a reference that does not pass the getter below.
  const isPipeOpen = process.getActiveResourcesInfo().includes('PipeWrap');
  for (const name of NAMES) {
    const open = Object.getOwnPropertyDescriptor(process, name)?.get;
    let isAskingConsole = true;
    if (open) {
      const get = (): unknown => (isAskingConsole ? undefined : guard(name, open.call(process)));
      Object.defineProperty(process, name, { get });
    }
    // Once the console has printed, it holds the stream itself, and hides its errors. Until then it asks the getter.
    // The console's field is undocumented. Without it, a file logged to before the run is guarded only from its next use.
    const isHeldByConsole = (console as unknown as Record<string, unknown>)[`_${name}`];
    isAskingConsole = false;
    if (!open || isPipeOpen || isHeldByConsole) guard(name, process[name]);
  }
}

function guard(name: StreamName, stream: StandardStream): StandardStream {
  if (opened?.includes(stream)) return stream;
  opened?.push(keepOpen(stream));
  // Node queues what a full pipe does not take, and process.exit() drops the queue. Terminals and files block already.
  // `setBlocking` is undocumented. Without it, only `exitWhenFlushed` waits for the reader.
  stream._handle?.setBlocking?.(true);
  // Node's stream for files takes a partial write for a whole one, and Bun's drops its queue at an exit. Their names
  // are undocumented, but fstat costs half a millisecond. A stream of another class is left as it is.
  if (!stream.isTTY && stream.constructor.name.endsWith('WriteStream')) stream._write = writeWhole;

  let failure: Error | null | undefined;
  stream.on('error', (error) => onFailure(name, (failure ??= error)));
  const write = stream.write;
  stream.write = (...parameters: unknown[]) => {
    const callback = parameters.at(-1);
    let hasRoom = true;
    if (!failure) hasRoom = Reflect.apply(write, stream, parameters) as boolean;
    else if (typeof callback === 'function') process.nextTick(callback, failure);
    // A loop that never yields would not let the event through.
    if ((failure ??= stream.errored)) onFailure(name, failure);
    return hasRoom;
  };
  return stream;
}

function writeWhole(this: StandardStream, data: Buffer | string, encoding: BufferEncoding, done: WriteCallback): void {
  const chunk = typeof data === 'string' ? Buffer.from(data, encoding) : data;
  const { writeSync } = process.getBuiltinModule('node:fs');
  for (let written = 0; written < chunk.length;) {
    try {
      written += writeSync(this.fd, chunk, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return done(error as Error);
      // The pipe is full and does not block, so the loop sleeps for a millisecond.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
  done();
}

/** Ends the process once its output is written and `after` has settled, but only if something would keep it alive. */
export function exitWhenFlushed(after?: Promise<unknown>): void {
  const exit = async (): Promise<void> => {
    await after;
    for (const stream of opened ?? []) {
      if (stream.writableLength) await new Promise((resolve) => stream.write('', resolve));
    }
    process.exit();
  };
  // A timer, so that the code after `await runCli()` still gets its turn.
  setTimeout(exit).unref();
}
