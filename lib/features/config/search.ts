import { lstatSync, statSync, type Stats } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import type { Surroundings } from '../../core/declare/config.js';
import { configDirectories } from '../../host/files/config-directories.js';
import { hasFixedPlace, pathFrom, pathOf, withHome } from '../../host/files/paths.js';
import { refusalOf } from '../../host/files/refusal.js';
import { phrase, type Phrase } from '../../messages/phrase.js';

/** A file, or a path that cannot be followed to its end and so may hide one. */
export interface Candidate {
  readonly path: string;
  readonly obstacle?: Phrase | string;
}

/** The files that have one of these names: from the working directory up, then those with a fixed place. */
export function* search(names: readonly string[], surroundings: Surroundings): Iterable<Candidate> {
  const fixed = names.filter(hasFixedPlace);
  const relative = names.filter((name) => !hasFixedPlace(name));
  const cwd = pathFrom('.', surroundings);
  for (let at = cwd && resolve(cwd), below; at && at !== below; below = at, at = dirname(at)) {
    const found = filesIn(at, relative);
    // A process may be started below a directory that its user cannot enter. Such a directory is no project of theirs.
    if (found.length && statOf(`${at}${sep}.`)) yield* found;
  }
  yield* filesIn(
    cwd ?? sep,
    fixed.flatMap((name) => withHome(name, surroundings.env) ?? []),
  );
}

/** For each config directory, the user's and then the system's, the files that have one of these names. */
export function layersOf(names: readonly string[], surroundings: Surroundings): Candidate[][] {
  const { env } = surroundings;
  const expanded = names.flatMap((name) => withHome(name, env) ?? []);
  return configDirectories(env)
    .flatMap((directory) => pathFrom(directory, surroundings) ?? [])
    .map((directory) => filesIn(directory, expanded));
}

/** Leaves out a pipe, which nobody has asked for, and which could keep the program waiting. */
function filesIn(directory: string, names: readonly string[]): Candidate[] {
  return names.flatMap((name): Candidate[] => {
    const path = pathOf(name, directory);
    if (statOf(path)?.isFile()) return [{ path }];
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
