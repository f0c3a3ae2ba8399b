import type { Writable } from 'node:stream';

/** Stands in for a stream's `write`, whichever of its forms was called, and gives the bytes to `take`. */
export function takeWrite(parameters: readonly unknown[], take: (bytes: Buffer) => void): true {
  const [chunk, encoding] = parameters;
  take(Buffer.from(chunk as string, typeof encoding === 'string' ? (encoding as BufferEncoding) : undefined));
  const callback = parameters.at(-1);
  if (typeof callback === 'function') process.nextTick(callback);
  // Never false, since no 'drain' would follow.
  return true;
}

/** Stands in for a stream's `end`, and leaves it open. Once the last chunk is written, `finish` tells the listeners. */
export function takeEnd(stream: Writable, parameters: readonly unknown[], finish: () => void): Writable {
  const callback = parameters.find((parameter) => typeof parameter === 'function');
  if (callback) stream.once('finish', callback as () => void);
  const [chunk, encoding] = parameters.filter((parameter) => parameter !== callback);
  stream.write(chunk ?? '', encoding as BufferEncoding, finish);
  return stream;
}
