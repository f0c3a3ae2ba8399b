import fs from 'node:fs';
import { phrase } from '../../messages/phrase.js';
import { spendBytes, type FileBudget } from './budget.js';
import { FileRefusal, refusalOf } from './refusal.js';

const CHUNK_BYTES = 64 * 1024;

/** A path, or a stream such as stdin. */
export type ByteSource = string | AsyncIterable<string | Uint8Array>;

/** Reads a file, a pipe or a stream as text. Every failure is a `FileRefusal`. */
export async function readText(source: ByteSource, budget: FileBudget): Promise<string> {
  return decode(await readBytes(source, budget));
}

export async function readBytes(source: ByteSource, budget: FileBudget): Promise<Buffer> {
  if ((source as { readableEnded?: boolean }).readableEnded) throw new FileRefusal(phrase('inputReadAlready'));
  try {
    return await (typeof source === 'string' ? readPath(source, budget) : collect(source, budget));
  } catch (error) {
    throw refusalOf(error);
  }
}

/**
 * A plain file is read at once, which spares a run Node's thread pool. A pipe or a device can keep its reader waiting,
 * and signals and timers must be served meanwhile. Each reader of a pipe gets a copy, since `decode` may change it.
 */
async function readPath(path: string, budget: FileBudget): Promise<Buffer> {
  const kept = budget.pipes?.get(path);
  if (kept) return collect([await kept], budget);
  // After a plain `statSync` of a pipe, Node stops following links in its next import, and loses the packages of pnpm.
  if (fs.statSync(path, { bigint: true }).isFile()) return collect(chunksOfFile(path), budget);
  const bytes = collect(chunksOfPipe(path), budget);
  (budget.pipes ??= new Map()).set(path, bytes);
  return Buffer.from(await bytes);
}

async function collect(
  source: Exclude<ByteSource, string> | Iterable<Uint8Array>,
  budget: FileBudget,
): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of source) {
    const copy = Buffer.from(chunk);
    spendBytes(budget, copy.length);
    chunks.push(copy);
  }
  return Buffer.concat(chunks);
}

/** Until the end and not by the size, which a file in /proc does not have. Each chunk overwrites the last. */
function* chunksOfFile(path: string): Iterable<Uint8Array> {
  const file = fs.openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let length; (length = fs.readSync(file, buffer));) yield buffer.subarray(0, length);
  } finally {
    fs.closeSync(file);
  }
}

async function* chunksOfPipe(path: string): AsyncIterable<Uint8Array> {
  const file = await fs.promises.open(path);
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let length; (length = (await file.read(buffer, 0, CHUNK_BYTES, null)).bytesRead);) {
      yield buffer.subarray(0, length);
    }
  } finally {
    await file.close();
  }
}

export function decode(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    // Swapped here because Node builds without ICU cannot decode big-endian text.
    const ordered = encoding === 'utf-16be' ? bytes.swap16() : bytes;
    text = new TextDecoder(encoding === 'utf-8' ? encoding : 'utf-16le', { fatal: true }).decode(ordered);
  } catch {
    throw new FileRefusal(
      encoding === 'utf-8' ? phrase('fileNotUtf8', { line: firstInvalidLine(bytes) }) : phrase('fileNotUtf16'),
    );
  }
  if (text.includes('\0')) throw new FileRefusal(phrase('fileNotText'), phrase('saveAsUtf8'));
  // The `copy a+b` of Windows ends its result with Ctrl-Z.
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  text = text.replaceAll('\r\n', '\n').replaceAll('\r', '\n');
  // Joining or re-saving files leaves further byte-order marks at the start of a line.
  return text.includes('\uFEFF') ? text.replace(/^\uFEFF+/gm, '') : text;
}

/** Goes by the byte-order mark, or else by the zero byte that an ASCII character has in UTF-16. */
export function encodingOf(bytes: Buffer): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes.length % 2) return 'utf-8';
  if (bytes[0] && bytes[1] === 0) return 'utf-16le';
  return bytes[0] === 0 && bytes[1] ? 'utf-16be' : 'utf-8';
}

function firstInvalidLine(bytes: Buffer): number {
  const repaired = Buffer.from(bytes.toString('utf8'));
  let line = 1;
  for (let at = 0; at < bytes.length && bytes[at] === repaired[at]; at++) if (bytes[at] === 0x0a) line++;
  return line;
}
