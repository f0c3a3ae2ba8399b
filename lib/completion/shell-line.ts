import type { Environment } from '../declare/config.js';

export type Quote = '"' | "'";

/** How the lines of bash, zsh and fish differ. */
export interface Dialect {
  /** The characters that a backslash escapes inside each kind of quotes. */
  readonly escapable: Readonly<Record<Quote, string>>;
  /** The characters that begin a substitution. */
  readonly openers: string;
}

export const POSIX: Dialect = { escapable: { '"': '"\\$`\n', "'": '' }, openers: '(`' };

/** The text of a command up to the cursor, as the program would receive it. */
export interface ShellLine {
  /** Without the program's name. The last is the word at the cursor. */
  readonly words: string[];
  /** The word at the cursor as it was typed. */
  readonly typed: string;
  /** The quote that is still open at the cursor. */
  readonly quote: Quote | undefined;
  /** Whether the text ends in a backslash that has yet to escape something. */
  readonly endsInEscape: boolean;
  /** Whether the word at the cursor is the file of a redirection, and so not the program's. */
  readonly isRedirection: boolean;
}

/**
 * Splits a line into words. Nothing in it is ever run: a substitution stays the text that it is. `$NAME` is looked up
 * in `env`, which suits only a shell that is told how to extend the word, not what to replace it with.
 */
export function splitLine(line: string, { escapable, openers }: Dialect, env: Environment = {}): ShellLine {
  let words: string[] = [];
  let word: string | undefined;
  let start = 0;
  let quote: Quote | undefined;
  let endsInEscape = false;
  let isRedirection = false;
  const add = (text: string): void => void (word = (word ?? '') + text);
  const endWord = (): void => {
    if (word === undefined) return;
    // Leading `NAME=value` words set variables.
    if (!isRedirection && (words.length || !/^\w+=/.test(word))) words.push(word);
    word = undefined;
    isRedirection = false;
  };

  for (let at = 0; at < line.length; at++) {
    if (word === undefined) start = at;
    const char = line.charAt(at);
    const next = line.charAt(at + 1);
    const variable = char === '$' && quote !== "'" && /^\$(?:(\w+)|\{(\w+)\})/.exec(line.slice(at));
    const value = variable ? env[variable[1] ?? variable[2] ?? ''] : undefined;
    if (char === '\\' && (quote ? escapable[quote] && escapable[quote].includes(next) : true)) {
      endsInEscape = !next;
      if (next !== '\n') add(next);
      at++;
    } else if (variable && typeof value === 'string') {
      add(value);
      at += variable[0].length - 1;
    } else if (char === quote) {
      quote = undefined;
    } else if (quote) {
      add(char);
    } else if (char === '"' || char === "'") {
      quote = char;
      add('');
    } else if (openers.includes(char)) {
      const end = closerOf(line, at);
      add(line.slice(at, end + 1));
      at = end;
    } else if ((char === '<' || char === '>') && next !== '(') {
      if (/^\d+$/.test(word ?? '')) word = undefined;
      endWord();
      isRedirection = true;
      if (next === '&' || next === '|') at++;
    } else if (';|&'.includes(char) && next !== '>') {
      [words, word, isRedirection] = [[], undefined, false];
    } else if (' \t\n&'.includes(char)) {
      endWord();
    } else {
      add(char);
    }
  }
  const typed = word === undefined ? '' : line.slice(start);
  return { words: [...words.slice(1), word ?? ''], typed, quote, endsInEscape, isRedirection };
}

/** Where a substitution ends, or else the line does. */
function closerOf(line: string, start: number): number {
  let depth = 0;
  for (let at = start; at < line.length; at++) {
    if (line[start] === '`' ? at > start && line[at] === '`' : line[at] === ')' && --depth === 0) return at;
    if (line[at] === '(') depth++;
  }
  return line.length;
}
