import type { Awaitable } from '../../../core/declare/result.js';
import type { CommandModel } from '../../../core/model/command-model.js';

/** What a script is made for. */
export interface ScriptTarget {
  /** The command to complete. It has only characters that need no quoting. */
  readonly name: string;
  /** A name for the script's function. */
  readonly identifier: string;
  /** The words that start a separate completer. Without them, the script asks the command as it was typed. */
  readonly completer?: readonly string[] | undefined;
  /** The program's own model. */
  readonly root: CommandModel;
}

/** How completion is turned on in one shell. */
export interface Script {
  text(target: ScriptTarget): Awaitable<string>;
}

/** A program may print a banner too, so the start-up lines run only what is between `BEGIN` and `END`. */
const BEGIN = '# argclass begin';
export const END = '# argclass end';

/** The title comes first, so that a banner without a line break runs into that. */
export function framed(shell: string, name: string, body: string): string {
  return `# ${shell} completion for ${name}\n${BEGIN}\n${body}\n${END}\n`;
}

/** A regular expression for a word that bash and zsh can expand without running anything: it has only plain variables. */
export const SAFE_TO_EXPAND = '^([^$`()<>;&|]|[$][A-Za-z_]|[$][{][A-Za-z0-9_]+[}])*$';
