import { isAddress } from './address.js';

/** Control characters, and the invisible ones that reorder or hide text. Joiners stay, since emoji need them. */
const UNSAFE = /[\0-\x1f\x7f-\x9f\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g;
const NAMED_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const LONGEST_QUOTED = 200;
/** No system has a longer path. */
const LONGEST_ADDRESS = 4096;

/** Styles (SGR) and hyperlinks (OSC 8): the only escape sequences that an author's text may keep. */
export const STYLE_CODE = /\x1b\[[\d;:]*m|\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)/g;

/** Shows control characters as escapes, so that a terminal cannot act on them. */
export function escapeControls(text: string): string {
  return text.replace(UNSAFE, (unsafe) => NAMED_ESCAPES[unsafe] ?? unicodeEscape(unsafe));
}

/** One UTF-16 unit as JSON and YAML escape it: `\u001b`. */
export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function stripStyles(text: string): string {
  return text.replace(STYLE_CODE, '');
}

/** An author's text made safe to print: line breaks and tabs stay, and styles stay if `styled`. */
export function printable(text: string, styled: boolean): string {
  const clean = (part: string): string => part.replaceAll('\r\n', '\n').replace(/[^\n\t]+/g, escapeControls);
  if (!styled) return clean(stripStyles(text));
  const codes = text.match(STYLE_CODE) ?? [];
  return text
    .split(STYLE_CODE)
    .map((part, at) => clean(part) + (codes[at] ?? ''))
    .join('');
}

export function clip(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest).replace(/[\ud800-\udbff]$/, '')}...` : text;
}

/** Cuts a text that is too long to be worth showing whole. A text with a URL or a path may be longer. */
export function shorten(text: string, longest = LONGEST_QUOTED): string {
  return clip(text, text.length > longest && isAddress(text) ? longest + LONGEST_ADDRESS : longest);
}

/** A user's text in double quotes, safe to print. */
export function quote(text: string): string {
  return escapeControls(JSON.stringify(shorten(text)));
}

/** A word as one would type it in a POSIX shell. */
export function shellWord(word: string): string {
  return /^[\w@%+=:,./\u00a1-\uffff-]+$/.test(word) ? word : singleQuoted(word);
}

export function singleQuoted(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}
