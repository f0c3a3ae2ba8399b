import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { CliError } from 'argclass';

/** Runs `work`, and turns a refusal by the system into one line: `Cannot write a.md: permission denied`. */
export function attempt<T>(action: string, work: () => T): T {
  const fail = (error: unknown): never => {
    const [, reason] = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0) ?? [];
    throw reason ? new CliError(`Cannot ${action}: ${reason}`, { cause: error }) : error;
  };
  try {
    const result = work();
    return result instanceof Promise ? (result.catch(fail) as T) : result;
  } catch (error) {
    return fail(error);
  }
}

/** The absolute path of a name. `~` is the home directory, since no shell expands it in `--out=~/x`. */
export function pathOf(name: string, cwd: string): string {
  return /^~(?:[/\\]|$)/.test(name) ? join(homedir(), name.slice(2)) : resolve(cwd, name);
}

export function readText(path: string): string {
  return textOf(fs.readFileSync(path));
}

/** The text in a file's bytes, whatever an editor, git or PowerShell on Windows has made of them. */
export function textOf(bytes: Buffer): string {
  const isBigEndian = bytes[0] === 0xfe && bytes[1] === 0xff && bytes.length % 2 === 0;
  const ordered = isBigEndian ? Buffer.from(bytes).swap16() : bytes;
  const encoding = ordered[0] === 0xff && ordered[1] === 0xfe ? 'utf-16le' : 'utf-8';
  return new TextDecoder(encoding).decode(ordered).replaceAll('\r\n', '\n');
}

/** Writes new files into a new or empty folder: all of them, or none. A script with a `#!` line is executable. */
export function createFiles(folder: string, files: Readonly<Record<string, string | Uint8Array>>): void {
  const made: (string | undefined)[] = [];
  try {
    for (const [name, content] of Object.entries(files)) {
      const path = join(folder, name);
      made.push(fs.mkdirSync(dirname(path), { recursive: true }));
      const isScript = typeof content === 'string' && content.startsWith('#!');
      fs.closeSync(fs.openSync(path, 'wx', isScript ? 0o777 : 0o666));
      made.push(path);
      fs.writeFileSync(path, content);
    }
  } catch (error) {
    for (const path of made) if (path) fs.rmSync(path, { recursive: true, force: true });
    throw error;
  }
}
