import type { ConfigFormat } from '../../core/declare/descriptor-types.js';
import { MOST_LEVELS } from '../../core/sources/json-values.js';
import { TOO_DEEP } from '../../host/files/budget.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { checkSize, failureToImport, mistakeAt, refusalAt } from './library.js';

type TomlLibrary = typeof import('smol-toml');

/** By what the library says, which never quotes the file in its first line. */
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

const TIME = String.raw`\d\d:\d\d(?::\d\d(?:\.\d+)?)?`;
const MOMENT = new RegExp(String.raw`(\d{4}-\d\d-\d\d)(?:[T ]${TIME}(?:Z|[+-]\d\d:\d\d)?)?|${TIME}`, 'gi');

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
      const table = library.parse(text, { integersAsBigInt: 'asNeeded', maxDepth: MOST_LEVELS });
      spellDates(library, table, text);
      return table;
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

/** Puts its text in the place of each date and time. The library keeps none, and takes February 30 for a day in March. */
function spellDates({ TomlDate }: TomlLibrary, table: object, text: string): void {
  let written: Map<string, RegExpExecArray> | undefined;
  function textOf(date: Date): string {
    if (!written) {
      written = new Map();
      for (const match of text.matchAll(MOMENT)) {
        const moment = new TomlDate(match[0]).toJSON();
        if (!written.has(moment) || isOnNoDay(match)) written.set(moment, match);
      }
    }
    const match = written.get(date.toJSON());
    if (match && isOnNoDay(match)) throw refusalAt(text, match.index, phrase('tomlBadDate'));
    return match?.[0] ?? date.toJSON();
  }

  const containers = [table as Record<string, unknown>];
  for (const container of containers) {
    for (const [key, value] of Object.entries(container)) {
      if (value instanceof TomlDate) container[key] = textOf(value);
      else if (typeof value === 'object') containers.push(value as Record<string, unknown>);
    }
  }
}

function isOnNoDay([, day]: RegExpExecArray): boolean {
  return day !== undefined && !new Date(day).toJSON()?.startsWith(day);
}
