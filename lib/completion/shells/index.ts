import { CliError } from '../../declare/cli-error.js';
import { quote } from '../../text/escape.js';
import { series } from '../../text/phrases.js';
import { bash } from './bash.js';
import { fish } from './fish.js';
import type { Shell } from './shell.js';
import { tcsh } from './tcsh.js';
import { zsh } from './zsh.js';

/** The shells that argclass completes in. */
export type ShellName = 'bash' | 'zsh' | 'fish' | 'tcsh';

export const SHELLS: ReadonlyMap<string, Shell> = new Map(
  Object.entries({ bash, zsh, fish, tcsh } satisfies Record<ShellName, Shell>),
);

/** The script that turns completion on for a command. */
export function scriptFor(shellName: string, name: string, completer?: readonly string[]): string {
  const shell = SHELLS.get(shellName);
  if (!shell)
    throw new CliError(`Cannot complete in ${quote(shellName)}: expected ${series([...SHELLS.keys()], 'or')}`);
  // The name stands where no quoting is possible, such as zsh's #compdef line.
  if (!/^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.+-]*$/u.test(name)) {
    throw new CliError(`Cannot complete a command named ${quote(name)}`, {
      hint: 'The name must start with a letter, a digit or "_", and may also contain ".", "+" and "-".',
    });
  }
  const identifier = `_argclass_${name.replace(/[^a-z\d]/gi, (other) => `_${other.charCodeAt(0).toString(16)}_`)}`;
  return shell.script({ name, identifier, completer });
}
