import { Invalid, type ValueKind } from '../../core/declare/kinds.js';
import { phrase } from '../../messages/phrase.js';
import { valueKind } from './define.js';

const DAY = /(\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01]))/;
const TIME = /((?:[01]\d|2[0-3]):[0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?/;
const ZONE = /(?:[Zz]|([+-](?:[01]\d|2[0-3]))(?::?([0-5]\d))?)/;

/**
 * A point in time, in ISO 8601: `2026-02-28`, which is midnight in UTC, or `2026-02-28T14:30+01:00`. A time needs a zone.
 *
 * @example
 * static since = option.custom(date());
 */
export function date(): ValueKind<Date> {
  const pattern = new RegExp(`^${DAY.source}(?:[Tt ]${TIME.source}${ZONE.source})?$`);
  return valueKind({
    name: 'date',
    expected: phrase('expectedDate'),
    placeholder: phrase('datePlaceholder'),
    completer: () => [new Date().toISOString().slice(0, 10)],
    schema: { type: 'string', pattern: pattern.source, examples: ['2026-02-28', '2026-02-28T14:30Z'] },
    convert(word) {
      const [, day, time = '00:00', seconds = '00', fraction = '', hours = '+00', minutes = '00'] =
        pattern.exec(word) ?? [];
      if (!day) return new Invalid(pattern.test(`${word}Z`) ? phrase('missingTimeZone') : undefined);
      // `Date` takes February 30 for a day in March.
      if (!new Date(day).toJSON()?.startsWith(day)) return new Invalid(phrase('noSuchDay'));
      return new Date(`${day}T${time}:${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}${hours}:${minutes}`);
    },
    spell: (value) =>
      value instanceof Date ? value.toJSON()?.replace('.000Z', 'Z').replace('T00:00:00Z', '') : undefined,
  });
}
