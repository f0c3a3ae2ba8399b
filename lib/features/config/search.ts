import { lstatSync, statSync, type Stats } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Surroundings } from '../../core/declare/config.js';
import { phrase } from '../../messages/phrase.js';
import { FileRefusal } from '../../host/files/refusal.js';
import { pathOf, withHome } from '../../host/files/paths.js';

/** The paths of the files that have one of these names, from the working directory up. */
export async function* search(names: readonly string[], { cwd, env }: Surroundings): AsyncIterable<string> {
  const expanded = await Promise.all(names.map((name) => withHome(name, env)));
  for (let directory = resolve(cwd), below; directory !== below; below = directory, directory = dirname(directory)) {
    const paths = expanded.map((name) => pathOf(name, directory));
    // Nobody has asked for a pipe, which could keep the program waiting.
    yield* paths.filter((path) => statOf(path)?.isFile());
  }
}

/** Refuses a file that anyone could have left in a directory like /tmp, for whoever works below it. */
export async function checkOwner(path: string): Promise<void> {
  const directory = statOf(dirname(path));
  if (!directory || !(directory.mode & 0o002)) return;
  const { uid } = statOf(path, lstatSync) ?? directory;
  if (uid === directory.uid || uid === 0 || uid === (await userId())) return;
  throw new FileRefusal(phrase('fileOfOtherUser'), phrase('nameFileToTrust'));
}

function statOf(path: string, stat = statSync): Stats | undefined {
  try {
    return stat(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

async function userId(): Promise<number | undefined> {
  const { userInfo } = await import('node:os');
  try {
    return userInfo().uid;
  } catch {
    // The user of a container may have no entry among the system's users.
    return undefined;
  }
}
