import { bash } from './bash.js';
import { fish } from './fish.js';
import { nushell } from './nushell.js';
import { powershell } from './powershell.js';
import type { Responder } from './shell.js';
import { tcsh } from './tcsh.js';
import { zsh } from './zsh.js';

/** The shells that argclass completes in. */
export type ShellName = 'bash' | 'zsh' | 'fish' | 'tcsh' | 'powershell' | 'nushell';

export const SHELLS: Readonly<Record<ShellName, Responder>> = { bash, zsh, fish, tcsh, powershell, nushell };
