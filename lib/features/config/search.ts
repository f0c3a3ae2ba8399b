import { lstatSync, statSync, type Stats } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import type { Surroundings } from '../../core/declare/config.js';
import type { ConfigFileSettings } from '../../core/declare/descriptor-types.js';
import { configDirectories, configHomeOf } from '../../host/files/config-directories.js';
import { hasFixedPlace, pathFrom, pathOf, withHome } from '../../host/files/paths.js';
import { refusalOf } from '../../host/files/refusal.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import type { FindEntry } from './settings.js';

/** A file, or a path that cannot be followed to its end and so may hide one. */
export interface CandidateFile {
  readonly path: string;
  /** The table to read, in a file that other programs share. */
  readonly key?: readonly string[] | undefined;
  readonly obstacle?: Phrase | string;
}

/** The files that have one of these names: from the working directory up, then those with a fixed place. */
export function* search(
  find: readonly FindEntry[],
  stopAt: string | undefined,
  surroundings: Surroundings,
): Iterable<CandidateFile> {
  const relative = find.filter(({ name }) => !hasFixedPlace(name));
  const cwd = pathFrom('.', surroundings);
  for (let at = cwd && resolve(cwd), below; at && at !== below; below = at, at = dirname(at)) {
    const found = filesIn(at, relative, surroundings);
    // A process may be started below a directory that its user cannot enter. That directory is no project of theirs.
    if (found.length && statOf(`${at}${sep}.`)) yield* found;
    if (stopAt !== undefined && statOf(pathOf(stopAt, at), lstatSync)) break;
  }
  yield* filesIn(
    cwd ?? sep,
    find.filter(({ name }) => hasFixedPlace(name)),
    surroundings,
  );
}

/** For each config directory, the user's and then the system's, the files that have a name in `user`. */
export function layersOf({ user }: ConfigFileSettings, surroundings: Surroundings): CandidateFile[][] {
  if (user === undefined) return [];
  const names = [user].flat().map((name) => ({ name }));
  return configDirectories(surroundings.env)
    .flatMap((directory) => pathFrom(directory, surroundings) ?? [])
    .map((directory) => filesIn(directory, names, surroundings));
}

/** The user's own file: the name in `user` that exists in their config directory, or else the first. */
export function userFileOf({ user = [] }: ConfigFileSettings, { env }: Surroundings): string | undefined {
  const directory = configHomeOf(env);
  const names = [user].flat().flatMap((name) => withHome(name, env) ?? []);
  const paths = directory ? names.map((name) => pathOf(name, directory)) : [];
  return paths.find((path) => statOf(path)?.isFile()) ?? paths[0];
}

/** Leaves out a pipe, which nobody has asked for, and which could keep the program waiting. */
function filesIn(directory: string, entries: readonly FindEntry[], { env }: Surroundings): CandidateFile[] {
  return entries.flatMap(({ name, key }): CandidateFile[] => {
    const expanded = withHome(name, env);
    if (expanded === undefined) return [];
    const path = pathOf(expanded, directory);
    if (statOf(path)?.isFile()) return [{ path, key }];
    const obstacle = obstacleTo(path);
    return obstacle ? [{ path, obstacle }] : [];
  });
}

/** Why a path cannot be followed: a directory that may not be entered, or a link that leads nowhere. */
export function obstacleTo(path: string): Phrase | string | undefined {
  try {
    let nearest = path;
    let entry: Stats | undefined;
    while (!(entry = lstatSync(nearest, { throwIfNoEntry: false })) && nearest !== dirname(nearest))
      nearest = dirname(nearest);
    const isDangling = entry?.isSymbolicLink() && !statSync(nearest, { throwIfNoEntry: false });
    return isDangling ? phrase('fileLinkDangles') : undefined;
  } catch (error) {
    const { reason, isMissing } = refusalOf(error);
    return isMissing ? undefined : reason;
  }
}

export function statOf(path: string, stat = statSync): Stats | undefined {
  try {
    return stat(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
