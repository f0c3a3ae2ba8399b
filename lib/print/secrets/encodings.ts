import { STYLE_CODE } from '../../text/escape.js';

/** A URL in JSON in an error's property is escaped three times. */
const MOST_DECODINGS = 3;
/** The escapes of URLs; those of JSON and JavaScript, with `inspect`'s break after a line; and styles. */
const ESCAPES = [
  /%[0-7][\da-f]|(?:%[89a-f][\da-f])+/gi,
  /\\(?:u[\da-f]{4}|x[\da-f]{2}|n['"`] \+\n *['"`]|[^])/gi,
  STYLE_CODE,
];
const CONTROLS: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** A text with some of its escapes undone. */
export interface Decoding {
  readonly text: string;
  /** Where a character of `text`, or its end, was in the original. */
  originalAt(at: number): number;
}

/** The text, and then the text with its escapes undone in every order. One at a time, since it may be huge. */
export function* decodingsOf(text: string, originalAt = (at: number) => at, depth = 0): Iterable<Decoding> {
  yield { text, originalAt };
  for (const escapes of depth < MOST_DECODINGS ? ESCAPES : []) {
    if (text.search(escapes) < 0) continue;
    const places = new Uint32Array(text.length + 1);
    let [read, written] = [0, 0];
    const plain = text.replace(escapes, (escape, at: number) => {
      const meaning = meaningOf(escape);
      while (read < at) places[written++] = read++;
      for (let count = meaning.length; count--;) places[written++] = at;
      read += escape.length;
      return meaning;
    });
    while (read <= text.length) places[written++] = read++;
    yield* decodingsOf(plain, (at) => originalAt(places[at] as number), depth + 1);
  }
}

function meaningOf(escape: string): string {
  if (escape.startsWith('%')) {
    if (escape.length === 3 && escape < '%8') return decodeURIComponent(escape);
    const pairs = escape.split('%').slice(1);
    return new TextDecoder().decode(Uint8Array.from(pairs, (pair) => parseInt(pair, 16)));
  }
  if (!escape.startsWith('\\')) return '';
  const letter = escape.charAt(1);
  return /^..[\da-f]/i.test(escape) ? String.fromCharCode(parseInt(escape.slice(2), 16)) : (CONTROLS[letter] ?? letter);
}

/** The spellings of a value's bytes in hex and base64. */
export function byteEncodingsOf(value: string): string[] {
  const bytes = Array.from(new TextEncoder().encode(value));
  const pairs = bytes.map((byte) => byte.toString(16).padStart(2, '0'));
  const hex = [pairs.join(''), pairs.join(' ')].flatMap((form) => [form, form.toUpperCase()]);
  const binary = bytes.map((byte) => String.fromCharCode(byte)).join('');
  // Base64 spells a value in three ways, by what stands before it: `user:` does in an Authorization header.
  const base64 = ['', ' ', '  '].flatMap((before) => {
    const form = btoa(before + binary).slice(before ? before.length + 1 : 0);
    // The digit before any padding depends on the bytes that follow.
    return [form, form.replace(/=+$/, ''), form.replace(/.=+$/, '')];
  });
  return [...hex, ...base64, ...base64.map((form) => form.replaceAll('+', '-').replaceAll('/', '_'))];
}
