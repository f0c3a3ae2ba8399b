import { basename } from 'node:path';
import type { ConfigFileSettings, ConfigFormat } from '../../core/declare/descriptor-types.js';
import { mayHaveSecrets } from '../../core/parse/known-frames.js';
import type { Reading } from '../../core/parse/reading.js';
import { isObject } from '../../core/sources/data.js';
import type { FileBudget } from '../../host/files/budget.js';
import { FileRefusal } from '../../host/files/refusal.js';
import { decode, encodingOf, readBytes } from '../../host/files/text-file.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { quote } from '../../text/escape.js';
import { parseJsonc } from './jsonc.js';
import { spendOn } from './limits.js';
import { importDefault } from './module.js';
import { Spellings } from './spellings.js';

export const STDIN = '-';
export const PACKAGE = 'package.json';
const MODULE = /\.[cm]?[jt]s$/i;

/** The object that a file holds, and the dotted path to it. */
export interface Settings {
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

/** Reads a file in the format that its name and the author ask for. Every failure is a `FileRefusal`. */
export async function loadSettings(
  path: string,
  settings: ConfigFileSettings,
  reading: Reading,
  budget: FileBudget,
): Promise<Settings> {
  const { key } = settings;
  const bytes = await readBytes(path === STDIN ? reading.surroundings.stdin : path, budget);
  const isUtf8 = encodingOf(bytes) === 'utf-8';
  if (key !== undefined && basename(path) === PACKAGE) return settingsInPackage(bytes, key, budget);
  const text = decode(bytes);
  if (!text.trim()) return { data: {}, prefix: '' };
  if (isModule(path, settings)) {
    if (!isUtf8) throw new FileRefusal(phrase('moduleNotUtf8'));
    return settingsOf(await runModule(path, reading), phrase('expectedDefaultExport'));
  }

  const format = formatOf(path, settings) ?? (settings.parse && { parse: settings.parse });
  try {
    if (!format) return settingsOf(parseJsonc(text, budget) ?? {}, phrase('expectedSettings'));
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

function formatOf(path: string, { formats }: ConfigFileSettings): ConfigFormat | undefined {
  const endsWith = (extension: string): boolean =>
    path.toLowerCase().endsWith(extension.toLowerCase().replace(/^\.?/, '.'));
  return formats?.find(({ extensions }) => extensions.some(endsWith));
}

/** Whether the file is imported as a JavaScript module. */
export function isModule(path: string, settings: ConfigFileSettings): boolean {
  const { find = [], user = [] } = settings;
  return MODULE.test(path) && !formatOf(path, settings) && [find, user].flat().some((name) => MODULE.test(name));
}

function hintForJson(path: string): Phrase | undefined {
  if (MODULE.test(path)) return phrase('noModules');
  return /\.(?:ya?ml|toml)$/i.test(path) ? phrase('onlyJson') : undefined;
}

function settingsInPackage(bytes: Buffer, key: string, budget: FileBudget): Settings {
  let text: string;
  try {
    text = decode(bytes);
  } catch (error) {
    // Whatever the encoding, the signs of JSON are ASCII. Where they show no settings, the file is passed over.
    settingsInText(bytes.toString().replace(/^\uFFFD+|[\0\uFEFF]/g, ''), key, budget);
    throw error;
  }
  return settingsInText(text, key, budget);
}

function settingsInText(text: string, key: string, budget: FileBudget): Settings {
  let manifest: unknown;
  try {
    manifest = parseJsonc(text, budget, key);
  } catch (error) {
    // A broken file that does not even mention the key is another program's to complain of.
    if (!(error instanceof FileRefusal) || text.includes(JSON.stringify(key))) throw error;
    throw new FileRefusal(error.reason, undefined, true);
  }
  const data: unknown = manifest instanceof Map ? manifest.get(key) : undefined;
  if (isObject(data)) return { data, prefix: `${key}.` };
  const isMissing = data === undefined || data === null;
  throw new FileRefusal(phrase('expectedSettingsUnder', { key: quote(key) }), undefined, isMissing);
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
