import { lstatSync, mkdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** A script that a user has saved by hand lacks this first line. It must stay as it is. */
const MARK = '# argclass: written by --install, which may replace or remove this file\n';

/** Whether something that `saveScript` did not write has this path. */
export function isForeign(path: string): boolean {
  if (!isThere(path)) return false;
  return !statSync(path, { throwIfNoEntry: false })?.isFile() || !readFileSync(path, 'utf8').startsWith(MARK);
}

/** Says whether it has changed anything. No shell ever loads half a script. */
export function saveScript(path: string, script: string): boolean {
  const text = MARK + script;
  const isNew = !isThere(path);
  if (!isNew && readFileSync(path, 'utf8') === text) return false;
  mkdirSync(dirname(path), { recursive: true });
  const target = isNew ? path : realpathSync(path);
  const draft = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text, { mode: 0o644 });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
  return true;
}

/** Says the same. */
export function removeScript(path: string): boolean {
  if (!isThere(path)) return false;
  rmSync(path);
  return true;
}

/** A link that leads nowhere counts too. */
function isThere(path: string): boolean {
  return !!lstatSync(path, { throwIfNoEntry: false });
}
