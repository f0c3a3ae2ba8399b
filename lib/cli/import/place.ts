import type { Commander } from './commander.js';
import type { IdentifierPool } from './draft.js';

/** One command, as it is being converted. */
export interface Place {
  readonly command: Commander;
  /** Those above it, root first. */
  readonly parents: readonly Commander[];
  /** The names of its class's fields. */
  readonly fields: IdentifierPool;
  /** Whether the program needs `nameStyle: 'verbatim'`. */
  readonly isVerbatim: boolean;
}
