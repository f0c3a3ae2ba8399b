import { basename } from 'node:path';
import type { ConfigFileSettings, ConfigFormat } from '../../core/declare/descriptor-types.js';
import { mayHaveSecrets } from '../../core/parse/known-frames.js';
import type { Reading } from '../../core/parse/reading.js';
import { isObject, valueAt } from '../../core/sources/data.js';
import type { FileBudget } from '../../host/files/budget.js';
import { FileRefusal } from '../../host/files/refusal.js';
import { decode, encodingOf, readBytes } from '../../host/files/text-file.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { quote } from '../../text/escape.js';
import { parseJsonc } from './jsonc.js';
import { spendOn } from './limits.js';
import { importDefault } from './module.js';
import { findEntriesOf, PACKAGE } from './settings.js';
import { Spellings } from './spellings.js';

export const STDIN = '-';
const MODULE_EXTENSIONS = ['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts'];

/** The object that a file holds, and the dotted path to it. */
export interface FileContent {
  readonly data: object;
  readonly prefix: string;
  /** Set where a format other than JSON has made the data. */
  readonly spellings?: Spellings;
}

/** What the YAML reader notes on a file's outermost Map. */
export interface AnchorKeys {
  /** The keys that are there to hold anchors which the file uses elsewhere. */
  readonly anchorKeys?: ReadonlySet<string>;
}

/** Reads a file, or one table of it, in the format that its name and the author ask for. Every failure is a `FileRefusal`. */
export async function loadSettings(
  path: string,
  settings: ConfigFileSettings,
  reading: Reading,
  budget: FileBudget,
  table?: readonly string[],
): Promise<FileContent> {
  const bytes = await readBytes(path === STDIN ? reading.surroundings.stdin : path, budget);
  const isPackage = basename(path) === PACKAGE;
  const keys = table ?? (isPackage && settings.key !== undefined ? [settings.key] : undefined);
  if (isModule(path, settings)) {
    const isUtf8 = encodingOf(bytes) === 'utf-8';
    if (!decode(bytes).trim()) return tableOf({ data: {}, prefix: '' }, keys);
    if (!isUtf8) throw new FileRefusal(phrase('moduleNotUtf8'));
    return tableOf(settingsOf(await runModule(path, reading), phrase('expectedDefaultExport')), keys);
  }
  if (!keys) return parseText(decode(bytes), path, settings, reading, budget);

  let text: string;
  let undecodable: unknown;
  try {
    text = decode(bytes);
  } catch (error) {
    // Whatever the encoding, the signs of a format are ASCII, and they show whether the file has the table.
    text = bytes.toString().replace(/^\uFFFD+|[\0\uFEFF]/g, '');
    undecodable = error;
  }
  const whole = await parseText(text, path, isPackage ? {} : settings, reading, budget, keys[0]).catch(
    (error: unknown) => {
      // A broken file that does not even mention the table is another program's to complain of.
      const mention = isPackage ? JSON.stringify(keys.at(-1)) : String(keys.at(-1));
      if (!(error instanceof FileRefusal) || text.includes(mention)) throw undecodable ?? error;
      throw new FileRefusal(error.reason, undefined, true);
    },
  );
  const found = tableOf(whole, keys);
  if (undecodable) throw undecodable;
  return found;
}

/** The settings under a path of keys. A file that lacks them counts as missing. */
function tableOf(whole: FileContent, keys: readonly string[] | undefined): FileContent {
  if (!keys) return whole;
  const data = valueAt(whole.data, keys);
  if (isObject(data)) return { ...whole, data, prefix: `${keys.join('.')}.` };
  const isMissing = data === undefined || data === null;
  throw new FileRefusal(phrase('expectedSettingsUnder', { key: quote(keys.join('.')) }), undefined, isMissing);
}

async function parseText(
  text: string,
  path: string,
  settings: ConfigFileSettings,
  reading: Reading,
  budget: FileBudget,
  ownKey?: string,
): Promise<FileContent> {
  if (!text.trim()) return { data: {}, prefix: '' };
  const format = formatOf(path, settings) ?? (settings.parse && { parse: settings.parse });
  try {
    if (!format) return settingsOf(parseJsonc(text, budget, ownKey) ?? {}, phrase('expectedSettings'));
    const data: unknown = (await format.parse(text, path)) ?? {};
    spendOn(data, text, budget);
    return { ...settingsOf(data, phrase('expectedSettings')), spellings: new Spellings(text) };
  } catch (error) {
    if (error instanceof FileRefusal) throw format ? error : new FileRefusal(error.reason, hintForJson(path));
    // Parsers quote the text around a mistake, so with secrets about only the place is passed on.
    const place = /line \d+(?:,? column \d+)?|\(\d+:\d+\)|position \d+/i.exec(messageOf(error))?.[0];
    throw new FileRefusal(mayHaveSecrets(reading) ? phrase('fileSyntaxError', { place }) : firstLineOf(error));
  }
}

export function formatOf(path: string, { formats }: ConfigFileSettings): ConfigFormat | undefined {
  const endsWith = (extension: string): boolean =>
    path.toLowerCase().endsWith(extension.toLowerCase().replace(/^\.?/, '.'));
  return formats?.find(({ extensions }) => extensions.some(endsWith));
}

/** Whether the file is imported as a JavaScript module. */
export function isModule(path: string, settings: ConfigFileSettings): boolean {
  if (!hasModuleName(path) || formatOf(path, settings)) return false;
  return [findEntriesOf(settings).map(({ name }) => name), settings.user ?? []].flat().some(hasModuleName);
}

function hasModuleName(path: string): boolean {
  return MODULE_EXTENSIONS.includes(path.slice(path.lastIndexOf('.')).toLowerCase());
}

function hintForJson(path: string): Phrase | undefined {
  if (hasModuleName(path)) return phrase('noModules');
  return /\.(?:ya?ml|toml)$/i.test(path) ? phrase('onlyJson') : undefined;
}

function settingsOf(data: unknown, otherwise: Phrase): FileContent {
  if (!isObject(data)) throw new FileRefusal(otherwise);
  return { data, prefix: '' };
}

async function runModule(path: string, reading: Reading): Promise<unknown> {
  try {
    return await importDefault(path);
  } catch (error) {
    const { name = 'Error', stack } = (error ?? {}) as Partial<Error>;
    // An error quotes the name or the value that it is about.
    const reason = mayHaveSecrets(reading) ? phrase('moduleFailed', { name }) : firstLineOf(error);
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
