import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { ConfigFileSettings } from '../../core/declare/descriptor-types.js';
import { entriesOf, isObject, valueAt, wordOf } from '../../core/sources/data.js';
import { jsonTextOf } from '../../core/sources/json-values.js';
import { formatOf, isModule } from '../../features/config/formats.js';
import { parseJsonc } from '../../features/config/jsonc.js';
import { PACKAGE } from '../../features/config/settings.js';
import type { YamlFormat } from '../../features/config/yaml-reader.js';
import { spendBytes } from '../../host/files/budget.js';
import type { Content } from '../../host/files/change-file.js';
import { FileRefusal } from '../../host/files/refusal.js';
import { decode, encodingOf } from '../../host/files/text-file.js';
import { phrase } from '../../messages/phrase.js';

/** The content of the user's file, while it is being changed. Every failure is a `FileRefusal`. */
export class UserFile {
  /** What the reader gets from the content. */
  data: object = new Map();
  /** There is none for JSON. */
  readonly #yaml: YamlFormat | undefined;

  private constructor(
    readonly path: string,
    settings: ConfigFileSettings,
    public content: Content,
  ) {
    const format = formatOf(path, settings);
    this.#yaml = format && '~library' in format ? (format as YamlFormat) : undefined;
    if ((!this.#yaml && (format ?? settings.parse)) || isModule(path, settings) || basename(path) === PACKAGE)
      throw new FileRefusal(phrase('formatNotWritable'), phrase('editByHand'));
  }

  static async open(path: string, settings: ConfigFileSettings, content: Content): Promise<UserFile> {
    const file = new UserFile(path, settings, content);
    if (content) file.data = await file.#read(content);
    return file;
  }

  /** Puts a value under a path of keys, or removes the last key. Nothing else that the reader gets may change. */
  async put(path: readonly string[], value: unknown): Promise<void> {
    const depth = path.findIndex(
      (_, at) => at === path.length - 1 || !isObject(valueAt(this.data, path.slice(0, at + 1))),
    );
    const [steps, below] = [path.slice(0, depth + 1), path.slice(depth + 1)];
    const whole = nested(below, value);
    const { text, encode } = textOf(this.content ?? Buffer.alloc(0));
    const edited = this.#yaml
      ? (await import('./edit-yaml.js')).editYaml(await this.#yaml['~library'](), text, steps, whole)
      : (await import('./edit-json.js')).editJson(text, steps, whole);
    const content = edited === undefined ? edited : encode(edited);
    const data = content && (await this.#read(content).catch(() => undefined));
    if (!data || !isDeepStrictEqual(comparable(data), comparable(withValue(this.data, steps, whole))))
      throw new FileRefusal(phrase('editNotExact'), phrase('editByHand'));
    Object.assign(this, { content, data });
  }

  async #read(content: Buffer): Promise<object> {
    const budget = { bytesRead: 0 };
    spendBytes(budget, content.length);
    const text = decode(Buffer.from(content));
    const data = (this.#yaml ? await this.#yaml.parse(text, this.path) : parseJsonc(text, budget)) ?? new Map();
    if (isObject(data)) return data;
    throw new FileRefusal(phrase('expectedSettings'));
  }
}

export function nested(path: readonly string[], value: unknown): unknown {
  return path.reduceRight((inner, name) => new Map([[name, inner]]), value);
}

function withValue(data: unknown, [name, ...below]: readonly string[], value: unknown): unknown {
  if (name === undefined) return value;
  const map = new Map(entriesOf(data));
  const inner = withValue(map.get(name), below, value);
  return inner === undefined ? (map.delete(name), map) : map.set(name, inner);
}

/** Data in which a scalar is its spelling and its meaning. What aliases share is shared here too. */
function comparable(data: unknown, known = new Map<unknown, unknown>()): unknown {
  if (!Array.isArray(data) && !isObject(data))
    return `${wordOf(data)} ${typeof data === 'string' ? 'text' : jsonTextOf(data)}`;
  if (!known.has(data)) {
    const entries = entriesOf(data)?.map(([key, item]) => [key, comparable(item, known)] as const);
    known.set(data, entries ? new Map(entries) : (data as unknown[]).map((item) => comparable(item, known)));
  }
  return known.get(data);
}

/** The text between a byte-order mark and a final Ctrl-Z, with the way back to bytes of the same encoding. */
function textOf(bytes: Buffer): { text: string; encode(text: string): Buffer } {
  const encoding = encodingOf(bytes);
  const name = encoding === 'utf-8' ? encoding : 'utf16le';
  const ordered = (units: Buffer): Buffer => (encoding === 'utf-16be' ? Buffer.from(units).swap16() : units);
  const [, mark, text = '', end] = /^(\uFEFF*)(.*?)(\x1a?)$/s.exec(ordered(bytes).toString(name)) ?? [];
  return { text, encode: (changed) => ordered(Buffer.from(mark + changed + end, name)) };
}
