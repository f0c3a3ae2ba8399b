import type { RuleDescription } from '../../print/describe/description.js';
import { series } from '../../messages/common.js';
import { missingFrom } from './diff-argument.js';

/**
 * Whether every line that kept an old rule keeps a new one. `origins` has, for each member of the new rule, its field
 * in the old release, or `undefined` if it is new.
 */
export function keeps(was: RuleDescription, rule: RuleDescription, origins: readonly (string | undefined)[]): boolean {
  const known = origins.filter((field) => field !== undefined);
  const addsNone = !missingFrom(was.fields, known).length;
  const dropsNone = !missingFrom(known, was.fields).length;
  const allKnown = known.length === origins.length;
  if (rule.kind === 'at-least-one') return dropsNone && (was.kind === rule.kind || was.required);
  if (rule.kind === 'requires' && was.kind === 'together') return addsNone && allKnown;
  if (was.kind !== rule.kind || (rule.required && !was.required) || !addsNone) return false;
  if (rule.kind === 'implies')
    return String(origins) === String(was.fields) && was.value === rule.value && was.when === rule.when;
  if (rule.kind === 'exclusive') return known.length > 1 && (!rule.required || dropsNone);
  return allKnown && (rule.kind !== 'requires' || origins[0] === was.fields[0]);
}

/** What a rule demands of its members, which `names` lists in their order. */
export function demandOf({ kind, required, value = 'a value' }: RuleDescription, names: readonly string[]): string {
  if (kind === 'requires') return `makes ${names[0]} require ${series(names.slice(1), 'and')}`;
  if (kind === 'at-least-one') return `requires at least one of ${series(names, 'and')}`;
  if (kind === 'implies') return `lets ${names[0]} give ${names[1]} ${value}`;
  if (kind === 'check') return `checks ${series(names, 'and')}`;
  const demand = kind === 'together' ? 'required together' : 'mutually exclusive';
  return `makes ${series(names, 'and')} ${demand}${required ? ', and required' : ''}`;
}
