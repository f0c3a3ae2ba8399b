import { lstatSync, realpathSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { FileRefusal, refusalOf } from '../../host/files/refusal.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { quote } from '../../text/escape.js';
import { statOf } from './search.js';

const WRITABLE_BY_ALL = 0o002;

/** The refusal of a found file that another user could have left for whoever works below it. */
export function distrustOf(path: string, isModule: boolean, cwd: string | undefined): FileRefusal | undefined {
  const reason = reasonAgainst(path, isModule, cwd);
  return reason && new FileRefusal(reason, phrase('nameFileToTrust'));
}

function reasonAgainst(file: string, isModule: boolean, cwd: string | undefined): Phrase | undefined {
  const isStranger = (uid: number): boolean => uid !== 0 && uid !== process.geteuid?.();
  // To work in someone's directory is to trust them.
  const ownsCwd = (uid: number): boolean => !!cwd && uid === statOf(cwd)?.uid;

  // A link adds the path that it leads to.
  const paths = new Set([file]);
  for (const start of paths) {
    for (let path = start; path !== dirname(path); path = dirname(path)) {
      const entry = statOf(path, lstatSync);
      if (entry?.isSymbolicLink()) paths.add(realPathOf(file));
      if (!entry || !isStranger(entry.uid)) continue;
      if (isModule && !entry.isDirectory() && !ownsCwd(entry.uid)) return phrase('moduleOfOtherUser');

      const directory = statOf(dirname(path));
      if (!directory || !(directory.mode & WRITABLE_BY_ALL) || entry.uid === directory.uid) continue;
      if (path === file) return phrase('fileOfOtherUser');
      const holdsCwd = cwd && [cwd, realPathOf(cwd)].some((name) => (name + sep).startsWith(path + sep));
      if (!holdsCwd || !ownsCwd(entry.uid)) return phrase('pathOfOtherUser', { path: quote(path) });
    }
  }
  return undefined;
}

function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    throw refusalOf(error);
  }
}
