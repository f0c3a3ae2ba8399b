import { basename } from 'node:path';
import type { ConfigFileSettings, ConfigFormat } from '../../core/declare/descriptor-types.js';
import type { Argument } from '../../core/model/argument.js';
import { throwMistake } from '../../core/model/mistakes.js';
import { PACKAGE } from './formats.js';

/** Throws for an author's mistake in what `configFile()` was given. */
export function checkSettings({ spec, owner, field }: Argument): void {
  const mistake = mistakeIn(spec.configFile ?? {});
  if (mistake) throwMistake(owner, field, `configFile() ${mistake}`);
}

function mistakeIn({ find = [], key, user = [], formats = [] }: ConfigFileSettings): string | undefined {
  if (key === undefined && find.some((name) => basename(name) === PACKAGE))
    return `finds ${PACKAGE}, so it needs the "key" that holds the settings there`;
  if (![user].flat().every(isName)) return 'takes a name or a list of names as "user"';
  if (!Array.isArray(formats) || !formats.every(isFormat)) return 'takes a list of { extensions, parse } as "formats"';
  return undefined;
}

function isName(name: unknown): boolean {
  return typeof name === 'string' && name !== '';
}

function isFormat(format: Partial<ConfigFormat> | undefined): boolean {
  return typeof format?.parse === 'function' && Array.isArray(format.extensions) && format.extensions.every(isName);
}
