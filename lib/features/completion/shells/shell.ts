import type { Candidate } from '../../../core/declare/completer.js';
import type { Environment } from '../../../core/declare/config.js';
import type { Completions, Matcher } from '../request.js';

/**
 * The version of the exchange between an installed script and the program. Users keep scripts across upgrades, so a
 * new version must be answered beside this one, never in its place.
 */
export const EXCHANGE = '2';

/** Begins every reply. Scripts ignore what a program has printed before it. */
export function replyMark(version = EXCHANGE): string {
  return `argclass-reply-${version}`;
}

/** What a script has asked, and the means to answer it. No candidate from its functions has a control character. */
export interface ShellRequest {
  /** `ARGCLASS_LINE`. */
  readonly line: string;
  /** The variables that the script has set. */
  readonly variables: Environment;
  /** The program's own environment. */
  readonly env: Environment;
  /** Completes the last of the words that follow the program's name. */
  readonly complete: (line: { readonly words: string[]; readonly isRedirection?: boolean }) => Promise<Completions>;
  /** For a shell that leaves it to the program: what starts with the word or else `matches` it, paths included. */
  readonly matching: (completions: Completions, matches?: Matcher) => Promise<Candidate[]>;
}

/** Answers one shell's script with the lines that follow the reply's mark. */
export type Responder = (request: ShellRequest) => Promise<string[]>;

/** Whether more is to be typed after a candidate, so that no space should follow it. */
export function isUnfinished(value: string): boolean {
  return value.endsWith('/') || value.endsWith('=');
}

export const startsWithoutCase: Matcher = (value, typed) => value.toLowerCase().startsWith(typed.toLowerCase());

/** For PowerShell's `[regex]::Unescape`. On Windows, a program's output is decoded by the console's code page. */
export function inAscii(text: string): string {
  return text.replace(/[^ -~]|\\/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/**
 * Where the program ignores case, a candidate may start with the word in other letters. A shell that does its own
 * matching would drop the candidate, so the shell gets it in the letters that were typed.
 */
export function asTyped({ word, candidates }: Completions): Candidate[] {
  return candidates.map((candidate) => ({ ...candidate, value: word + candidate.value.slice(word.length) }));
}
