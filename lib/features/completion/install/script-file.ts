import { lstatSync, readFileSync, rmSync, statSync } from 'node:fs';
import { changeFile } from '../../../host/files/change-file.js';

/** A script that a user has saved by hand lacks this first line. Installed scripts have it, so it must not change. */
const MARK = '# argclass: written by --install, which may replace or remove this file\n';

/** Whether something that `saveScript` did not write has this path. */
export function isForeign(path: string): boolean {
  if (!hasEntry(path)) return false;
  return !statSync(path, { throwIfNoEntry: false })?.isFile() || !readFileSync(path, 'utf8').startsWith(MARK);
}

/** Resolves to whether the file has changed. */
export function saveScript(path: string, script: string): Promise<boolean> {
  return changeFile(path, () => Buffer.from(MARK + script), { newFileMode: 0o644 });
}

/** Gives whether there was a script. Of a link, only the link is removed. */
export function removeScript(path: string): boolean {
  if (!hasEntry(path)) return false;
  rmSync(path, { force: true });
  return true;
}

/** A link that leads nowhere counts too. */
function hasEntry(path: string): boolean {
  return !!lstatSync(path, { throwIfNoEntry: false });
}
