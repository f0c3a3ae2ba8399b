import { quote } from '../../text/escape.js';

/** What `JSON.stringify` writes without loss. */
export type JsonData = null | boolean | number | string | JsonData[] | { [key: string]: JsonData };

/** The state of one conversion. */
interface Walk {
  /** What an error calls the value. */
  readonly receiver: string;
  /** The objects that are being converted, outermost first, each with the key that leads to it. */
  readonly ancestors: Map<object, string | number>;
}

/**
 * Data or an item as JSON has it; docs/reference/json-output.md has the table. It is a copy, which later changes
 * to the value do not reach. A value that contains itself, or is a promise or a stream, is a `TypeError` that says where.
 */
export function toJsonData(value: unknown, receiver = 'Result.data()'): JsonData {
  return dataOf(value, '', { receiver, ancestors: new Map() }) ?? null;
}

/** Replaces half a character, as `slice` can leave of an emoji. jq and other strict readers refuse its escape. */
export function wellFormed(text: string): string {
  return text.toWellFormed();
}

/** Converts one value. Gives `undefined` for a value that has no JSON, which an object leaves out. */
function dataOf(value: unknown, key: string | number, walk: Walk): JsonData | undefined {
  if (typeof value !== 'object' || !value) return primitiveData(value);
  if (walk.ancestors.has(value)) throw conversionError('refers to an object that contains it', key, walk);
  refusePromise(value, key, walk);

  const { toJSON } = value as { toJSON?: unknown };
  // A Buffer's own form is unlike that of any other bytes.
  const stated: unknown =
    typeof toJSON === 'function' && !ArrayBuffer.isView(value) ? toJSON.call(value, `${key}`) : value;
  if (typeof stated !== 'object' || !stated) return primitiveData(stated);
  if (stated !== value) refusePromise(stated, key, walk);
  if (Symbol.asyncIterator in stated && !(Symbol.iterator in stated))
    throw conversionError('is a stream or an async iterable; collect its items first, or emit() each', key, walk);

  walk.ancestors.set(value, key);
  const data = objectData(stated, walk);
  walk.ancestors.delete(value);
  return data;
}

function refusePromise(value: object, key: string | number, walk: Walk): void {
  if (typeof (value as PromiseLike<unknown>).then === 'function') throw conversionError('is a promise', key, walk);
}

function primitiveData(value: unknown): JsonData | undefined {
  // As a number, a bigint would be rounded by most readers.
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number') return Number.isFinite(value) ? value || 0 : null;
  if (typeof value === 'string') return wellFormed(value);
  return value === null || typeof value === 'boolean' ? value : undefined;
}

function objectData(value: object, walk: Walk): JsonData | undefined {
  // The type is told by its tag, since `instanceof` fails for an object of another realm, as under Jest.
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (['String', 'Number', 'Boolean', 'BigInt'].includes(tag)) return primitiveData(value.valueOf());
  if (tag === 'RegExp') return primitiveData(String(value));
  if (tag === 'ArrayBuffer' || tag === 'SharedArrayBuffer') return [...new Uint8Array(value as ArrayBuffer)];
  if (tag === 'DataView') {
    const { buffer, byteOffset, byteLength } = value as DataView;
    return [...new Uint8Array(buffer, byteOffset, byteLength)];
  }
  if (tag === 'Error' || tag === 'DOMException' || value instanceof Error) {
    const { name, message } = value as Error;
    return recordData({ name, message, ...value }, walk);
  }
  if (tag === 'Map' && hasObjectKeys(value as Map<unknown, unknown>))
    return recordData(Object.fromEntries(value as Map<string, unknown>), walk);
  if (!(Symbol.iterator in value)) return recordData(value, walk);
  return Array.from(value as Iterable<unknown>, (item, at) => dataOf(item, at, walk) ?? null);
}

function recordData(value: object, walk: Walk): JsonData {
  const record: Record<string, JsonData> = {};
  for (const key of Object.keys(value)) {
    const data = dataOf((value as Record<string, unknown>)[key], key, walk);
    if (data === undefined) continue;
    // Assigning to this key would set the prototype.
    if (key === '__proto__') Object.defineProperty(record, key, { value: data, enumerable: true });
    else record[wellFormed(key)] = data;
  }
  return record;
}

/** Whether a map's keys can become an object's keys, with none lost. */
function hasObjectKeys(map: ReadonlyMap<unknown, unknown>): boolean {
  const names = [...map.keys()].filter((key) => ['string', 'number', 'bigint', 'boolean'].includes(typeof key));
  return new Set(names.map(String)).size === map.size;
}

function conversionError(what: string, key: string | number, walk: Walk): TypeError {
  const steps = [...walk.ancestors.values(), key]
    .slice(1)
    .map((step) =>
      typeof step === 'number' ? `[${step}]` : /^[a-z_$][\w$]*$/i.test(step) ? `.${step}` : `[${quote(step)}]`,
    );
  return new TypeError(`${walk.receiver} cannot be written as JSON: value${steps.join('')} ${what}`);
}
