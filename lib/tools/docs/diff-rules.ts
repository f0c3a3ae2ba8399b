import { series } from '../../messages/common.js';
import type { RuleDescription } from '../../print/describe/description.js';
import { missingFrom } from './diff-argument.js';

type OldFields = readonly (string | undefined)[];

/** For each new rule, the position of an old one that demanded as much, if there is one. */
export function originsOfRules(
  olds: readonly RuleDescription[],
  rules: readonly RuleDescription[],
  originsOf: (rule: RuleDescription) => OldFields,
): (number | undefined)[] {
  const keyOf = ({ kind, required, value, when }: RuleDescription, fields: OldFields): string =>
    JSON.stringify([kind, required, value, when, fields]);
  const identical = positionsBy(olds, (was) => [keyOf(was, was.fields)]);
  const byField = positionsBy(olds, ({ fields }) => fields);
  // Unchanged rules are paired first and one to one, since several may be on the same fields.
  const found = rules.map((rule) => identical.get(keyOf(rule, originsOf(rule)))?.pop());
  const taken = new Set(found);

  return rules.map((rule, at) => {
    if (found[at] !== undefined) return found[at];
    const origins = originsOf(rule);
    const lists = origins.flatMap((field) => (field === undefined ? [] : [byField.get(field) ?? []]));
    // But for `at-least-one`, the old rule must have every known member, so the rarest one finds it.
    const candidates = rule.kind === 'at-least-one' ? lists.flat() : lists.sort((a, b) => a.length - b.length)[0];
    // Two checks are two functions, so one cannot answer for both.
    const origin = candidates?.find(
      (old) => !(rule.kind === 'check' && taken.has(old)) && keeps(olds[old] as RuleDescription, rule, origins),
    );
    taken.add(origin);
    return origin;
  });
}

function positionsBy(
  rules: readonly RuleDescription[],
  keysOf: (rule: RuleDescription) => readonly string[],
): Map<string, number[]> {
  const positions = new Map<string, number[]>();
  rules.forEach((rule, at) => {
    for (const key of keysOf(rule)) {
      if (!positions.has(key)) positions.set(key, []);
      positions.get(key)?.push(at);
    }
  });
  return positions;
}

/**
 * Whether every line that kept an old rule keeps a new one. `origins` has, for each member of the new rule, its field
 * in the old release, or `undefined` if it is new.
 */
function keeps(was: RuleDescription, rule: RuleDescription, origins: OldFields): boolean {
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

/** Whether a new rule could refuse or change a line that has none of its new members. */
export function canAffectOldLines({ kind, required }: RuleDescription, isOld: readonly boolean[]): boolean {
  if (required || kind === 'at-least-one' || kind === 'check') return true;
  if (kind === 'exclusive') return isOld.filter(Boolean).length > 1;
  return kind === 'together' ? isOld.includes(true) : !!isOld[0];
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
