import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { CliError } from 'argclass';

/** Runs `work`, and turns a refusal by the system into one line: `Cannot write a.md: permission denied`. */
export function attempt<T>(action: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const [, reason] = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0) ?? [];
    throw reason ? new CliError(`Cannot ${action}: ${reason}`, { cause: error }) : error;
  }
}

/** The text of a file, without what an editor or git on Windows may have added. */
export function readText(path: string): string {
  return new TextDecoder().decode(fs.readFileSync(path)).replaceAll('\r\n', '\n');
}

/** Writes all of the text, or leaves the file as it was. A link stays a link, and a file keeps its permissions. */
export function replaceFile(path: string, text: string): void {
  if (fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink())
    return replaceFile(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)), text);

  const old = fs.statSync(path, { throwIfNoEntry: false });
  // A rename would replace even a read-only file.
  if (old) fs.accessSync(path, fs.constants.W_OK);
  fs.mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.argclass-${randomUUID()}`);
  try {
    fs.writeFileSync(draft, text, { flag: 'wx' });
    if (old) fs.chmodSync(draft, old.mode);
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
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
