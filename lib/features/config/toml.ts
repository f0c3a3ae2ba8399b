import type { ConfigFormat } from '../../core/declare/descriptor-types.js';
import { MOST_LEVELS, Scalar } from '../../core/sources/json-values.js';
import { TOO_DEEP } from '../../host/files/budget.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { checkSize, failureToImport, mistakeAt, refusalAt } from './library.js';

type TomlLibrary = typeof import('smol-toml');

/** The reason for each of the library's messages, whose first line never quotes the file. */
const REASONS: readonly (readonly [RegExp, Phrase])[] = [
  [/redefine/, phrase('tomlKeyTwice')],
  [/nested/, TOO_DEEP],
  [/date|time/, phrase('tomlBadDate')],
  [/leading zero/, phrase('jsonLeadingZero')],
  [/invalid value|numeric literal/, phrase('tomlBadValue')],
  [/unicode escape/, phrase('jsonBadUnicode')],
  [/escape/, phrase('jsonBadEscape')],
  [/unfinished string/, phrase('jsonOpenString')],
];

/** The tokens of a valid document: a comment, the four kinds of string, a sign, and a bare key or value. */
const TOKEN =
  /#[^\n]*|"""[^\\]*?(?:\\[^][^\\]*?)*?"{3,5}|'''[^]*?'{3,5}|"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*'|[[\]{}=,]|[\w+.:-]+(?: \d\d:[\w+.:-]+)?/g;

/**
 * TOML, for files that end in `.toml`. It needs the package `smol-toml`, which is loaded when one is read.
 *
 * @example
 * static config = option.configFile({ find: ['ship.toml'], formats: [toml] });
 */
export const toml: ConfigFormat = {
  extensions: ['.toml'],
  async parse(text) {
    checkSize(text, /[\n,.=[{]/g, 'TOML');
    const library = await load();
    try {
      const parse = (source: string): object =>
        library.parse(source, { integersAsBigInt: 'asNeeded', maxDepth: MOST_LEVELS });
      const table = parse(text);
      // The library keeps no spelling, so it reads the valid text again with an index in place of each number and date.
      const { indexed, values } = withIndexes(text);
      return values.length ? withValues(parse(indexed), values) : table;
    } catch (error) {
      if (!(error instanceof library.TomlError)) throw error;
      const { line, column, message } = error;
      const detail = message.replace(/^Invalid TOML document: |\n.*/gs, '');
      const reason = REASONS.find(([said]) => said.test(detail))?.[1] ?? phrase('tomlMalformed', { detail });
      const start = text.split('\n', line - 1).reduce((offset, { length }) => offset + length + 1, 0);
      throw mistakeAt(text, start + column - 1, reason);
    }
  },
};

async function load(): Promise<TomlLibrary> {
  try {
    return await import('smol-toml');
  } catch (error) {
    throw failureToImport(error, 'smol-toml', 'TOML');
  }
}

/** Takes each number, date and time out of a valid document, and leaves its index in `values`. */
function withIndexes(text: string): { indexed: string; values: unknown[] } {
  const values: unknown[] = [];
  /** For each open bracket or brace, whether it is that of an array. */
  const open: boolean[] = [];
  let previous = '';
  const indexed = text.replace(TOKEN, (token, offset: number) => {
    const isValue = previous === '=' || !!open.at(-1);
    previous = token;
    if (token === '[' || token === '{') open.push(isValue && token === '[');
    else if (token === ']' || token === '}') open.pop();
    else if (isValue && /^[\d+in-]/.test(token)) return String(values.push(valueOf(token, text, offset)) - 1);
    return token;
  });
  return { indexed, values };
}

/** A date or a time is its text. The library would take February 30 for a day in March. */
function valueOf(token: string, text: string, offset: number): Scalar | string {
  const day = /^\d{4}-\d\d-\d\d/.exec(token)?.[0];
  if (day && !new Date(day).toJSON()?.startsWith(day)) throw refusalAt(text, offset, phrase('tomlBadDate'));
  if (day || token.includes(':')) return token;
  const digits = token.replace(/^\+|_/g, '');
  return new Scalar(token, /^0[box]/.test(digits) ? String(BigInt(digits)) : digits);
}

function withValues(table: object, values: readonly unknown[]): object {
  const containers = [table as Record<string, unknown>];
  for (const container of containers) {
    for (const [key, value] of Object.entries(container)) {
      if (typeof value === 'number') container[key] = values[value];
      else if (typeof value === 'object') containers.push(value as Record<string, unknown>);
    }
  }
  return table;
}
