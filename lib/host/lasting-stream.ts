import type { Writable } from 'node:stream';
import type { Output, OutputStream } from '../core/declare/config.js';

/** Stands in for a stream's `end`, and leaves it open. Once the last chunk is written, `finish` tells the listeners. */
export function takeEnd(stream: Writable, parameters: readonly unknown[], finish = () => seemToEnd(stream)): Writable {
  const callback = parameters.find((parameter) => typeof parameter === 'function');
  if (callback) stream.once('finish', callback as () => void);
  const [chunk, encoding] = parameters.filter((parameter) => parameter !== callback);
  // Bun calls back at once, before a pipeline has begun to wait.
  stream.write(chunk ?? '', encoding as BufferEncoding, () => process.nextTick(finish));
  return stream;
}

function seemToEnd(stream: Writable): void {
  // A pipeline leaves its listeners behind, and Node would warn of them after a few.
  stream.setMaxListeners(0).emit('finish');
  stream.emit('close');
}

/** A pipeline ends its target, or destroys it if the source fails. A program's output only seems to go along. */
export function keepOpen<S extends Writable>(stream: S): S {
  const { destroy } = stream;
  stream.end = (...parameters: unknown[]) => takeEnd(stream, parameters) as S;
  stream.destroy = (error?: NodeJS.ErrnoException) => {
    if (!error || error === stream.errored || error.syscall === 'write') return destroy.call(stream, error) as S;
    // Node marks a stream for good if it does not say so itself.
    Object.defineProperty(stream, 'destroyed', { value: true, configurable: true, writable: true });
    process.nextTick(() => {
      Reflect.deleteProperty(stream, 'destroyed');
      stream.setMaxListeners(0).emit('close');
    });
    return stream;
  };
  return stream;
}

/** An output as a stream. One that has only `write` gets each text at once, and its other members stay in reach. */
export function streamOf(output: Output): OutputStream {
  const { write, on, end } = output as Partial<Writable>;
  if (!write || (on && end)) return output as OutputStream;
  const stream = keepOpen(new (process.getBuiltinModule('node:stream').Writable)());
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
    const text = typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true });
    if (text) output.write(text);
    if (typeof rest.at(-1) === 'function') process.nextTick(rest.at(-1) as () => void);
    return true;
  };
  return new Proxy(stream, {
    get(_, key) {
      if (key in stream) return Reflect.get(stream, key) as unknown;
      const member: unknown = Reflect.get(output, key);
      return typeof member === 'function' ? (member.bind(output) as unknown) : member;
    },
  });
}
