import type { Writable } from 'node:stream';

/** Stands in for a stream's `end`, and leaves it open. Once the last chunk is written, `finish` tells the listeners. */
export function takeEnd(
  stream: Writable,
  parameters: readonly unknown[],
  finish = () => emitEndEvents(stream),
): Writable {
  const callback = parameters.find((parameter) => typeof parameter === 'function');
  if (callback) stream.once('finish', callback as () => void);
  const [chunk, encoding] = parameters.filter((parameter) => parameter !== callback);
  // Bun calls back at once, before a pipeline has begun to wait.
  stream.write(chunk ?? '', encoding as BufferEncoding, () => process.nextTick(finish));
  return stream;
}

function emitEndEvents(stream: Writable): void {
  // A pipeline leaves its listeners behind, and Node would warn of them after a few.
  stream.setMaxListeners(0).emit('finish');
  stream.emit('close');
}

/** A pipeline ends its target, or destroys it if the source fails. A program's output emits the events, but stays open. */
export function keepOpen<S extends Writable>(stream: S): S {
  const { destroy } = stream;
  stream.end = (...parameters: unknown[]) => takeEnd(stream, parameters) as S;
  stream.destroy = (error?: NodeJS.ErrnoException) => {
    if (!error || error === stream.errored || error.syscall === 'write') return destroy.call(stream, error) as S;
    // Unless the stream says that it is destroyed, Node marks it so permanently.
    Object.defineProperty(stream, 'destroyed', { value: true, configurable: true, writable: true });
    process.nextTick(() => {
      Reflect.deleteProperty(stream, 'destroyed');
      stream.setMaxListeners(0).emit('close');
    });
    return stream;
  };
  return stream;
}
