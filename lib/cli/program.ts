import { positional } from 'argclass';
import type { CliDescription } from 'argclass/docs';
import type { Messages } from 'argclass/messages';

/** The argument that names a program. A descriptor is immutable, so commands can share it. */
export const programModule = positional
  .string()
  .complete('file')
  .describe('The file that exports the program, or file#Name to choose an export. Its top-level code runs');

/** A program's interface, and its own wording of argclass's texts. */
export interface Described {
  readonly description: CliDescription;
  readonly messages: Partial<Messages> | undefined;
}
