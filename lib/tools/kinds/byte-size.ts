import { Invalid, type ValueKind } from '../../core/declare/kinds.js';
import { phrase } from '../../messages/phrase.js';
import { AMOUNT, isCount, scaled, unitCompleter } from './amounts.js';
import { valueKind } from './define.js';

/** The bytes in each unit, smallest first. */
const UNITS = {
  B: 1,
  kB: 1e3,
  KiB: 1024,
  MB: 1e6,
  MiB: 1_048_576,
  GB: 1e9,
  GiB: 1_073_741_824,
  TB: 1e12,
  TiB: 1_099_511_627_776,
  PB: 1e15,
  PiB: 1_125_899_906_842_624,
};

/**
 * A number of bytes: `512`, `10MB` (powers of 1000), `4KiB` (powers of 1024), `1.5GB`.
 *
 * @example
 * static limit = option.custom(byteSize()).default(10_000_000); // help shows 10MB
 */
export function byteSize(): ValueKind<number> {
  // `10mb` is how people who type no capitals write megabytes, but `10Mb` is megabits. A bare `10M` is either power.
  const pattern = new RegExp(String.raw`^(?:(\d+)(?: ?[Bb])?|(${AMOUNT}) ?([KMGTPkmgtp][Ii]?B|[kmgtp]i?b))$`);
  const units = Object.entries(UNITS);
  return valueKind({
    name: 'byte-size',
    expected: phrase('expectedByteSize'),
    placeholder: phrase('byteSizePlaceholder'),
    isWhole: true,
    completer: unitCompleter(Object.keys(UNITS), pattern),
    schema: {
      anyOf: [
        { type: 'string', pattern: pattern.source },
        { type: 'integer', minimum: 0, maximum: Number.MAX_SAFE_INTEGER },
      ],
      examples: ['10MB', '4KiB'],
    },
    convert(word) {
      const [isSize, bytes = '', amount = bytes, typed = 'B'] = pattern.exec(word) ?? [];
      if (!isSize) return new Invalid(/\d ?[KMGTP]i?b$/.test(word) ? phrase('bitsAreNoBytes') : undefined);
      const size = scaled(amount, units.find(([name]) => name.toLowerCase() === typed.toLowerCase())?.[1] ?? NaN);
      return isCount(size) ? size : new Invalid(phrase('byteSizeOutOfRange'));
    },
    spell(value) {
      if (!isCount(value)) return undefined;
      const [name, unit] = units.findLast(([, size]) => value >= size && value % size === 0) ?? ['B', 1];
      return value / unit + name;
    },
  });
}
