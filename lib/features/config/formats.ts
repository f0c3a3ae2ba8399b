import { basename } from 'node:path';
import type { ConfigFileSettings } from '../../core/declare/descriptor-types.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { secretSlots } from '../../core/parse/known-frames.js';
import type { Reading } from '../../core/parse/reading.js';
import { quote } from '../../text/escape.js';
import type { FileBudget } from '../../host/files/budget.js';
import { isObject } from '../../core/sources/data.js';
import { FileRefusal } from '../../host/files/refusal.js';
import { parseJsonc } from './jsonc.js';
import { importDefault } from './module.js';
import { decode, encodingOf, readBytes } from '../../host/files/text-file.js';

export const STDIN = '-';
export const PACKAGE = 'package.json';
const MODULE = /\.[cm]?[jt]s$/i;

/** The object that a file holds, and the dotted path to it. */
export interface Settings {
  readonly data: object;
  readonly prefix: string;
}

/** Reads a file in the format that its name and the author ask for. Every failure is a `FileRefusal`. */
export async function loadSettings(
  path: string,
  { parse, find, key }: ConfigFileSettings,
  reading: Reading,
  budget: FileBudget,
): Promise<Settings> {
  const bytes = await readBytes(path === STDIN ? reading.surroundings.stdin : path, budget);
  const isUtf8 = encodingOf(bytes) === 'utf-8';
  const text = decode(bytes);

  if (key !== undefined && basename(path) === PACKAGE) {
    const manifest = parseJsonc(text, budget, key);
    const data: unknown = manifest instanceof Map ? manifest.get(key) : undefined;
    if (isObject(data)) return { data, prefix: `${key}.` };
    const isMissing = data === undefined || data === null;
    throw new FileRefusal(phrase('expectedSettingsUnder', { key: quote(key) }), undefined, isMissing);
  }
  if (!text.trim()) return { data: {}, prefix: '' };
  if (MODULE.test(path) && find?.some((name) => MODULE.test(name))) {
    if (!isUtf8) throw new FileRefusal(phrase('moduleNotUtf8'));
    return settingsOf(await runModule(path, reading), phrase('expectedDefaultExport'));
  }

  try {
    const data = parse ? await parse(text, path) : parseJsonc(text, budget);
    return settingsOf(data ?? {}, phrase('expectedSettings'));
  } catch (error) {
    if (error instanceof FileRefusal)
      throw !parse && MODULE.test(path) ? new FileRefusal(error.reason, phrase('noModules')) : error;
    // Parsers quote the text around a mistake, so with secrets about only the place is passed on.
    const place = /line \d+(?:,? column \d+)?|\(\d+:\d+\)|position \d+/i.exec(messageOf(error))?.[0];
    throw new FileRefusal(hasSecrets(reading) ? phrase('fileSyntaxError', { place }) : firstLineOf(error));
  }
}

function settingsOf(data: unknown, otherwise: Phrase): Settings {
  if (!isObject(data)) throw new FileRefusal(otherwise);
  return { data, prefix: '' };
}

async function runModule(path: string, reading: Reading): Promise<unknown> {
  try {
    return await importDefault(path);
  } catch (error) {
    const { name = 'Error', stack } = (error ?? {}) as Partial<Error>;
    // An error quotes the name or the value that it is about.
    const reason = hasSecrets(reading) ? phrase('moduleFailed', { name }) : firstLineOf(error);
    const place = /^:(\d+)/.exec(String(stack).split(basename(path), 2)[1] ?? '');
    throw new FileRefusal(place ? phrase('lineInFile', { line: Number(place[1]), reason }) : reason);
  }
}

function messageOf(error: unknown): string {
  return String((error as Partial<Error> | undefined)?.message ?? error);
}

function firstLineOf(error: unknown): string {
  return messageOf(error).split('\n', 1)[0] ?? '';
}

export function hasSecrets(reading: Reading): boolean {
  return secretSlots(reading).length > 0;
}
