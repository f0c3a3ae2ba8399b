import { statSync, type Stats } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Surroundings } from '../../core/declare/config.js';
import { configDirectories } from '../../host/files/config-directories.js';
import { hasFixedPlace, pathOf, withHome } from '../../host/files/paths.js';

/** The paths of the files that have one of these names: from the working directory up, then those with a fixed place. */
export function* search(names: readonly string[], { cwd, env }: Surroundings): Iterable<string> {
  const fixed = names.filter(hasFixedPlace);
  const relative = names.filter((name) => !hasFixedPlace(name));
  for (let directory = resolve(cwd), below; directory !== below; below = directory, directory = dirname(directory)) {
    yield* filesIn(directory, relative);
  }
  yield* filesIn(
    cwd,
    fixed.flatMap((name) => withHome(name, env) ?? []),
  );
}

/** The first file with one of these names in each config directory: the user's, then the system's. */
export function userFiles(names: readonly string[], { cwd, env }: Surroundings): string[] {
  const expanded = names.flatMap((name) => withHome(name, env) ?? []);
  return configDirectories(env).flatMap((directory) => filesIn(pathOf(directory, cwd), expanded).slice(0, 1));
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
