import { unicodePattern } from '../../text/unicode-pattern.js';
import type { JsonData } from '../data/json-data.js';
import { byteEncodingsOf, decodingsOf } from './encodings.js';

export const MASK = '***';
/** This many characters in a row give a piece of a secret away. Fewer occur in other texts by chance. */
const PIECE_LENGTH = 6;
/** With more secret text than this, a mask hides whole texts, in place of using up the heap. */
const MOST_CHARACTERS = 100_000;
const ALPHANUMERIC = unicodePattern('[\\p{L}\\p{N}]');

/** Gives a text, or a copy of JSON data, with `***` in place of secrets. Mask before anything is cut or wrapped. */
export interface Mask {
  (text: string): string;
  (data: JsonData): JsonData;
}

/** Calls `found` with the start and the end of each secret in a text. */
type Search = (text: string, found: (start: number, end: number) => void) => void;

/** The mask for what a successful call prints or returns. It hides a whole secret, its encodings and a URL's password. */
export function outputMask(secrets: Iterable<string>): Mask {
  return maskBy(secrets, (forms) => {
    const wanted = new Set(forms.map(withSpaces));
    return (text, found) => {
      const searched = withSpaces(text);
      for (const form of wanted) {
        for (let at = searched.indexOf(form); at >= 0; at = searched.indexOf(form, at + 1)) {
          if (form.length >= PIECE_LENGTH || standsApart(text, at, at + form.length)) found(at, at + form.length);
        }
      }
    };
  });
}

/** The mask for a failure. It also hides pieces, in any letter case, since parsers quote excerpts and `inspect` cuts strings. */
export function failureMask(secrets: Iterable<string>): Mask {
  return maskBy(secrets, (forms) => {
    // `inspect` indents the lines of a cause.
    const lines = forms.flatMap((form) => form.split('\n').filter((line) => ALPHANUMERIC().test(line)));
    const pieces = new Set<string>();
    for (const form of new Set([...forms, ...lines.map((line) => line.trim())].map(folded))) {
      for (let at = Math.max(0, form.length - PIECE_LENGTH); at >= 0; at--)
        pieces.add(form.slice(at, at + PIECE_LENGTH));
    }
    const lengths = new Set(Array.from(pieces, ({ length }) => length));
    return (text, found) => {
      const searched = folded(text);
      for (const length of lengths) {
        for (let at = 0, end = length; end <= text.length; at++, end++) {
          // One or two characters would be found in every other word.
          if (pieces.has(searched.slice(at, end)) && (length > 2 || standsApart(text, at, end))) found(at, end);
        }
      }
    };
  });
}

function maskBy(secrets: Iterable<string>, searchFor: (forms: readonly string[]) => Search): Mask {
  const values = [...secrets].filter((value) => value.trim());
  if (!values.length) return ((data: JsonData) => data) as Mask;
  const isTooMuch = values.reduce((sum, { length }) => sum + length, 0) > MOST_CHARACTERS;
  const search: Search = isTooMuch ? (text, found) => found(0, text.length) : searchFor(values.flatMap(formsOf));
  // One message may be given for each of a million words.
  let latest = { text: '', masked: '' };
  const mask = (text: string): string =>
    (latest = latest.text === text ? latest : { text, masked: maskedText(text, search) }).masked;
  return ((data: JsonData) => maskedData(data, mask)) as Mask;
}

/** A secret, a URL's password in it, and the spellings of both that undoing a text's escapes does not lead back to. */
function formsOf(secret: string): string[] {
  const password = /:\/\/[^/:]*:([^/]+)@/.exec(secret)?.[1];
  // `URL` escapes some characters and leaves a `%` alone, so a value's own escapes are undone along with the text's.
  const spellingsOf = (value: string): string[] =>
    value.includes('%') ? Array.from(decodingsOf(value), ({ text }) => text) : [value];
  return [...new Set([secret, password ?? ''].flatMap(spellingsOf))]
    .flatMap((value) => [value.trim(), ...(value.length < PIECE_LENGTH ? [] : byteEncodingsOf(value))])
    .filter(Boolean);
}

function maskedText(original: string, search: Search): string {
  const hidden = new Uint8Array(original.length + 1);
  // A mask takes both halves of a surrogate pair.
  const splitsPair = (at: number): number => Number((original.codePointAt(at - 1) ?? 0) > 0xffff);
  for (const { text, originalAt } of decodingsOf(original)) {
    search(text, (start, end) => {
      const [from, to] = [originalAt(start), originalAt(end)];
      hidden.fill(1, from - splitsPair(from), to + splitsPair(to));
    });
  }
  const shown: string[] = [];
  let from = 0;
  for (let to = hidden.indexOf(1); to >= 0; to = hidden.indexOf(1, from)) {
    shown.push(original.slice(from, to));
    from = hidden.indexOf(0, to);
  }
  return [...shown, original.slice(from)].join(MASK);
}

/** A number is masked as a whole or not at all. A masked key that is taken gets a count, so that no entry is lost. */
function maskedData(data: JsonData, mask: (text: string) => string): JsonData {
  if (typeof data === 'string') return mask(data);
  if (typeof data === 'number') return mask(String(data)) === MASK ? MASK : data;
  if (typeof data !== 'object' || !data) return data;
  if (Array.isArray(data)) return data.map((item) => maskedData(item, mask));
  const taken = new Set(Object.keys(data));
  let count = 1;
  const keyFor = (key: string): string => {
    const masked = mask(key);
    let free = masked;
    while (masked !== key && taken.has(free)) free = `${masked} (${++count})`;
    taken.add(free);
    return free;
  };
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [keyFor(key), maskedData(item, mask)]));
}

function standsApart(text: string, start: number, end: number): boolean {
  return !ALPHANUMERIC().test(text.charAt(start - 1) + text.charAt(end));
}

/** A web form writes a space as `+`. */
function withSpaces(text: string): string {
  return text.replaceAll('+', ' ');
}

/** The text in lower case, with every character in its place: `İ` would become two, and `Σ` one of two letters. */
function folded(text: string): string {
  return withSpaces(text).replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');
}

/** Whether a text has five characters in a row of a value, which is one fewer than `failureMask` looks for. */
export function sharesRun(text: string, value: string): boolean {
  const length = PIECE_LENGTH - 1;
  const searched = folded(value);
  const lower = folded(text);
  for (let at = 0; at + length <= lower.length; at++) if (searched.includes(lower.slice(at, at + length))) return true;
  return false;
}
