import { phrase, type Phrase } from '../../messages/phrase.js';
import { booleanOf, type Kind } from '../declare/kinds.js';
import type { Argument } from '../model/argument.js';
import { dataTypeOf } from './data-type.js';
import { JsonNumber, jsonTextOf, Scalar } from './json-values.js';
import { switchedTo, type Supplied } from './supply.js';

// lib/print/describe/schema.ts says in JSON Schema what is read here.

/** The keys and values of an object, from the JSON reader or from the author's parser. */
export function entriesOf(value: unknown): [string, unknown][] | undefined {
  if (value instanceof Map) return Array.from(value, ([key, item]) => [String(key), item]);
  return isObject(value) ? Object.entries(value) : undefined;
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && !!value && !Array.isArray(value) && wordOf(value) === undefined;
}

/** The word that a user would type for a single value. */
export function wordOf(value: unknown): string | undefined {
  if (value instanceof JsonNumber || value instanceof Scalar) return value.text;
  if (value instanceof Date || value instanceof URL) return value.toJSON() ?? undefined;
  return ['string', 'number', 'bigint', 'boolean'].includes(typeof value) ? String(value) : undefined;
}

/** Whether a kind reads a number for its value, so that its spelling does not matter. */
export function takesNumbers(kind: Kind): boolean {
  const { isWhole, schema } = kind;
  if (isWhole || !['text', 'custom'].includes(dataTypeOf(kind))) return true;
  const forms = (schema?.anyOf ?? [schema]) as readonly ({ type?: unknown } | undefined)[];
  return forms.some((form) => form?.type === 'number' || form?.type === 'integer');
}

function wordFor(item: unknown, kind: Kind): string | undefined {
  if (kind.takesJson) return jsonTextOf(item);
  const word = item instanceof Scalar ? wordOfScalar(item, kind) : wordOf(item);
  if (!kind.isWhole || typeof item === 'string' || word === undefined) return word;
  // Another parser has rounded a long integer by now, so its digits must not pass for exact.
  const isRounded = typeof item === 'number' && !Number.isSafeInteger(item) && +item.toPrecision(15) !== item;
  return isRounded && Number.isInteger(item) ? item.toExponential() : (digitsOf(word) ?? word);
}

function wordOfScalar({ text, meaning }: Scalar, kind: Kind): string {
  if (takesNumbers(kind)) return String(meaning);
  const { choices } = kind;
  const number = typeof meaning === 'string' ? String(+meaning) : text;
  if (!choices?.has(text) && typeof choices?.get(number) === 'number') return number;
  // An author's converter, such as `Number`, does not know TOML's separator of digits.
  return dataTypeOf(kind) === 'custom' && text !== meaning ? text.replaceAll('_', '') : text;
}

/** Programs that write JSON may spell 8080 as 8080.0 or 8.08e3. Gives the digits of a number that is exactly whole. */
function digitsOf(word: string): string | undefined {
  // Compiling the patterns costs more than reading a small file.
  if (word === String(parseInt(word))) return word;
  const [, whole, fraction = '', exponent] = /^(-?\d+)(?:\.(\d+))?(?:e\+?(\d{1,3}))?$/i.exec(word) ?? [];
  const places = Number(exponent ?? 0);
  if (!whole || /[1-9]/.test(fraction.slice(places))) return undefined;
  return whole + fraction.slice(0, places).padEnd(places, '0');
}

function wordsOf(items: readonly unknown[], { spec }: Argument): string[] | undefined {
  // `Array.from` would leave spare room in each of a million rows.
  const words = [...items].map((item) => wordFor(item, spec.kind));
  return words.includes(undefined) ? undefined : (words as string[]);
}

function hasFalse({ words, ignoresCase, takesJson, schema }: Kind): boolean {
  const isFalse = (word: string): boolean => (ignoresCase ? word.toLowerCase() : word) === 'false';
  return !!takesJson || schema?.type === 'boolean' || !!words?.some(isFalse);
}

/** What a value supplies that is given as data, as in a config file; or the shape that it should have had. */
export function rowsFor(argument: Argument, value: unknown): Supplied[] | Phrase {
  const { spec, max } = argument;
  const plain = value instanceof Scalar ? value.meaning : value;
  // `option.color()` has no choice that is also a word for a flag.
  const isOn = (spec.bare && !max) || spec.setsStyling ? booleanOf(wordOf(value) ?? '') : plain;
  const switched = typeof isOn === 'boolean' && switchedTo(argument, isOn);
  if (switched) return switched;
  // Where `true` turns an option on, `false` leaves it off, unless that is one of its values.
  if (isOn === false && spec.bare && !hasFalse(spec.kind)) return [];

  const items = Array.isArray(value) ? (value as unknown[]) : [value];
  if (spec.collection === 'map') {
    const entries = entriesOf(value)?.filter(
      ([, item]) => item !== undefined && (item !== null || spec.kind.takesJson),
    );
    // Without an object, the items are `key=value` words.
    const values = entries ? entries.map(([, item]) => wordFor(item, spec.kind)) : Array.from(items, wordOf);
    if (values.includes(undefined)) return phrase(entries ? 'expectedFlatObject' : 'expectedObject');
    return [{ keys: entries?.map(([key]) => key), values }];
  }
  if (spec.collection === 'lists') {
    const rows: Supplied[] = [];
    for (const row of items.some(Array.isArray) ? items : [items]) {
      const values = wordsOf(Array.isArray(row) ? row : [row], argument);
      if (!values) return phrase('expectedRows');
      rows.push({ values });
    }
    return rows;
  }
  const takesMany = !!spec.fold || spec.collection === 'list';
  const values = wordsOf(takesMany ? items : [value], argument);
  return values ? [{ values }] : phrase(takesMany ? 'expectedValues' : 'expectedSingleValue');
}

/** The value at the end of a path of keys. */
export function valueAt(data: unknown, path: readonly string[]): unknown {
  return path.reduce((outer, name) => entriesOf(outer)?.find(([key]) => key === name)?.[1], data);
}
