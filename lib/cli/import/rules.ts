import type { Option } from './commander.js';
import type { Member, IdentifierPool } from './draft.js';
import { isRequired, type OptionGroup } from './option-groups.js';
import type { RuleNeeds, OptionField } from './options.js';
import { camelCase, capitalized, fieldAccess, literalOf } from './source-text.js';

export function ruleNeedsOf({ key, options }: OptionGroup, groups: readonly OptionGroup[]): RuleNeeds {
  const others = groups.flatMap((group) => (group.key === key ? [] : group.options));
  return {
    implied: others.flatMap(({ implied = {} }) => (Object.hasOwn(implied, key) ? [implied[key]] : [])),
    conflicts:
      options.some(({ conflictsWith }) => conflictsWith?.length) ||
      others.some(({ conflictsWith }) => conflictsWith?.includes(key)),
  };
}

/** The fields for `.conflicts()` and `.implies()`. */
export function ruleMembers(converted: ReadonlyMap<OptionGroup, OptionField>, fields: IdentifierPool): Member[] {
  const groups = [...converted.keys()].filter(({ field }) => field !== undefined);
  const pairs = new Set<string>();

  const rule = (
    call: string,
    joint: string,
    one: OptionGroup,
    other: OptionGroup,
    ...more: string[]
  ): Member['field'] => {
    const [first, second] = [one.field, other.field] as [string, string];
    const name = fields.take(camelCase(first) + joint + capitalized(camelCase(second)));
    const start = `${call}(${[fieldAccess(first), fieldAccess(second), ...more].join(', ')})`;
    return { name, value: { start }, imports: [call] };
  };
  const unknownKeyNote = ({ flags }: Option, verb: string, key: string): Member => ({
    notes: [{ text: `"${flags}" ${verb} "${key}", which is no other option of this command.` }],
  });
  const otherThan = (group: OptionGroup, key: string): OptionGroup | undefined =>
    groups.find((other) => other !== group && other.key === key);

  const conflict = (group: OptionGroup, option: Option, key: string): Member => {
    const other = otherThan(group, key);
    if (!other) return unknownKeyNote(option, 'conflicted with', key);
    const pair = JSON.stringify([group.key, key].sort());
    if (pairs.has(pair)) return {};
    pairs.add(pair);
    const required = [group, other].find(isRequired);
    if (required) {
      const text = `${group.label} conflicted with ${other.label}. That is left out, since ${required.label} is required.`;
      return { notes: [{ text }] };
    }
    const notes = [group, other]
      .filter((member) => member.negative && !converted.get(member)?.isSwitches)
      .map(({ negative }) => ({ text: `${negative?.long} counted in this conflict. Here it does not.` }));
    return { notes, field: rule('mutuallyExclusive', 'Or', group, other) };
  };

  const implication = (group: OptionGroup, option: Option, key: string, value: unknown): Member => {
    const other = otherThan(group, key);
    if (!other) return unknownKeyNote(option, 'implied', key);
    const code = converted.get(other)?.implied.get(value);
    if (code === undefined) return {};
    const isNegative = option === group.negative;
    const when = isNegative ? literalOf(option.presetArg ?? false)?.code : converted.get(group)?.isSwitches && 'true';
    const text = `What ${group.label} implies for ${other.label} counted as given. Here it does not.`;
    const notes = isRequired(other) || ruleNeedsOf(other, groups).conflicts ? [{ text }] : [];
    return { notes, field: rule('implies', 'Sets', group, other, code, ...(when ? [`{ when: ${when} }`] : [])) };
  };

  return groups.flatMap((group) =>
    group.options.flatMap((option) => [
      ...(option.conflictsWith ?? []).map((key) => conflict(group, option, key)),
      ...Object.entries(option.implied ?? {}).map(([key, value]) => implication(group, option, key, value)),
    ]),
  );
}
