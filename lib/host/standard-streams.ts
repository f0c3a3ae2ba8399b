type StreamName = 'stdout' | 'stderr';
type StandardStream = NodeJS.WriteStream & { _handle?: { setBlocking?(blocking: boolean): void } };

/** How long a loop that never yields may go on writing to a stream that has failed. */
const MOST_LOST_WRITES = 1000;

let opened: Set<StandardStream> | undefined;

/** Makes the process's own outputs safe to write to, whoever writes, without opening one that nobody uses. */
export function guardStandardStreams(): void {
  if (opened) return;
  opened = new Set();
  // A stream that is open already may be in use through a reference that does not pass the getter below.
  const isOpen = process.getActiveResourcesInfo().includes('PipeWrap');
  for (const name of ['stdout', 'stderr'] as const) {
    const property = Object.getOwnPropertyDescriptor(process, name);
    const open = property?.get;
    if (isOpen || !open) guard(name, process[name]);
    else Object.defineProperty(process, name, { ...property, get: () => guard(name, open.call(process)) });
  }
}

function guard(name: StreamName, stream: StandardStream): StandardStream {
  if (opened?.has(stream)) return stream;
  opened?.add(stream);
  // Node queues what a full pipe does not take, and process.exit() drops the queue. Terminals and files block already.
  stream._handle?.setBlocking?.(true);
  stream.on('error', (error) => giveUp(name, error));

  const write = stream.write;
  let lostWrites = 0;
  stream.write = (...parameters: unknown[]) => {
    if (stream.errored && ++lostWrites > MOST_LOST_WRITES) giveUp(name, stream.errored);
    return Reflect.apply(write, stream, parameters) as boolean;
  };
  return stream;
}

function giveUp(name: StreamName, error: NodeJS.ErrnoException): never {
  // A reader that has seen enough of the output, as `head` does, is no failure.
  const isQuiet = name === 'stdout' && error.code === 'EPIPE';
  if (name === 'stdout' && !isQuiet) process.stderr.write(`Error: Cannot write to standard output: ${error.message}\n`);
  process.exit(isQuiet ? (process.exitCode ?? 0) : process.exitCode || 1);
}

/** Ends the process once its output is written, but only if something would keep it alive. */
export function exitWhenFlushed(): void {
  const exit = async (): Promise<void> => {
    for (const stream of opened ?? []) {
      if (stream.writableLength) await new Promise((resolve) => stream.write('', resolve));
    }
    process.exit();
  };
  // A timer, so that the code after `await runCli()` still gets its turn.
  setTimeout(exit).unref();
}
