import { brand } from '../declare/brand.js';

export const MOST_LEVELS = 64;

/** A number as the file spells it, so that no digit of a long integer or of the version `1.10` is lost. */
export class JsonNumber {
  constructor(readonly text: string) {}
}

/** A number or a boolean in a spelling that JSON does not have, such as YAML's `007` and `True`, or TOML's `1_000`. */
export class Scalar {
  constructor(
    /** The spelling in the file, for a kind that takes text. */
    readonly text: string,
    /** A boolean, or a number in decimal digits. */
    readonly meaning: boolean | string,
    /** Whether the version of YAML that the file declares reads another number from `text`. */
    readonly isAmbiguous = false,
  ) {}

  static {
    brand(this, 'scalar');
  }
}

/** A value from the JSON reader, the author's parser or a module as JSON, if it is data. */
export function jsonTextOf(value: unknown, level = 0): string | undefined {
  if (value instanceof JsonNumber) return value.text;
  if (value instanceof Scalar) return String(value.meaning);
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number' && !Number.isFinite(value)) return undefined;
  if (typeof value !== 'object' || !value || value instanceof Date || value instanceof URL)
    return JSON.stringify(value);
  // The limit on levels also stops at a value that contains itself.
  if (level >= MOST_LEVELS || value instanceof Set || value instanceof RegExp) return undefined;

  const isArray = Array.isArray(value);
  const parts: string[] = [];
  for (const [key, item] of isArray || value instanceof Map ? value.entries() : Object.entries(value)) {
    if (item === undefined && !isArray) continue;
    const text = jsonTextOf(item, level + 1);
    if (text === undefined) return undefined;
    parts.push(isArray ? text : `${JSON.stringify(String(key))}:${text}`);
  }
  return isArray ? `[${parts.join()}]` : `{${parts.join()}}`;
}
