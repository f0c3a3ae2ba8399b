import { Invalid, type ValueKind } from '../../core/declare/kinds.js';
import { phrase } from '../../messages/phrase.js';
import { valueKind } from './define.js';

const MONTH = '(?:0[1-9]|1[0-2])';
const DAY_OF_MONTH = String.raw`(?:0[1-9]|[12]\d|3[01])`;
const SECONDS = String.raw`[0-5]\d(?:[.,]\d+)?`;
/** A day or a time has all of its separators, or none. */
const DAY = String.raw`(\d{4}(?:-${MONTH}-${DAY_OF_MONTH}|${MONTH}${DAY_OF_MONTH}))`;
const TIME = String.raw`((?:[01]\d|2[0-3])(?::[0-5]\d(?::${SECONDS})?|[0-5]\d(?:${SECONDS})?))`;
const ZONE = /(?:[Zz]|([+-](?:[01]\d|2[0-3]))(?::?([0-5]\d))?)/;

/**
 * A point in time, in ISO 8601: `2026-02-28`, which is midnight in UTC, or `2026-02-28T14:30+01:00`. A time needs a zone.
 * The separators may be left out: `20260228T143000Z`.
 *
 * @example
 * static since = option.custom(date());
 */
export function date(): ValueKind<Date> {
  const pattern = new RegExp(`^${DAY}(?:[Tt ]${TIME}${ZONE.source})?$`);
  return valueKind({
    name: 'date',
    expected: phrase('expectedDate'),
    placeholder: phrase('datePlaceholder'),
    completer: () => [new Date().toISOString().slice(0, 10)],
    schema: { type: 'string', pattern: pattern.source, examples: ['2026-02-28', '2026-02-28T14:30Z'] },
    convert(word) {
      const [, typedDay, typedTime = '', hours = '+00', minutes = '00'] = pattern.exec(word) ?? [];
      if (!typedDay && pattern.test(`${word}Z`)) return new Invalid(phrase('missingTimeZone'));
      if (!typedDay) return new Invalid(new RegExp(`^${DAY}[Tt ]`).test(word) ? phrase('expectedTime') : undefined);
      const day = typedDay.replace(/^(\d{4})(\d\d)/, '$1-$2-');
      // `Date` takes February 30 for a day in March.
      if (!new Date(day).toJSON()?.startsWith(day)) return new Invalid(phrase('noSuchDay'));
      const digits = typedTime.replace(/\D/g, '').padEnd(9, '0');
      return new Date(`${day}T${digits.replace(/(..)(..)(..)(...).*/, '$1:$2:$3.$4')}${hours}:${minutes}`);
    },
    spell: (value) =>
      value instanceof Date ? value.toJSON()?.replace('.000Z', 'Z').replace('T00:00:00Z', '') : undefined,
  });
}
