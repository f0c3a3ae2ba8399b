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
    /** The files that it may have read at an earlier installation. */
    readonly others?: readonly string[];
    /** The script's path, as a word of the shell. */
    readonly path: string;
    /** The command that loads a script, and does nothing once the script is gone. */
    readonly commandFor: (path: string) => string;
  };
  /** PowerShell's execution policy, if that keeps it from reading the start-up file. */
  readonly blockingPolicy?: string | undefined;
}

const PROFILE = 'Microsoft.PowerShell_profile.ps1';

export const PLACES: Readonly<Record<ShellName, (name: string, user: User) => Places>> = {
  // bash-completion loads this directory, but nothing tells whether the user's bash loads bash-completion.
  bash(name, user) {
    const own = absolute(user.env.BASH_COMPLETION_USER_DIR?.split(':')[0]);
    const script = join(own ?? join(dataHome(user), 'bash-completion'), 'completions', name);
    const path = fromHome(script, user, singleQuoted);
    if (process.platform !== 'darwin')
      return { script, startUp: { file: join(user.home, '.bashrc'), path, commandFor: sourcing } };
    // A terminal of macOS starts a login shell, and other shells read .profile too.
    const files = firstOf(user, ['.bash_profile', '.bash_login', '.profile']);
    const commandFor = (word: string): string => `if [ -n "\${BASH-}" ]; then ${sourcing(word)}; fi`;
    return { script, startUp: { ...files, path, commandFor } };
  },

  zsh(name, user) {
    const script = ownScript(`${name}.zsh`, user);
    // Where .zshenv sets the variable, it need not export it.
    const asked = (): string | undefined =>
      existsSync(join(user.home, '.zshenv'))
        ? absolute(linesFrom('zsh', ['-c', 'print; print -r -- $ZDOTDIR'], user.env).at(-1))
        : undefined;
    const file = join(absolute(user.env.ZDOTDIR) ?? asked() ?? user.home, '.zshrc');
    return { script, startUp: { file, path: fromHome(script, user, singleQuoted), commandFor: sourcing } };
  },

  fish: (name, user) => ({ script: join(configHome(user), 'fish', 'completions', `${name}.fish`) }),

  // A new .tcshrc would hide .cshrc, which csh reads too.
  tcsh(name, user) {
    const script = ownScript(`${name}.tcsh`, user);
    const path = fromHome(script, user, quotedForTcsh);
    const commandFor = (word: string): string => `if ( $?tcsh && -f ${word} ) source ${word}`;
    return { script, startUp: { ...firstOf(user, ['.tcshrc', '.cshrc']), path, commandFor } };
  },

  powershell(name, user) {
    const script = ownScript(`${name}.ps1`, user);
    const inHome = belowHome(script, user);
    const path = inHome ? `(Join-Path $HOME ${quotedForPowerShell(inHome)})` : quotedForPowerShell(script);
    const commandFor = (word: string): string => `if (Test-Path -LiteralPath ${word}) { . ${word} }`;
    const { file, policy } =
      process.platform === 'win32' ? windowsProfile(user) : { file: join(configHome(user), 'powershell', PROFILE) };
    const blockingPolicy = ['Restricted', 'AllSigned'].find((blocking) => blocking === policy);
    return { script, startUp: { file, path, commandFor }, blockingPolicy };
  },

  nushell(name, user) {
    const native: Partial<Record<string, string>> = {
      darwin: join(user.home, 'Library', 'Application Support'),
      win32: absolute(user.env.APPDATA) ?? join(user.home, 'AppData', 'Roaming'),
    };
    return { script: join(dataHome(user, native[process.platform]), 'nushell', 'vendor', 'autoload', `${name}.nu`) };
  },
};

/** The value of a variable that names a directory, in which a relative path counts as none. */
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

function sourcing(path: string): string {
  return `if [ -f ${path} ]; then . ${path}; fi`;
}

/** Asks PowerShell for its policy and `$PROFILE`, which is among the user's documents, wherever those have been moved. */
function windowsProfile({ home, env }: User): { file: string; policy: string | undefined } {
  // Only PowerShell 7 puts this folder into the variable, and it takes it out again to start Windows PowerShell.
  const modulesOfSeven = `${env.ProgramW6432 ?? env.ProgramFiles ?? 'C:\\Program Files'}\\PowerShell\\Modules`;
  const isSeven = env.PSModulePath?.toLowerCase()
    .split(/\\?(?:;|$)/)
    .includes(modulesOfSeven.toLowerCase());
  // The policy of this one session is passed on in a variable, and a new session would not have it.
  const lasting = Object.entries(env).filter(([name]) => name.toLowerCase() !== 'psexecutionpolicypreference');
  const script = '[Console]::OutputEncoding = [Text.UTF8Encoding]::new(); Get-ExecutionPolicy; $PROFILE';
  const lines = linesFrom(
    isSeven ? 'pwsh' : 'powershell',
    ['-NoProfile', '-Command', script],
    Object.fromEntries(lasting),
  );
  const usual = join(home, 'Documents', isSeven ? 'PowerShell' : 'WindowsPowerShell', PROFILE);
  return { file: absolute(lines.at(-1)) ?? usual, policy: lines.at(-2) };
}

/** The lines that a shell prints. There are none if it is not installed. */
function linesFrom(shell: string, words: readonly string[], env: Environment): string[] {
  const { stdout } = spawnSync(shell, words, { env, encoding: 'utf8', timeout: 10_000, input: '' });
  return (stdout as string | null)?.split(/\r?\n/).slice(0, -1) ?? [];
}
