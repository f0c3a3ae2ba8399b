import { isAbsolute, join, resolve, sep } from 'node:path';
import type { Environment } from '../../core/declare/config.js';

const IS_WINDOWS = sep === '\\';

/** A name with the home directory in place of `~/`, which no shell expands in `--config=~/x`, a default or a file. */
export async function withHome(name: string, env: Environment): Promise<string> {
  if (!name.startsWith('~/') && !name.startsWith(`~${sep}`)) return name;
  const home = env[IS_WINDOWS ? 'USERPROFILE' : 'HOME'] || (await import('node:os')).homedir();
  return inside(home, name.slice(2).replace(/^[/\\]+/, ''));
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

/** Windows itself takes `..` as text. */
function goesUp(name: string): boolean {
  return !IS_WINDOWS && /(?:^|\/)\.\.(?:\/|$)/.test(name);
}
