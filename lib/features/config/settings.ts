import { basename } from 'node:path';
import type { ConfigFileSettings, ConfigFormat } from '../../core/declare/descriptor-types.js';
import type { Argument } from '../../core/model/argument.js';
import { throwMistake, type Report } from '../../core/model/mistakes.js';

export const PACKAGE = 'package.json';

/** A name in `find`, with the path to its table if other programs share the file. */
export interface FindEntry {
  readonly name: string;
  readonly key?: readonly string[] | undefined;
}

export function findEntriesOf({ find = [] }: ConfigFileSettings): FindEntry[] {
  return find.map((entry) => (typeof entry === 'string' ? { name: entry } : entry));
}

/** Reports an author's mistake in what `configFile()` was given. */
export function checkSettings({ spec, owner, field }: Argument, report: Report = throwMistake): void {
  const mistake = mistakeIn(spec.configFile ?? {});
  if (mistake) report(owner, field, `configFile() ${mistake}`);
}

function mistakeIn({ find = [], key, user = [], formats = [], stopAt }: ConfigFileSettings): string | undefined {
  if (!find.every((entry) => typeof entry === 'string' || isTable(entry)))
    return 'takes names, and { name, key } with a list of keys, as "find"';
  if (stopAt !== undefined && !isName(stopAt)) return 'takes a name as "stopAt"';
  if (key === undefined && find.some((entry) => typeof entry === 'string' && basename(entry) === PACKAGE))
    return `finds ${PACKAGE}, so it needs the "key" that holds the settings there`;
  if (![user].flat().every(isName)) return 'takes a name or a list of names as "user"';
  if (!Array.isArray(formats) || !formats.every(isFormat)) return 'takes a list of { extensions, parse } as "formats"';
  return undefined;
}

function isName(name: unknown): boolean {
  return typeof name === 'string' && name !== '';
}

function isTable(entry: Partial<FindEntry> | undefined): boolean {
  return isName(entry?.name) && Array.isArray(entry?.key) && entry.key.length > 0 && entry.key.every(isName);
}

function isFormat(format: Partial<ConfigFormat> | undefined): boolean {
  return typeof format?.parse === 'function' && Array.isArray(format.extensions) && format.extensions.every(isName);
}
