import { CliError } from '../../../core/declare/cli-error.js';
import type { Environment } from '../../../core/declare/config.js';
import type { Messages } from '../../../messages/english.js';
import { quote } from '../../../text/escape.js';
import { SHELL_NAMES } from '../scripts/index.js';
import type { ShellName } from '../shells/index.js';
import { absolute, type User } from './places.js';

const EXECUTABLES: ReadonlyMap<string, ShellName> = new Map([
  ...SHELL_NAMES.map((name) => [name, name] as const),
  ['pwsh', 'powershell'],
  ['nu', 'nushell'],
]);

/** The login shell. Windows has no such variable, and of its own shells only PowerShell completes. */
export function shellOf({ SHELL: path }: Environment, messages: Messages): ShellName {
  if (!path && process.platform === 'win32') return 'powershell';
  // A version or an extension may follow the name: zsh-5.9, bash.exe.
  const [, name = ''] = /(?:^|[/\\])([a-z]+)(?:[-.\d][^/\\]*)?$/.exec(path ?? '') ?? [];
  const shell = EXECUTABLES.get(name);
  if (shell) return shell;
  throw noShellNamed(messages, path ? messages.unsupportedShell({ shell: quote(path) }) : undefined);
}

export function noShellNamed(messages: Messages, message = messages.noShell): CliError {
  return new CliError(message, { hint: messages.nameShell({ shells: messages.anyOf({ items: SHELL_NAMES }) }) });
}

/** Only the run's own variables count, so that a test which gives none cannot change a real home. */
export function userOf(shell: ShellName, env: Environment, messages: Messages): User {
  const profile = process.platform === 'win32' ? absolute(env.USERPROFILE) : undefined;
  // On Windows, only the shells that come from Unix go by HOME.
  const home = (['powershell', 'nushell'].includes(shell) ? profile : undefined) ?? absolute(env.HOME) ?? profile;
  if (!home) throw new CliError(messages.noHome, { hint: messages.noHomeHint });
  return { home, env };
}
