import { delimiter, isAbsolute, sep } from 'node:path';
import type { Environment } from '../../core/declare/config.js';
import { withHome } from './paths.js';

// By the XDG base directory specification, to which an empty variable is unset and a relative path is invalid.

const IS_WINDOWS = sep === '\\';
const VARIABLE = IS_WINDOWS ? 'APPDATA' : 'XDG_CONFIG_HOME';
const FALLBACK = IS_WINDOWS ? '~\\AppData\\Roaming' : '~/.config';

/** The user's config directory, if they have one, and then the system's. */
export function configDirectories(env: Environment): string[] {
  const own = configHomeOf(env);
  const system = (env.XDG_CONFIG_DIRS ?? '').split(delimiter).filter((path) => isAbsolute(path));
  // On Windows, any user could make \etc\xdg.
  return [...(own ? [own] : []), ...(system.length || IS_WINDOWS ? system : ['/etc/xdg'])];
}

export function configHomeOf(env: Environment): string | undefined {
  return namedIn(env) ?? withHome(FALLBACK, env);
}

/** The user's config directory as help shows it, with a separator at its end. */
export function shownConfigHome(env: Environment): string {
  if (!namedIn(env)) return FALLBACK + sep;
  return (IS_WINDOWS ? `%${VARIABLE}%` : `$${VARIABLE}`) + sep;
}

function namedIn(env: Environment): string | undefined {
  const path = env[VARIABLE];
  return path && isAbsolute(path) ? path : undefined;
}
