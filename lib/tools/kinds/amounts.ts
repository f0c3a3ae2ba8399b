import type { Completer } from '../../core/declare/completer.js';

// What durations and sizes share: a decimal amount of a unit.

/** The source of a pattern for `1`, `1.5` or `.5`. */
export const AMOUNT = String.raw`(?:\d+(?:\.\d+)?|\.\d+)`;

/**
 * An amount times its unit, to the nearest whole number; `NaN` if an amount above 0 rounds to 0. The work is in
 * integers, because `4.35 * 100` is not 435.
 */
export function scaled(amount: string, unit: number): number {
  const [whole = '', fraction = ''] = amount.split('.');
  const digits = BigInt(whole + fraction);
  const divisor = 10n ** BigInt(fraction.length);
  const rounded = Number((digits * BigInt(unit) + divisor / 2n) / divisor);
  return digits && !rounded ? NaN : rounded;
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

/** Once a number is typed, offers it with each unit that makes a word of the pattern. */
export function unitCompleter(units: readonly string[], pattern: RegExp): Completer {
  return (prefix) => {
    const stem = /^.*\d/.exec(prefix)?.[0] ?? '';
    return units.map((unit) => stem + unit).filter((word) => pattern.test(word));
  };
}
