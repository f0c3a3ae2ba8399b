import { booleanOf } from '../declare/kinds.js';
import type { Argument } from '../model/argument.js';
import { JsonNumber } from './jsonc.js';
import type { Supplied } from './supply.js';

/** The keys and values of an object, from the JSON reader or from the author's parser. */
export function entriesOf(value: unknown): [string, unknown][] | undefined {
  if (value instanceof Map) return [...value].map(([key, item]) => [String(key), item]);
  const isObject = typeof value === 'object' && value && !Array.isArray(value) && wordOf(value) === undefined;
  return isObject ? Object.entries(value) : undefined;
}

/** The word that a user would type for a single value. */
function wordOf(value: unknown): string | undefined {
  if (value instanceof JsonNumber) return value.text;
  if (value instanceof Date) return value.toJSON() ?? undefined;
  return ['string', 'number', 'bigint', 'boolean'].includes(typeof value) ? String(value) : undefined;
}

function wordsOf(items: readonly unknown[], { spec }: Argument): string[] | undefined {
  const words = items.map((item) => {
    // Programs that write JSON may spell 8080 as 8080.0 or 8.08e3. So few digits convert without rounding.
    const isWhole = spec.kind.isWhole && item instanceof JsonNumber && /^-?[\d.]{1,15}(?:e\+?\d+)?$/i.test(item.text);
    return isWhole ? String(+item.text) : wordOf(item);
  });
  return words.every((word) => word !== undefined) ? (words as string[]) : undefined;
}

/** What a config file's value supplies; or, as text, the shape that it should have had. */
export function rowsFor(argument: Argument, value: unknown): Supplied[] | string {
  const { spec, max } = argument;
  const switched = spec.bare && !max ? booleanOf(wordOf(value) ?? '') : value;
  if (typeof switched === 'boolean' && spec.bare && !spec.isFlag) {
    if (switched) return [{ form: 'bare', values: [] }];
    return spec.negated ? [{ form: 'negated', values: [] }] : [];
  }

  const items = Array.isArray(value) ? (value as unknown[]) : [value];
  const entries = spec.collection === 'map' && entriesOf(value)?.filter(([, item]) => item !== null);
  if (entries) {
    const values = wordsOf(
      entries.map(([, item]) => item),
      argument,
    );
    return values ? [{ keys: entries.map(([key]) => key), values }] : 'an object of single values';
  }
  if (spec.collection === 'lists') {
    const rows = (items.some(Array.isArray) ? items : [items]).map((row) => wordsOf([row].flat(), argument));
    return rows.every((values) => values)
      ? rows.map((values) => ({ values: values ?? [] }))
      : 'a list of lists of values';
  }
  const takesMany = !!spec.fold || spec.collection === 'list' || spec.collection === 'map';
  const values = takesMany || !Array.isArray(value) ? wordsOf(items, argument) : undefined;
  if (values) return [{ values }];
  return spec.collection === 'map' ? 'an object' : takesMany ? 'a value or a list of values' : 'a single value';
}
