import { isDeepStrictEqual } from 'node:util';
import type { Spec } from '../../core/declare/spec.js';
import type { Argument } from '../../core/model/argument.js';
import { defaultOf, hasComputedDefault } from '../../core/model/defaults.js';
import { itemsOf } from '../../core/model/spelling.js';
import type { Syntax } from '../../core/model/syntax.js';
import { wordFor } from './spelling.js';

/** One occurrence that a command line must have. */
export interface Wanted {
  readonly form: 'words' | 'bare' | 'negated';
  readonly values: readonly string[];
  /** The key of the switch, for `option.switches()`. */
  readonly key?: string;
}

/** Why no command line gives a value. The message never has the value, which may be a secret. */
export class Inexpressible extends TypeError {
  constructor(
    readonly field: string,
    reason: string,
  ) {
    super(`No command line can express the value of "${field}": ${reason}`);
  }
}

const BARE: Wanted = { form: 'bare', values: [] };
export const NEGATED: Wanted = { form: 'negated', values: [] };
/** More occurrences than a system lets a command line have. */
const MOST_COUNTED = 1_000_000;

export function isDefault(spec: Spec, value: unknown): boolean {
  return !spec.configFile && !hasComputedDefault(spec) && isDeepStrictEqual(value, defaultOf(spec, false));
}

/** Unlike `isDefault`, this calls a computed default, and assumes that a default config file exists. */
export function equalsDefault(spec: Spec, value: unknown): boolean {
  try {
    return isDeepStrictEqual(value, defaultOf(spec, true));
  } catch {
    return false;
  }
}

/** Whether `--no-name` gives the value. */
export function isNegated({ negated, setsStyling }: Spec, value: unknown): boolean {
  return !!negated && isDeepStrictEqual(value, setsStyling ? false : negated.value);
}

/** The occurrences that give an argument a value. */
export function occurrencesFor(argument: Argument, value: unknown, syntax: Syntax): Wanted[] {
  try {
    return occurrencesWithoutNegation(argument, value, syntax);
  } catch (error) {
    // The negation is tried last, because it does not count as given.
    if (error instanceof Inexpressible && isNegated(argument.spec, value)) return [NEGATED];
    throw error;
  }
}

function occurrencesWithoutNegation(argument: Argument, value: unknown, syntax: Syntax): Wanted[] {
  const { spec, field, min, max } = argument;
  const refuse = (reason: string): never => {
    throw new Inexpressible(field, reason);
  };
  if (spec.isFlag) return value === true ? [BARE] : refuse('it is not a boolean');
  if (spec.switches) {
    const found = spec.switches.find((entry) => isDeepStrictEqual(entry.value, value));
    return found ? [{ ...BARE, key: found.key }] : refuse('none of the switches gives it');
  }
  if (spec.collection === 'count') {
    const isCount = Number.isInteger(value) && Number(value) > 0 && Number(value) <= MOST_COUNTED;
    return isCount
      ? Array<Wanted>(Number(value)).fill({ form: 'words', values: [] })
      : refuse('a counter that is given counts from 1');
  }
  const isBare = !!spec.bare && isDeepStrictEqual(value, spec.bare.value);
  if (isBare && (!max || spec.fold || (value === true && spec.collection !== 'single'))) return [BARE];
  if (!max) return refuse('the option takes no value');
  if (spec.fold) return refuse('what an action has folded cannot be taken apart');

  const items = itemsOf(spec, value) ?? refuse(`it is not ${spec.collection === 'map' ? 'a Map' : 'an array'}`);
  const joint = syntax.assignKeyValueChar;
  if (items.keys?.some((key) => (key + joint).indexOf(joint) < Math.max(key.length, 1)))
    refuse(`a key is empty or contains "${joint}"`);
  const rows = items.rows.map((row) => row.map((item) => wordFor(spec, item)));
  const needsNoWord = isBare || isNegated(spec, value);
  // An unverified word is a guess, so a form without a word is better.
  if (rows.some((row) => row.some((item) => !item || (item.isUnverified && needsNoWord))))
    return isBare ? [BARE] : refuse('no word converts to it and passes its checks');
  const words = rows.map((row) => row.map((item, at) => `${items.keys ? items.keys[at] + joint : ''}${item?.word}`));
  if (words.some((row) => row.some((word) => word.includes('\0')))) refuse('a word cannot contain a NUL character');

  const isOneOccurrence = spec.role === 'positional' || spec.collection === 'lists';
  const groups = isOneOccurrence ? words : splitIntoOccurrences(words[0] ?? [], min, max);
  const fits = ({ length }: readonly string[]): boolean =>
    length >= min && length <= max && (length > 0 || (spec.role === 'option' && !spec.bare));
  if (!groups.length || !groups.every(fits)) refuse('it has a number of values that the argument does not take');
  return groups.map((values) => ({ form: 'words', values }));
}

/** Cuts a list into as many occurrences as its arity allows, since a short occurrence is the easiest to spell. */
function splitIntoOccurrences(words: readonly string[], min: number, max: number): string[][] {
  const count = Math.max(Math.floor(words.length / Math.max(min, 1)), Math.ceil(words.length / max), 1);
  const boundary = (at: number): number => Math.floor((at * words.length) / count);
  return Array.from({ length: count }, (_, at) => words.slice(boundary(at), boundary(at + 1)));
}
