import { open } from 'node:fs/promises';

/** For all the files of one parse together. */
const MOST_BYTES = 16 * 1024 * 1024;
const CHUNK_BYTES = 64 * 1024;

/** Why a file cannot be used. The message follows the file's name and a colon. */
export class FileRefusal extends Error {
  constructor(
    message: string,
    readonly hint?: string,
    readonly isMissing = false,
  ) {
    super(message);
  }
}

/** How much the files of one parse have used of the limit. */
export interface FileBudget {
  bytesRead: number;
}

export function spend(budget: FileBudget, bytes: number): void {
  budget.bytesRead += bytes;
  if (isExhausted(budget)) throw new FileRefusal('the files of one command line may hold 16 MiB in all');
}

export function isExhausted(budget: FileBudget): boolean {
  return budget.bytesRead > MOST_BYTES;
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'it is a directory',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ELOOP: 'too many symbolic links',
  ENAMETOOLONG: 'the name is too long',
  ERR_INVALID_ARG_VALUE: 'the name contains a NUL character',
};

/** Reads a file or a pipe as text. Every failure is a `FileRefusal`. */
export async function readText(path: string, budget: FileBudget): Promise<string> {
  const chunks: Buffer[] = [];
  try {
    const file = await open(path);
    try {
      // Until the end and not by the file's size, which a pipe or a device does not have.
      for (;;) {
        const { bytesRead, buffer } = await file.read(Buffer.allocUnsafe(CHUNK_BYTES), 0, CHUNK_BYTES, null);
        if (!bytesRead) break;
        spend(budget, bytesRead);
        chunks.push(Buffer.from(buffer.subarray(0, bytesRead)));
      }
    } finally {
      await file.close();
    }
  } catch (error) {
    if (error instanceof FileRefusal) throw error;
    const { code = 'unknown error' } = error as { code?: string };
    throw new FileRefusal(REASONS[code] ?? `it cannot be read (${code})`, undefined, REASONS[code] === REASONS.ENOENT);
  }
  return decode(Buffer.concat(chunks));
}

const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

function decode(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    // Swapped here because Node builds without ICU cannot decode big-endian text.
    const ordered = encoding === 'utf-16be' ? bytes.swap16() : bytes;
    text = new TextDecoder(encoding === 'utf-8' ? encoding : 'utf-16le', { fatal: true }).decode(ordered);
  } catch {
    const where =
      encoding === 'utf-8' ? `line ${firstInvalidLine(bytes)} is not valid UTF-8` : 'it is not valid UTF-16';
    throw new FileRefusal(`${where}; save it as UTF-8`);
  }
  if (text.includes('\0')) throw new FileRefusal('it is not UTF-8 or UTF-16 text', SAVE_AS_UTF8);
  // Joining or re-saving files leaves further byte-order marks at the start of a line.
  return text.replace(/\r\n?/g, '\n').replace(/^\uFEFF+/gm, '');
}

/** Goes by the byte-order mark, or else by the zero byte that an ASCII character has in UTF-16. */
function encodingOf(bytes: Buffer): 'utf-8' | 'utf-16le' | 'utf-16be' {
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
