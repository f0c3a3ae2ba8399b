/** Stands in for a stream's `write`, whichever of its forms was called, and gives the bytes to `take`. */
export function takeWrite(parameters: readonly unknown[], take: (bytes: Buffer) => void): true {
  const [chunk, encoding] = parameters;
  take(Buffer.from(chunk as string, typeof encoding === 'string' ? (encoding as BufferEncoding) : undefined));
  const callback = parameters.at(-1);
  if (typeof callback === 'function') process.nextTick(callback);
  // Never false, since no 'drain' would follow.
  return true;
}
