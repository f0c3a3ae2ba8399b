import { STYLE_CODE } from '../../text/escape.js';
import { unicodePattern } from '../../text/unicode-pattern.js';

export const MASK = '***';
/** So many characters in a row give a part of a secret away. Parsers quote excerpts, and `inspect` cuts strings. */
const TELLING_RUN = 6;
/** A value this short is found only where it stands apart, or it would be found in every other word. */
const LONGEST_COMMON = 2;
/** With more secret text than this, a mask hides whole texts, in place of using up the heap. */
const MOST_CHARACTERS = 100_000;
/** A URL in JSON in an error's property is escaped three times. */
const MOST_DECODINGS = 3;

/** Those of a URL, those of JSON and JavaScript, and styles. Each sort is undone apart from the others. */
const ESCAPES = [/%[0-7][\da-f]|(?:%[89a-f][\da-f])+/gi, /\\(?:u[\da-f]{4}|x[\da-f]{2}|[^])/gi, STYLE_CODE];
const CONTROLS: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const ALPHANUMERIC = unicodePattern('[\\p{L}\\p{N}]');
const FOLDED = unicodePattern('[\\p{Lu}+]', 'g');

/** A text with some of its escapes undone. `offsets` has the original place of each character, and of the end. */
interface View {
  readonly text: string;
  readonly offsets: readonly number[];
}

/** Makes a function that replaces these values, their telling parts and their encoded forms with `***`. */
export function maskOf(values: Iterable<string>): (text: string) => string {
  const runs = new Set<string>();
  const lengths = new Set<number>();
  let characters = 0;
  for (const value of values) {
    if ((characters += value.length) > MOST_CHARACTERS) return () => MASK;
    for (const form of formsOf(value).map(folded)) {
      const length = Math.min(form.length, TELLING_RUN);
      if (length) lengths.add(length);
      for (let at = 0; length && at + length <= form.length; at++) runs.add(form.slice(at, at + length));
    }
  }
  if (!runs.size) return (text) => text;

  // The same message may be given for each of a million words.
  let latest = { original: '', masked: '' };
  return (original) => (latest = latest.original === original ? latest : { original, masked: masked(original) }).masked;

  function masked(original: string): string {
    const hidden = new Uint8Array(original.length);
    for (const { text, offsets } of viewsOf(original)) {
      const searched = folded(text);
      for (const length of lengths) {
        for (let at = 0, end = length; end <= text.length; at++, end++) {
          if (!runs.has(searched.slice(at, end))) continue;
          const standsApart = !ALPHANUMERIC().test(text.charAt(at - 1) + text.charAt(end));
          if (length > LONGEST_COMMON || standsApart) hidden.fill(1, offsets[at], offsets[end]);
        }
      }
    }
    return original.replace(/[^]/g, (char, at: number) => (!hidden[at] ? char : hidden[at - 1] ? '' : MASK));
  }
}

/** The same in any letter case, and with a space written as `+`. Every character keeps its place. */
function folded(text: string): string {
  return text.replace(FOLDED(), (char) => {
    const lower = char === '+' ? ' ' : char.toLowerCase();
    return lower.length === char.length ? lower : char;
  });
}

/** The value, and those forms of it that undoing a text's escapes does not lead back to. */
function formsOf(value: string): string[] {
  // `inspect` indents the lines of a cause, and quotes those of a string one by one.
  const lines = value.includes('\n') ? value.split('\n').filter((line) => ALPHANUMERIC().test(line)) : [];
  const forms = [value.trim(), ...lines.map((line) => line.trim()), /:\/\/[^/:]*:([^/]+)@/.exec(value)?.[1] ?? ''];
  // `URL` escapes some characters and leaves a `%` alone, so the value's own escapes are undone along with those.
  if (value.includes('%')) for (const { text } of viewsOf(value)) forms.push(text.trim());
  if (value.length < TELLING_RUN) return forms;
  const bytes = Array.from(new TextEncoder().encode(value));
  const hex = bytes.map((byte) => byte.toString(16).padStart(2, '0'));
  const binary = bytes.map((byte) => String.fromCharCode(byte)).join('');
  // Base64 spells a value in three ways, by what stands before it: `user:` does in an Authorization header.
  const base64 = ['', ' ', '  '].map((before) => btoa(before + binary).slice(before ? before.length + 1 : 0));
  const urlSafe = base64
    .filter((form) => /[+/]/.test(form))
    .map((form) => form.replaceAll('+', '-').replaceAll('/', '_'));
  return [...forms, hex.join(''), hex.join(' '), ...base64, ...urlSafe];
}

function viewsOf(original: string): Iterable<View> {
  const first = { text: original, offsets: Array.from({ length: original.length + 1 }, (_, at) => at) };
  const views = new Map<string, View>([[original, first]]);
  for (let round = 0; round < MOST_DECODINGS; round++) {
    for (const view of [...views.values()]) {
      for (const escapes of ESCAPES.filter((sort) => view.text.search(sort) >= 0)) {
        const next = decoded(view, escapes);
        views.set(next.text, next);
      }
    }
  }
  return views.values();
}

function decoded({ text, offsets }: View, escapes: RegExp): View {
  const places: number[] = [];
  let copied = 0;
  const copyTo = (end: number): void => {
    while (copied < end) places.push(offsets[copied++] as number);
  };
  const plain = text.replace(escapes, (escape, at: number) => {
    const meaning = meaningOf(escape);
    copyTo(at);
    for (let count = meaning.length; count--;) places.push(offsets[at] as number);
    copied += escape.length;
    return meaning;
  });
  copyTo(text.length + 1);
  return { text: plain, offsets: places };
}

function meaningOf(escape: string): string {
  if (escape.startsWith('%')) {
    const pairs = escape.split('%').slice(1);
    return new TextDecoder().decode(Uint8Array.from(pairs, (pair) => parseInt(pair, 16)));
  }
  if (!escape.startsWith('\\')) return '';
  const rest = escape.slice(1);
  return rest.length > 1 ? String.fromCharCode(parseInt(rest.slice(1), 16)) : (CONTROLS[rest] ?? rest);
}

/** Whether a text has a few characters in a row of a value: fewer than a mask looks for. */
export function sharesRun(text: string, value: string): boolean {
  const length = TELLING_RUN - 1;
  const searched = folded(value);
  const lower = folded(text);
  for (let at = 0; at + length <= lower.length; at++) if (searched.includes(lower.slice(at, at + length))) return true;
  return false;
}
