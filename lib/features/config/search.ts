import { statSync, type Stats } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import type { Surroundings } from '../../core/declare/config.js';
import { configDirectories } from '../../host/files/config-directories.js';
import { hasFixedPlace, pathFrom, pathOf, withHome } from '../../host/files/paths.js';

/** The paths of the files that have one of these names: from the working directory up, then those with a fixed place. */
export function* search(names: readonly string[], surroundings: Surroundings): Iterable<string> {
  const fixed = names.filter(hasFixedPlace);
  const relative = names.filter((name) => !hasFixedPlace(name));
  const cwd = pathFrom('.', surroundings);
  for (let at = cwd && resolve(cwd), below; at && at !== below; below = at, at = dirname(at)) {
    yield* filesIn(at, relative);
  }
  yield* filesIn(
    cwd ?? sep,
    fixed.flatMap((name) => withHome(name, surroundings.env) ?? []),
  );
}

/** The first file with one of these names in each config directory: the user's, then the system's. */
export function userFiles(names: readonly string[], surroundings: Surroundings): string[] {
  const { env } = surroundings;
  const expanded = names.flatMap((name) => withHome(name, env) ?? []);
  return configDirectories(env)
    .flatMap((directory) => pathFrom(directory, surroundings) ?? [])
    .flatMap((directory) => filesIn(directory, expanded).slice(0, 1));
}

/** Nobody has asked for a pipe, which could keep the program waiting. */
function filesIn(directory: string, names: readonly string[]): string[] {
  return names.map((name) => pathOf(name, directory)).filter((path) => statOf(path)?.isFile());
}

export function statOf(path: string, stat = statSync): Stats | undefined {
  try {
    return stat(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
