import type { Commander } from './commander.js';
import type { IdentifierPool } from './draft.js';

/** One command, as it is being converted. */
export interface CommandContext {
  readonly command: Commander;
  /** The commands above `command`, root first. */
  readonly parents: readonly Commander[];
  /** The names of the fields of the command's class. */
  readonly fields: IdentifierPool;
  /** Whether the program needs `nameStyle: 'verbatim'`. */
  readonly isVerbatim: boolean;
}
