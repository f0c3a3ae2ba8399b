import { buffer } from 'node:stream/consumers';
import type { Input } from '../../core/declare/config.js';
import { ownError } from '../../core/declare/own-error.js';
import { quote } from '../../text/escape.js';
import { codeOf } from './paths.js';

/** The streams that a `text()` has begun to read. */
const taken = new WeakSet<Input>();

/** Unlike a config file, this is the user's own content: it has no limit, and its line ends and NULs stay. */
export async function textOf(path: string, stream: Input, signal?: AbortSignal): Promise<string> {
  const file = path === '-' ? undefined : quote(path);
  if (taken.has(stream) || (stream as { readableEnded?: boolean }).readableEnded)
    throw ownError((messages) => messages.cannotReadStandardInput({ reason: messages.inputReadAlready }));
  signal?.throwIfAborted();
  taken.add(stream);
  try {
    const bytes = await unlessAborted(buffer(stream), signal);
    if (!isOtherUnicode(bytes)) return decode(bytes);
  } catch (cause) {
    signal?.throwIfAborted();
    const code = codeOf(cause);
    const isNoText = code === 'ERR_ENCODING_INVALID_ENCODED_DATA' || code === 'ERR_INVALID_BUFFER_SIZE';
    throw ownError((messages) => messages[isNoText ? 'inputIsNoText' : 'inputIsUnreadable']({ file, code }), { cause });
  }
  throw ownError((messages) => messages.inputIsNoText({ file }));
}

/** The stream is left open, since it may be the caller's. */
function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason as Error);
    signal?.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

/**
 * UTF-32, or UTF-16 without a mark, which would pass for text with a NUL beside each letter. It takes a line end or
 * eight letters to tell those from short names that end in NULs, as `find -print0` writes them.
 */
function isOtherUnicode(bytes: Buffer): boolean {
  const head = bytes.toString('latin1', 0, 16);
  if (head.startsWith('\xff\xfe\0\0')) return true;
  // Big-endian text is little-endian text with its zeros in front.
  return /^\0{0,3}(?:(?:[^\0]\0{3}){2}|(?:[^\0]\0)+\n(?:\0|$)|(?:[^\0]\0){7}[^\0])/.test(head);
}

function decode(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2);
  if (mark === 'feff') bytes.swap16();
  return new TextDecoder(mark === 'feff' || mark === 'fffe' ? 'utf-16le' : 'utf-8', { fatal: true }).decode(bytes);
}
