import { Invalid, type ValueKind } from '../../core/declare/kinds.js';
import { phrase } from '../../messages/phrase.js';
import { AMOUNT, isCount, scaled, unitCompleter } from './amounts.js';
import { valueKind } from './define.js';

/** The milliseconds in each unit. Months and years are left out, as they have no fixed length. */
const UNITS = { w: 604_800_000, d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 };
/** The longest duration: as far from 1970 as a `Date` reaches. */
const LONGEST = 100_000_000 * UNITS.d;

/**
 * A length of time, in milliseconds: `500ms`, `30s`, `1.5h`, `1h30m`, `2d`, `1w`. Only `0` needs no unit.
 *
 * @example
 * static timeout = option.custom(duration()).default(30_000); // help shows 30s
 */
export function duration(): ValueKind<number> {
  const names = Object.keys(UNITS);
  // The pattern matches the empty word too. A lookahead would prevent that, but model APIs refuse a schema that has one.
  const pattern = new RegExp(`^(?:0|${names.map((name) => `(?:(${AMOUNT})${name} ?)?`).join('')})$`);
  return valueKind({
    name: 'duration',
    expected: phrase('expectedDuration'),
    placeholder: phrase('durationPlaceholder'),
    completer: unitCompleter(names, pattern),
    schema: {
      anyOf: [{ type: 'string', minLength: 1, pattern: pattern.source }, { const: 0 }],
      examples: ['30s', '1h30m'],
    },
    convert(word) {
      const amounts = word && pattern.exec(word)?.slice(1);
      if (!amounts) return new Invalid();
      const total = Object.values(UNITS).reduce((sum, unit, at) => sum + scaled(amounts[at] ?? '0', unit), 0);
      return total <= LONGEST ? total : new Invalid(phrase('durationOutOfRange'));
    },
    spell(value) {
      if (!isCount(value)) return undefined;
      let rest = value;
      let word = '';
      // Without weeks, since 30d reads better than 4w2d.
      for (const [name, unit] of Object.entries(UNITS).slice(1)) {
        if (rest >= unit) word += (rest - (rest % unit)) / unit + name;
        rest %= unit;
      }
      return word || '0s';
    },
  });
}
