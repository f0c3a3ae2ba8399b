import { booleanOf } from '../../core/declare/kinds.js';
import type { Argument } from '../../core/model/argument.js';
import { itemsOf, spell } from '../../core/model/spelling.js';
import type { Slot } from '../../core/parse/frame.js';
import type { Reading } from '../../core/parse/reading.js';
import { entriesOf, takesNumbers, wordOf } from '../../core/sources/data.js';
import { dataTypeOf } from '../../core/sources/data-type.js';
import { truthOf } from '../../core/sources/environment.js';
import { JsonNumber, jsonTextOf } from '../../core/sources/json-values.js';
import { switchedTo } from '../../core/sources/supply.js';
import { parseJsonc } from '../../features/config/jsonc.js';
import type { Key } from './keys.js';

// A setting has three forms: the words of `set` and `get`, the data in a file, and the typed value of a field.
// Nothing here judges a value. The reader's own path does.

/** The data for the words of `set`. `joint` stands between a map's key and its value. */
export function dataOfWords({ item: { argument }, switchKey }: Key, typed: readonly string[], joint: string): unknown {
  const { collection, fold, separator } = argument.spec;
  const [word = ''] = typed;
  if (typed.length === 1) {
    const isOn = switchKey === undefined ? truthOf(word, argument) : booleanOf(word);
    if (isOn !== undefined && (switchKey !== undefined || switchedTo(argument, isOn))) return isOn;
  }
  if (collection === 'lists') return typed.map((row) => parsed(row) ?? [row]);
  const words = separator ? typed.flatMap((each) => each.split(separator)) : typed;
  if (collection === 'map') {
    const pairs = words.map((pair) => [pair, pair.indexOf(joint)] as const);
    if (pairs.some(([, cut]) => cut < 1)) return words;
    return new Map(pairs.map(([pair, cut]) => [pair.slice(0, cut), itemOf(argument, pair.slice(cut + joint.length))]));
  }
  const items = words.map((each) => itemOf(argument, each));
  return collection === 'list' || fold || items.length > 1 ? items : items[0];
}

/** The data for a field's value, or `undefined` if it has no spelling. */
export function dataOfValue({ item: { argument } }: Key, value: unknown): unknown {
  const { spec } = argument;
  const { kind, collection } = spec;
  if (value === undefined) return value;
  if (spec.negated && Object.is(value, spec.negated.value)) return false;
  if (value === true && spec.bare?.value === true) return true;
  const { rows = [], keys } = itemsOf(spec, value) ?? { rows: [[undefined]] };
  const words = rows.map((row) =>
    row.map((item) => (kind.takesJson && !kind.spell ? jsonTextOf(item) : spell(kind, item))),
  );
  if (words.flat().includes(undefined)) return undefined;
  const items = (words as string[][]).map((row) => row.map((word) => itemOf(argument, word)));
  const [first = []] = items;
  if (keys) return new Map(keys.map((key, at) => [key, first[at]]));
  return collection === 'lists' ? items : collection === 'list' ? first : first[0];
}

/** The data for what a source has given an argument. A path that starts at its file is made absolute. */
export function dataOfSlot(key: Key, slot: Slot, { occurrences, scope }: Reading): unknown {
  const { argument, last, value } = slot;
  const { collection, kind, fold } = argument.spec;
  if (!last || last.form !== 'words' || (kind.resolve && !last.refused)) return dataOfValue(key, value);
  const rows = occurrences.filter((one) => one.slot === slot).map(({ values }) => values.map(String));
  const [words = []] = rows;
  const items = rows.map((row) => row.map((word) => itemOf(argument, word)));
  if (last.keys) return new Map(last.keys.map((name, at) => [name, items[0]?.[at]]));
  if (collection === 'map') return dataOfWords(key, words, scope.syntax.assignKeyValueChar);
  return collection === 'lists' ? items : collection === 'list' || fold ? items[0] : items[0]?.[0];
}

/** The words with which `set` would store this data. */
export function wordsOfData({ item: { argument } }: Key, data: unknown, joint: string): string[] {
  const { collection, fold, kind } = argument.spec;
  const isText = (item: unknown): boolean => !kind.takesJson && wordOf(item) !== undefined;
  const wordFor = (item: unknown): string => (isText(item) ? wordOf(item) : jsonTextOf(item)) ?? '';
  const entries = collection === 'map' && entriesOf(data);
  if (entries) return entries.map(([key, item]) => key + joint + wordFor(item));
  return (Array.isArray(data) && (collection !== 'single' || fold) ? data : [data]).map(wordFor);
}

/** A word as the type of JSON that suits its kind, where that loses nothing of it. */
function itemOf({ spec: { kind } }: Argument, word: string): unknown {
  const type = dataTypeOf(kind);
  // A `JsonNumber` reaches the kind as it is spelled, so the kind says what is wrong with a word that is not JSON.
  if (type === 'json') return parsed(word) === undefined ? new JsonNumber(word) : parsed(word);
  if (type === 'boolean') return booleanOf(word) ?? word;
  const isNumber = takesNumbers(kind) || typeof kind.choices?.get(word) === 'number';
  return isNumber && Number.isFinite(+word) && String(+word) === word ? +word : word;
}

function parsed(word: string): unknown {
  try {
    // The reader's parser keeps each number's digits, but allows more than JSON does.
    JSON.parse(word);
    return parseJsonc(word, { bytesRead: 0 });
  } catch {
    return undefined;
  }
}
