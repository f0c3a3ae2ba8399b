import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { isAbsolute, join, sep } from 'node:path';
import type { Environment } from '../../../core/declare/config.js';
import { singleQuoted } from '../../../text/escape.js';
import { quoted as quotedForPowerShell } from '../scripts/powershell.js';
import { quoted as quotedForTcsh } from '../scripts/tcsh.js';
import type { ShellName } from '../shells/index.js';

export interface User {
  readonly home: string;
  readonly env: Environment;
}

/** Where one program's script goes in one shell. */
export interface Places {
  readonly script: string;
  /** For a shell that does not load the script by itself. */
  readonly startUp?: {
    /** The file that the shell reads. */
    readonly file: string;
    /** Those that it may have read at an earlier installation. */
    readonly others?: readonly string[];
    /** Loads the script, and does nothing once that is gone. */
    readonly command: string;
  };
}

export const PLACES: Readonly<Record<ShellName, (name: string, user: User) => Places>> = {
  // bash-completion loads this directory, but nothing tells whether the user's bash loads bash-completion.
  bash(name, user) {
    const own = absolute(user.env.BASH_COMPLETION_USER_DIR?.split(':')[0]);
    const script = join(own ?? join(dataHome(user), 'bash-completion'), 'completions', name);
    const command = sourcing(script, user);
    if (process.platform !== 'darwin') return { script, startUp: { file: join(user.home, '.bashrc'), command } };
    // A terminal of macOS starts a login shell, and other shells read .profile too.
    const files = firstOf(user, ['.bash_profile', '.bash_login', '.profile']);
    return { script, startUp: { ...files, command: `if [ -n "\${BASH-}" ]; then ${command}; fi` } };
  },

  zsh(name, user) {
    const script = ownScript(`${name}.zsh`, user);
    // Where .zshenv sets the variable, it need not export it.
    const asked = (): string | undefined =>
      existsSync(join(user.home, '.zshenv')) ? ask('zsh', ['-c', 'print; print -r -- $ZDOTDIR'], user) : undefined;
    const file = join(absolute(user.env.ZDOTDIR) ?? asked() ?? user.home, '.zshrc');
    return { script, startUp: { file, command: sourcing(script, user) } };
  },

  fish: (name, user) => ({ script: join(configHome(user), 'fish', 'completions', `${name}.fish`) }),

  // A new .tcshrc would hide .cshrc, which csh reads too.
  tcsh(name, user) {
    const script = ownScript(`${name}.tcsh`, user);
    const path = fromHome(script, user, quotedForTcsh);
    const command = `if ( $?tcsh && -f ${path} ) source ${path}`;
    return { script, startUp: { ...firstOf(user, ['.tcshrc', '.cshrc']), command } };
  },

  powershell(name, user) {
    const script = ownScript(`${name}.ps1`, user);
    const inHome = belowHome(script, user);
    const path = inHome ? `(Join-Path $HOME ${quotedForPowerShell(inHome)})` : quotedForPowerShell(script);
    return { script, startUp: { file: profileOf(user), command: `if (Test-Path -LiteralPath ${path}) { . ${path} }` } };
  },

  nushell(name, user) {
    const native: Partial<Record<string, string>> = {
      darwin: join(user.home, 'Library', 'Application Support'),
      win32: absolute(user.env.APPDATA) ?? join(user.home, 'AppData', 'Roaming'),
    };
    return { script: join(dataHome(user, native[process.platform]), 'nushell', 'vendor', 'autoload', `${name}.nu`) };
  },
};

/** A relative path in such a variable is to be ignored. */
export function absolute(path: string | undefined): string | undefined {
  return path && isAbsolute(path) ? path : undefined;
}

function dataHome({ home, env }: User, otherwise = join(home, '.local', 'share')): string {
  return absolute(env.XDG_DATA_HOME) ?? otherwise;
}

function configHome({ home, env }: User): string {
  return absolute(env.XDG_CONFIG_HOME) ?? join(home, '.config');
}

function ownScript(file: string, user: User): string {
  return join(dataHome(user), 'argclass', 'completions', file);
}

/** For a shell that reads the first of these files that exists. */
function firstOf({ home }: User, names: readonly string[]): { file: string; others: string[] } {
  const files = names.map((name) => join(home, name));
  const file = files.find((path) => existsSync(path)) ?? (files[0] as string);
  return { file, others: files.filter((other) => other !== file) };
}

function belowHome(path: string, { home }: User): string | undefined {
  const start = join(home, sep);
  return path.startsWith(start) ? path.slice(start.length).replaceAll(sep, '/') : undefined;
}

/** A path as a word that also holds on another machine with the same start-up file. */
function fromHome(path: string, user: User, quoted: (word: string) => string): string {
  const inHome = belowHome(path, user);
  const word = inHome ?? path;
  return (inHome ? '~/' : '') + (/^[\w./-]+$/.test(word) ? word : quoted(word));
}

function sourcing(script: string, user: User): string {
  const path = fromHome(script, user, singleQuoted);
  return `if [ -f ${path} ]; then . ${path}; fi`;
}

/** `$PROFILE`. On Windows it is among the user's documents, which may have been moved anywhere. */
function profileOf(user: User): string {
  const name = 'Microsoft.PowerShell_profile.ps1';
  if (process.platform !== 'win32') return join(configHome(user), 'powershell', name);
  // PowerShell 7 adds its own modules to the variable, and Windows PowerShell has only those of WindowsPowerShell.
  const isSeven = /\\PowerShell\\/i.test(user.env.PSModulePath ?? '');
  const words = ['-NoProfile', '-Command', '[Console]::OutputEncoding = [Text.UTF8Encoding]::new(); $PROFILE'];
  const usual = join(user.home, 'Documents', isSeven ? 'PowerShell' : 'WindowsPowerShell', name);
  return ask(isSeven ? 'pwsh' : 'powershell', words, user) ?? usual;
}

/** The path that a shell prints last, if the shell is there. */
function ask(shell: string, words: readonly string[], { env }: User): string | undefined {
  const { stdout } = spawnSync(shell, words, { env, encoding: 'utf8', timeout: 10_000, input: '' });
  return absolute((stdout as string | null)?.split(/\r?\n/).at(-2));
}
