import type { Environment } from '../../core/declare/config.js';

export type Quote = '"' | "'";

/** How the lines of bash, zsh and fish differ. */
export interface ShellDialect {
  /** The characters that a backslash escapes inside each kind of quotes. */
  readonly escapable: Readonly<Record<Quote, string>>;
  /** The characters that begin a substitution. */
  readonly openers: string;
  /** Whether `$'…'` is a string with escapes, and `${…}` one piece of a word. */
  readonly hasDollarForms: boolean;
}

export const POSIX: ShellDialect = { escapable: { '"': '"\\$`\n', "'": '' }, openers: '(`', hasDollarForms: true };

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
 * Splits a line into words. Nothing in the line is ever run: a substitution stays the text that it is. `$NAME` is looked up
 * in `env`, which suits only a shell that is told how to extend the word, not what to replace it with.
 */
export function splitLine(line: string, dialect: ShellDialect, env: Environment = {}): ShellLine {
  const { escapable, hasDollarForms } = dialect;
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
    const escaped = hasDollarForms && char === '$' && !quote && /^\$'((?:\\.|[^'\\])*)'/s.exec(line.slice(at));
    if (char === '\\' && (quote ? escapable[quote] && escapable[quote].includes(next) : true)) {
      endsInEscape = !next;
      if (next !== '\n') add(next);
      at++;
    } else if (variable && typeof value === 'string') {
      add(value);
      at += variable[0].length - 1;
    } else if (escaped) {
      add(unescaped(escaped[1] ?? ''));
      at += escaped[0].length - 1;
    } else if (opensSubstitution(line, at, quote, dialect)) {
      const end = closerOf(line, at, dialect);
      add(line.slice(at, end + 1));
      at = end;
    } else if (char === quote) {
      quote = undefined;
    } else if (quote) {
      add(char);
    } else if (char === '"' || char === "'") {
      quote = char;
      add('');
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

/** The text of `$'…'`. The rarer escapes stay as they are. */
function unescaped(text: string): string {
  return text.replace(/\\([nt\\'"])/g, (_, char: string) => (char === 'n' ? '\n' : char === 't' ? '\t' : char));
}

function opensSubstitution(line: string, at: number, quote: Quote | undefined, dialect: ShellDialect): boolean {
  if (quote === "'") return false;
  if (line[at] === '$') return line[at + 1] === '(' || (dialect.hasDollarForms && line[at + 1] === '{');
  return dialect.openers.includes(line.charAt(at)) && !(quote && line[at] === '(');
}

/** Where a substitution ends, or else the line does. A substitution has quotes of its own, and may hold others. */
function closerOf(line: string, start: number, dialect: ShellDialect): number {
  const awaited: string[] = [];
  for (let at = start; at < line.length; at++) {
    const char = line.charAt(at);
    const closer = awaited.at(-1);
    const quote = closer === '"' || closer === "'" ? closer : undefined;
    if (char === closer) awaited.pop();
    else if (char === '\\' && (!quote || dialect.escapable[quote])) at++;
    else if (closer === '`') continue;
    else if (opensSubstitution(line, at, quote, dialect)) {
      if (char === '$') at++;
      awaited.push(line[at] === '(' ? ')' : line[at] === '{' ? '}' : '`');
    } else if (!quote && (char === '"' || char === "'")) awaited.push(char);
    if (!awaited.length) return at;
  }
  return line.length;
}
