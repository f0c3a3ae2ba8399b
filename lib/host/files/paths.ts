import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import type { Environment, Surroundings } from '../../core/declare/config.js';

const IS_WINDOWS = sep === '\\';

/**
 * A name with the home directory in place of `~/`, which no shell expands in `--config=~/x`, a default or a file.
 * It is `undefined` if there is no home directory.
 */
export function withHome(name: string, env: Environment): string | undefined {
  if (!startsAtHome(name)) return name;
  const home = homeOf(env);
  return home ? inside(home, name.slice(2).replace(/^[/\\]+/, '')) : undefined;
}

/** Whether a name means the same in every directory. */
export function hasFixedPlace(name: string): boolean {
  return isAbsolute(name) || startsAtHome(name);
}

function startsAtHome(name: string): boolean {
  return name.startsWith('~/') || name.startsWith(`~${sep}`);
}

function homeOf(env: Environment): string | undefined {
  const home = (IS_WINDOWS && env.USERPROFILE) || env.HOME;
  // A service may be started without HOME. An environment that the caller has made, as a test does, says all there is.
  if (home || env !== process.env) return home;
  try {
    return process.getBuiltinModule('node:os').homedir();
  } catch {
    // The user of a container may have no entry among the system's users.
    return undefined;
  }
}

/** A name as seen from a directory. Where `..` leads after a link only the system knows, so it is left in the path. */
export function inside(directory: string, name: string): string {
  if (isAbsolute(name)) return name;
  if (!goesUp(directory) && !goesUp(name)) return join(directory, name);
  return directory === '.' ? name : `${directory.replace(/\/$/, '')}/${name}`;
}

/** The absolute path of a name. */
export function pathOf(name: string, cwd: string): string {
  return goesUp(name) || goesUp(cwd)
    ? inside(isAbsolute(cwd) ? cwd : inside(resolve(), cwd), name)
    : resolve(cwd, name);
}

/** The absolute path of a name, or `undefined` if the name needs a working directory that has been deleted. */
export function pathFrom(name: string, surroundings: Pick<Surroundings, 'cwd'>): string | undefined {
  try {
    return pathOf(name, surroundings.cwd);
  } catch (error) {
    if ((error as { code?: unknown }).code !== 'ENOENT') throw error;
    return isAbsolute(name) ? pathOf(name, sep) : undefined;
  }
}

/** An absolute path without `..`, that leads to the same place. Links stay in it, unless a `..` follows one. */
export function withoutDots(path: string): string {
  if (!goesUp(path)) return path;
  return path.split('/').reduce((before, name) => (name === '..' ? parentOf(before) : join(before, name)), '/');
}

function parentOf(path: string): string {
  // Not imported, since help and completion load this file.
  const { lstatSync, realpathSync } = process.getBuiltinModule('node:fs');
  try {
    return dirname(lstatSync(path).isSymbolicLink() ? realpathSync.native(path) : path);
  } catch {
    // What is not there is no link.
    return dirname(path);
  }
}

/** Windows itself takes `..` as text. */
function goesUp(name: string): boolean {
  return !IS_WINDOWS && `/${name}/`.includes('/../');
}
