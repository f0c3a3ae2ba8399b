import type { ArgumentDescription } from '../describe/description.js';
import { quote } from '../text/escape.js';
import type { Note } from './change.js';

/** Kinds that accept every word of another kind. */
const WIDER_KINDS: Readonly<Record<string, readonly string[]>> = {
  integer: ['number', 'bigint', 'string'],
  bigint: ['string'],
  number: ['string'],
  choice: ['string'],
  custom: ['string'],
  string: ['rest'],
};

/** Compares what is the same argument in two releases, apart from its names. */
export function diffArgument(name: string, old: ArgumentDescription, now: ArgumentDescription, note: Note): void {
  if (old.kind !== now.kind) {
    note(!WIDER_KINDS[old.kind]?.includes(now.kind), `${name} changed its kind from ${old.kind} to ${now.kind}`);
  } else {
    for (const choice of missingFrom(now.choices, old.choices))
      note(true, `${name} no longer accepts the choice ${quote(choice)}`);
    for (const choice of missingFrom(old.choices, now.choices))
      note(false, `${name} accepts the new choice ${quote(choice)}`);
  }
  diffArity(name, old, now, note);
  diffDefault(name, old, now, note);

  if (old.required !== now.required) note(now.required, `${name} is ${now.required ? 'now' : 'no longer'} required`);
  if (old.env && old.env !== now.env) note(true, `${name} no longer reads the variable ${old.env}`);
  if (now.env && old.env !== now.env) note(false, `${name} now reads the variable ${now.env}`);
  if (old.liftsRequirements !== now.liftsRequirements) {
    note(old.liftsRequirements, `${name} ${now.liftsRequirements ? 'now' : 'no longer'} lifts requirements`);
  }
  if (!old.deprecated && now.deprecated) note(false, `${name} is now deprecated`);
  if (old.hidden !== now.hidden) note(false, `${name} is ${now.hidden ? 'now' : 'no longer'} hidden`);
  if (old.description !== now.description) note(false, `${name} has a new description`);
}

export function missingFrom(present: readonly string[] = [], wanted: readonly string[] = []): string[] {
  const have = new Set(present);
  return wanted.filter((item) => !have.has(item));
}

function diffArity(name: string, old: ArgumentDescription, now: ArgumentDescription, note: Note): void {
  const range = ({ min, max }: ArgumentDescription): string =>
    min === max ? `${min}` : `${min} to ${max ?? 'any number'}`;
  if (range(old) !== range(now)) {
    // An option that took nothing would now swallow the word after it.
    const swallows = old.max === 0 && now.max !== 0;
    const isNarrower = now.min > old.min || (now.max ?? Infinity) < (old.max ?? Infinity);
    note(isNarrower || swallows, `${name} changed its number of values from ${range(old)} to ${range(now)}`);
  }
  if (old.collection !== now.collection) {
    const isWider = old.collection === 'single' && now.collection === 'list';
    note(!isWider, `${name} changed how it collects values from ${old.collection} to ${now.collection}`);
  }
}

function diffDefault(name: string, old: ArgumentDescription, now: ArgumentDescription, note: Note): void {
  const shown = (rows: ArgumentDescription['default']): string =>
    rows?.map((row) => row.map(quote).join(' ')).join(', ') || 'none';
  const differ = (one: unknown = [], other: unknown = []): boolean => JSON.stringify(one) !== JSON.stringify(other);
  const defaultOf = (argument: ArgumentDescription): string =>
    argument.hasUnlistedDefault ? 'one that is not listed' : shown(argument.default);

  // Nobody relied on the default of a required argument, and making one a secret only hides it.
  const isComparable = !old.required && !now.required && old.secret === now.secret;
  if (isComparable && (differ(old.default, now.default) || old.hasUnlistedDefault !== now.hasUnlistedDefault)) {
    note(true, `${name} changed its default from ${defaultOf(old)} to ${defaultOf(now)}`);
  }
  if (old.bare && now.bare && differ(old.bare, now.bare)) {
    note(true, `${name} without a value gives ${shown(now.bare)}, and gave ${shown(old.bare)}`);
  }
}
