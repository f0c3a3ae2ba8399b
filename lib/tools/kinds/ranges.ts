import { DefinitionError } from '../../core/declare/definition-error.js';
import { integerKind, Invalid, numberKind, type Kind, type ValueKind } from '../../core/declare/kinds.js';
import { phrase } from '../../messages/phrase.js';
import { valueKind } from './define.js';

/** The most integers that TAB lists for a range. */
const MOST_OFFERED = 20;

/**
 * An integer from `min` to `max`, both included. A bound may be infinite.
 *
 * @example
 * static port = option.custom(integerIn(1, 65535));
 */
export function integerIn(min: number, max: number): ValueKind<number> {
  const isBound = (bound: number): boolean => Number.isSafeInteger(bound) || Math.abs(bound) === Infinity;
  if (![min, max].every(isBound)) throw new DefinitionError(`integerIn(${min}, ${max}): the bounds must be integers`);
  const kind = within(integerKind, 'integerIn', min, max);
  const length = max - min + 1;
  const words = length <= MOST_OFFERED ? Array.from({ length }, (_, at) => String(min + at)) : undefined;
  return valueKind({ ...kind, words });
}

/**
 * A number from `min` to `max`, both included. A bound may be infinite.
 *
 * @example
 * static ratio = option.custom(numberIn(0, 1));
 */
export function numberIn(min: number, max: number): ValueKind<number> {
  return valueKind(within(numberKind, 'numberIn', min, max));
}

function within(base: Kind, factory: string, min: number, max: number): Kind {
  if (!(min <= max) || min === Infinity || max === -Infinity) {
    throw new DefinitionError(`${factory}(${min}, ${max}): no value is in this range`);
  }
  const [minimum, maximum] = [min, max].map((bound) => (Number.isFinite(bound) ? bound : undefined));
  const isWhole = !!base.isWhole;
  const hasBoth = minimum !== undefined && maximum !== undefined;
  const bounded =
    isWhole && hasBoth
      ? phrase('expectedIntegerIn', { min, max })
      : phrase('expectedInRange', { isWhole, min: minimum, max: maximum });
  return {
    ...base,
    expected: (minimum ?? maximum) === undefined ? base.expected : bounded,
    schema: {
      type: isWhole ? 'integer' : 'number',
      ...(minimum === undefined ? {} : { minimum }),
      ...(maximum === undefined ? {} : { maximum }),
    },
    convert(word, surroundings) {
      // The base's own refusal is kept for a value in the range, which is one too large to hold.
      return +word >= min && +word <= max ? base.convert(word, surroundings) : new Invalid();
    },
  };
}
