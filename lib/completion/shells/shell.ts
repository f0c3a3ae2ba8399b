import type { Candidate } from '../../declare/completer.js';
import type { Environment } from '../../declare/config.js';
import type { Completions } from '../request.js';
import type { Escapable, ShellLine } from '../shell-line.js';

/**
 * The version of the exchange between an installed script and the program. Users keep scripts across upgrades, so a
 * new version must be answered beside this one, never in its place.
 */
export const EXCHANGE = '1';
/** Begins every reply. Scripts ignore what a program has printed before it. */
export const REPLY_MARK = `argclass-reply-${EXCHANGE}`;

/** What a script is made for. */
export interface ScriptTarget {
  /** The command to complete. It has only characters that need no quoting. */
  readonly name: string;
  /** A name for the script's function. */
  readonly identifier: string;
  /** The words that start a separate completer. Without them, the script asks the command as it was typed. */
  readonly completer: readonly string[] | undefined;
}

export interface Answer {
  readonly line: ShellLine;
  readonly completions: Completions;
  /** With the paths, unless the shell lists those itself. None has a control character. */
  readonly candidates: readonly Candidate[];
  /** The variables that the script has set. */
  readonly request: Environment;
}

/** All that differs between shells. */
export interface Shell {
  /** Takes apart the line that the script has sent. */
  split(line: string, env: Environment): ShellLine;
  readonly listsPaths?: boolean;
  /** The line for the start-up file, and that file. `print` is the command that prints the script. */
  setup(print: string): { readonly line: string; readonly file: string };
  script(target: ScriptTarget): string;
  /** The lines that follow the reply's mark. */
  reply(answer: Answer): string[];
}

export const POSIX: Escapable = { '"': '"\\$`\n', "'": '' };

/** Whether more is to be typed after a candidate, so that no space should follow it. */
export function isUnfinished(value: string): boolean {
  return value.endsWith('/') || value.endsWith('=');
}
