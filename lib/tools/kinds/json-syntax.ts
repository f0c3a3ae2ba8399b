import { phrase, type Phrase } from '../../messages/phrase.js';

// The message of `JSON.parse` differs between engines, often lacks a position, and quotes text that may be a secret.

const BLANKS = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[Ee][+-]?\d+)?/y;
const PIECE_OF_STRING = /[^"\\\0-\x1f]+|\\["\\/bfnrt]|\\u[\dA-Fa-f]{4}/y;

/** Where a text that `JSON.parse` has refused stops being JSON, and why. */
export function mistakeInJson(text: string): Phrase {
  const cursor = new Cursor(text);
  const reason = readToMistake(cursor);
  const lines = text.slice(0, cursor.at).split('\n');
  return phrase('placeInFile', { line: lines.length, column: (lines.at(-1) as string).length + 1, reason });
}

class Cursor {
  at = 0;

  constructor(readonly text: string) {}

  pass(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const isThere = pattern.test(this.text);
    if (isThere) this.at = pattern.lastIndex;
    return isThere;
  }

  /** Passes blanks, and then this sign if it is next. */
  take(sign: string): boolean {
    this.pass(BLANKS);
    const isThere = this.text[this.at] === sign;
    if (isThere) this.at++;
    return isThere;
  }
}

function readToMistake(cursor: Cursor): Phrase {
  const closers: string[] = [];
  for (;;) {
    const inKey = closers.at(-1) === '}' && readKey(cursor);
    if (inKey) return inKey;

    const closer = cursor.take('{') ? '}' : cursor.take('[') && ']';
    if (closer && !cursor.take(closer)) {
      closers.push(closer);
      continue;
    }
    const inValue = !closer && readSingleValue(cursor);
    if (inValue) return inValue;

    while (closers.length && cursor.take(closers.at(-1) as string)) closers.pop();
    cursor.pass(BLANKS);
    const sign = closers.at(-1);
    if (!sign) return phrase('jsonGoesOn');
    if (!cursor.take(',')) return phrase('jsonExpectedCommaOr', { sign });
  }
}

function readKey(cursor: Cursor): Phrase | undefined {
  if (!cursor.take('"')) return phrase('jsonExpectedKey');
  return readRestOfString(cursor) ?? (cursor.take(':') ? undefined : phrase('jsonExpectedSign', { sign: ':' }));
}

function readSingleValue(cursor: Cursor): Phrase | undefined {
  if (cursor.take('"')) return readRestOfString(cursor);
  if (cursor.pass(LITERAL)) return undefined;
  return phrase(/^[,\]}]?$/.test(cursor.text.charAt(cursor.at)) ? 'jsonExpectedValue' : 'jsonUnexpectedText');
}

function readRestOfString(cursor: Cursor): Phrase | undefined {
  while (cursor.pass(PIECE_OF_STRING));
  if (cursor.pass(/"/y)) return undefined;
  const next = cursor.text[cursor.at];
  return phrase(!next ? 'jsonOpenString' : next === '\\' ? 'jsonBadEscape' : 'jsonControlCharacter');
}
