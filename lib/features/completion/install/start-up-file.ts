import { closeSync, constants, existsSync, ftruncateSync, mkdirSync, openSync } from 'node:fs';
import { readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { withLine, withoutLine } from './marked-line.js';

/** A file as text that gives the same bytes back, whatever they are. */
interface Content {
  /** What follows the byte order mark. A missing file has none. */
  readonly text: string | undefined;
  /** A text of ours, as it would stand in `text`. */
  readonly spell: (own: string) => string;
  readonly bytesOf: (text: string) => Buffer;
}

/** Adds a program's line, and says whether that has changed the file. */
export function addLine(path: string, line: string, name: string): boolean {
  const content = read(path);
  return change(path, content, withLine(content.text, content.spell(line), content.spell(name)));
}

/** Takes it away, and says the same. */
export function removeLine(path: string, name: string): boolean {
  const content = read(path);
  return change(path, content, content.text && withoutLine(content.text, content.spell(name)));
}

/** Windows PowerShell writes UTF-16. Any other file is taken a byte at a time. */
function read(path: string): Content {
  const bytes = existsSync(path) ? readFileSync(path) : undefined;
  const [mark = ''] = /^(?:\xff\xfe|\xfe\xff|\xef\xbb\xbf)/.exec(bytes?.toString('latin1', 0, 3) ?? '') ?? [];
  const isWide = mark.length === 2 && !((bytes?.length ?? 0) % 2);
  const encoding = isWide ? 'utf16le' : 'latin1';
  const ordered = (units: Buffer): Buffer => (isWide && mark === '\xfe\xff' ? units.swap16() : units);
  return {
    text: bytes && ordered(bytes.subarray(mark.length)).toString(encoding),
    spell: (own) => (isWide ? own : Buffer.from(own).toString('latin1')),
    bytesOf: (text) => Buffer.concat([Buffer.from(mark, 'latin1'), ordered(Buffer.from(text, encoding))]),
  };
}

function change(path: string, { text: old, bytesOf }: Content, text: string | undefined): boolean {
  if (text === old) return false;
  if (text === undefined) rmSync(realpathSync(path));
  else overwrite(path, bytesOf(text), bytesOf(old ?? ''));
  return true;
}

/** In place, so that links, owner and mode stay. The file is never emptied first, so a full disk costs it nothing. */
function overwrite(path: string, bytes: Buffer, old: Buffer): void {
  mkdirSync(dirname(path), { recursive: true });
  const write = (content: Buffer): void => {
    const file = openSync(path, constants.O_WRONLY | constants.O_CREAT);
    try {
      writeFileSync(file, content);
      ftruncateSync(file, content.length);
    } finally {
      closeSync(file);
    }
  };
  try {
    write(bytes);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall === 'write') write(old);
    throw error;
  }
}
