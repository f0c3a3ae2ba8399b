import { CliError } from '../../../core/declare/cli-error.js';
import type { Config } from '../../../core/declare/config.js';
import type { Awaitable } from '../../../core/declare/result.js';
import { loadMessages } from '../../../messages/on-demand.js';
import { quote } from '../../../text/escape.js';
import { unicodePattern } from '../../../text/unicode-pattern.js';
import type { ShellName } from '../shells/index.js';
import { bash } from './bash.js';
import { fish } from './fish.js';
import { nushell } from './nushell.js';
import { powershell } from './powershell.js';
import type { Script, ScriptTarget } from './script.js';
import { tcsh } from './tcsh.js';
import { zsh } from './zsh.js';

const SCRIPTS: Readonly<Record<ShellName, Script>> = { bash, zsh, fish, tcsh, powershell, nushell };
export const SHELL_NAMES = Object.keys(SCRIPTS) as ShellName[];
const COMMAND_NAME = unicodePattern('^[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.+-]*$');

/** The script that turns completion on for a command. */
export function scriptFor(shell: string, target: Omit<ScriptTarget, 'identifier'>, config: Config): Awaitable<string> {
  const { name } = target;
  if (!Object.hasOwn(SCRIPTS, shell)) {
    return loadMessages(config).then(({ unknownShell, anyOf }) => {
      throw new CliError(unknownShell({ shell: quote(shell), shells: anyOf({ items: SHELL_NAMES }) }));
    });
  }
  // The name stands where no quoting is possible, such as zsh's #compdef line.
  if (!COMMAND_NAME().test(name)) {
    return loadMessages(config).then(({ uncompletableName, uncompletableNameHint }) => {
      throw new CliError(uncompletableName({ name: quote(name) }), { hint: uncompletableNameHint });
    });
  }
  const identifier = `_argclass_${name.replace(/[^a-z\d]/gi, (other) => `_${other.charCodeAt(0).toString(16)}_`)}`;
  return SCRIPTS[shell as ShellName].text({ ...target, identifier });
}
