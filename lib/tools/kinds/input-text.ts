import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';
import type { Input } from '../../core/declare/config.js';
import { ownError } from '../../core/declare/own-error.js';
import { quote } from '../../text/escape.js';
import { codeOf } from './paths.js';

/** The streams that a `text()` has begun to read. */
const taken = new WeakSet<Input>();

/** A line end of Windows, or one after two letters of an alphabet. */
const UTF16_LINE_END = /\r\0\n\0|(?:[^\0][\0-\x06]){2}\n\0|(?:\0[^\0]){3}\0\n/;
/** A byte-order mark, two letters at the start of a line, or eight anywhere. Names that end in NULs are longer. */
const UTF16_START = /\xff\xfe[^\0]\0|\xfe\xff\0|\n\0?[^\0]\0[^\0](?:\0|$)|(?:[^\0]\0){8}/;

/** The whole text of an input. Unlike a config file, it has no limit, and its line ends and NULs stay. */
export async function textOf(path: string, stream: Input, signal?: AbortSignal): Promise<string> {
  const file = path === '-' ? undefined : quote(path);
  if (taken.has(stream) || (stream as { readableEnded?: boolean }).readableEnded)
    throw ownError((messages) => messages.cannotReadStandardInput({ reason: messages.inputReadAlready }));
  signal?.throwIfAborted();
  taken.add(stream);
  let isMixed: boolean;
  try {
    const bytes = await unlessAborted(buffer(stream), signal);
    const isOther = isOtherUnicode(bytes);
    isMixed = !isOther && mixesEncodings(bytes);
    if (!isOther && !isMixed) return decode(bytes);
  } catch (cause) {
    signal?.throwIfAborted();
    const code = codeOf(cause);
    const isNoText = code === 'ERR_ENCODING_INVALID_ENCODED_DATA' || code === 'ERR_INVALID_BUFFER_SIZE';
    throw ownError((messages) => messages[isNoText ? 'inputIsNoText' : 'inputIsUnreadable']({ file, code }), { cause });
  }
  throw ownError((messages) => messages[isMixed ? 'inputMixesEncodings' : 'inputIsNoText']({ file }));
}

/** Rejects when the signal aborts. The stream being read is left open, since it may be the caller's. */
function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason as Error);
    signal?.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

/**
 * Whether bytes are UTF-32, or UTF-16 without a mark, which would pass for text with a NUL beside each letter. A line
 * end or eight letters tell those encodings from short names that end in NULs, as `find -print0` writes them.
 */
function isOtherUnicode(bytes: Buffer): boolean {
  const head = bytes.toString('latin1', 0, 16);
  if (head.startsWith('\xff\xfe\0\0')) return true;
  // Big-endian text is little-endian text with its zeros in front.
  return /^\0{0,3}(?:(?:[^\0]\0{3}){2}|(?:[^\0]\0)+\n(?:\0|$)|(?:[^\0]\0){7}[^\0])/.test(head);
}

/** Whether text in one of UTF-8 and UTF-16 has been appended to text in the other. */
function mixesEncodings(bytes: Buffer): boolean {
  const mark = bytes.toString('hex', 0, 2);
  if (mark === 'fffe') return endsInUtf8(bytes);
  const firstNul = bytes.indexOf(0);
  if (mark === 'feff' || firstNul < 0) return false;
  const text = bytes.toString('latin1');
  return UTF16_LINE_END.test(text) || UTF16_START.test(text.slice(Math.max(firstNul - 4, 0), firstNul + 16));
}

/** Whether whole lines of UTF-8 follow the last line of UTF-16. Punjabi has the byte of a line end in each letter. */
function endsInUtf8(bytes: Buffer): boolean {
  const end = bytes.lastIndexOf('\n\0');
  const rest = bytes.subarray(end + 2);
  if (end < 0 || rest.at(-1) !== 0x0a || !isUtf8(rest)) return false;
  const text = rest.toString('latin1');
  return !/[\0-\x08]/.test(text) && /[^\n]{2}\n$|\r\n$/.test(text);
}

function decode(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2);
  if (mark === 'feff') bytes.swap16();
  return new TextDecoder(mark === 'feff' || mark === 'fffe' ? 'utf-16le' : 'utf-8', { fatal: true }).decode(bytes);
}
