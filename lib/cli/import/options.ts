import { takesValue, type Option } from './commander.js';
import type { Expression, Member } from './draft.js';
import { isRequired, type OptionGroup } from './option-groups.js';
import { knownParserOf, sourceOf } from './parsers.js';
import type { CommandContext } from './command-context.js';
import { callWith, keyOf, quoted, textOf } from './source-text.js';
import { helpCalls, isNameOf, nameCalls, usualFlag } from './spelling.js';
import { defaultCall, describedDefaultNotes, kindOf, NUMBER, STRING, ValueWriter, type KindDraft } from './value.js';

/** What the rules of a command need of one field. */
export interface RuleNeeds {
  /** The values that other options imply for the field. */
  readonly implied: readonly unknown[];
  readonly conflicts: boolean;
}

export interface OptionField {
  readonly member: Member;
  /** The expression of each implied value that has one. */
  readonly implied: ReadonlyMap<unknown, string | undefined>;
  /** Whether the field is made of switches, each of which counts as given. */
  readonly isSwitches: boolean;
}

/** A descriptor's calls up to its names, those after them, and the writer of its values. */
interface DescriptorCalls {
  readonly values: ValueWriter;
  readonly first: () => string[];
  readonly later: readonly string[];
}

export function optionField(group: OptionGroup, needs: RuleNeeds, context: CommandContext): OptionField {
  const { field, positive, negative, fallback, label, notes } = group;
  const main = positive ?? negative;
  if (field === undefined || !main) return { member: { notes }, implied: new Map(), isSwitches: false };

  const isPlain = [positive, negative].every((option) => !option || isPlainFlag(option));
  const given = [fallback, ...needs.implied].filter((value) => value !== undefined);
  const isBoolean = isPlain && given.every((value) => typeof value === 'boolean');
  const isSwitches = isBoolean && needsSwitches(group, needs, context);
  const descriptor = isBoolean ? flagCalls(group) : (counterCalls(group) ?? valueCalls(group));
  const presence = isRequired(group) ? ['.required()'] : defaultCall(descriptor.values, fallback);
  const implied = new Map(needs.implied.map((value) => [value, descriptor.values.code(value, 'implied value')]));
  notes.push(...describedDefaultNotes(main, label));

  // Commander leaves a pair unset unless one of the two is given, where a plain flag would be `false`.
  if (isBoolean && !isSwitches && negative && !presence.length) presence.push('.optional()');
  const last = [...presence, ...envCalls(group)];
  const value = isSwitches ? switchesOf(group, last) : chainOf(group, descriptor, last, context);
  return { member: { notes, field: { name: field, value, imports: ['option'] } }, implied, isSwitches };
}

function isPlainFlag(option: Option): boolean {
  return !takesValue(option) && !option.parseArg && option.presetArg === undefined;
}

/** A flag's `--no-name` has no short name, follows from the flag's own name, and does not count in a conflict. */
function needsSwitches(
  { positive, negative, flags, negativeFlags }: OptionGroup,
  needs: RuleNeeds,
  context: CommandContext,
): boolean {
  if (!negative || (!needs.conflicts && negativeFlags.every((flag) => flag.startsWith('--')))) return false;
  const isSwitch = ([one = '', other, third]: readonly string[]): boolean => {
    const name = (other ?? one).slice(2);
    const hasForm = !third && (other ?? one).startsWith('--') && !(other && one.startsWith('--'));
    return hasForm && name.replace(/^no-/, '').length > 1 && isNameOf(name, name, context.isVerbatim);
  };
  return isSwitch(negativeFlags) && (!positive || isSwitch(flags));
}

function switchesOf({ positive, negative, flags, negativeFlags }: OptionGroup, last: readonly string[]): Expression {
  const entryOf = (option: Option, [one = '', other]: readonly string[], value: string): string => {
    const description = textOf(option.description);
    const parts = [
      `value: ${value}`,
      other && `short: ${quoted(one.slice(1))}`,
      description && `description: ${quoted(description)}`,
    ];
    return `${keyOf((other ?? one).slice(2))}: { ${parts.filter(Boolean).join(', ')} }`;
  };
  const main = (positive ?? negative) as Option;
  const entries = [
    // Without a switch for `true`, that value could not be the default.
    positive ? entryOf(positive, flags, 'true') : `${keyOf(main.name().slice('no-'.length))}: true`,
    entryOf(negative as Option, negativeFlags, 'false'),
  ];
  const end = ['})', ...last, ...helpCalls('', main.helpGroupHeading, main.hidden && negative?.hidden)].join('');
  return { start: 'option.switches({', entries, end };
}

function chainOf(
  group: OptionGroup,
  descriptor: DescriptorCalls,
  last: readonly string[],
  { isVerbatim }: CommandContext,
): Expression {
  const { field = '', positive, negative, negativeFlags, notes } = group;
  const main = (positive ?? negative) as Option;
  const negated = negativeFlags.filter((flag) => flag.startsWith('--no-')).map((flag) => flag.replace('no-', ''));
  const flags = positive ? group.flags : negated.length ? negated : [`--${main.name().slice('no-'.length)}`];
  for (const flag of negativeFlags) {
    if (!flag.startsWith('--no-') || !flags.includes(flag.replace('no-', '')))
      notes.push({ text: `${flag} of "${negative?.flags}" is left out. Declare it with option.switches().` });
  }

  const negation = negative && (!negative.hidden || main.hidden) ? textOf(negative.description) : '';
  const hiddenFlags = group.options.filter((option) => option.hidden && option !== main).map(({ long }) => long);
  const aliases = flags.filter((flag, at) => at > 0 && flag.startsWith('--') && hiddenFlags.includes(flag));
  const shown = flags.filter((flag) => !aliases.includes(flag));
  const calls = [
    ...descriptor.first(),
    ...nameCalls(shown, [usualFlag(field, shown, isVerbatim)]),
    ...(aliases.length ? [callWith('alias', ...aliases.map((flag) => flag.slice(2)))] : []),
    ...descriptor.later,
    ...last,
    ...helpCalls(textOf(positive?.description), main.helpGroupHeading, main.hidden && (negative?.hidden ?? true)),
    ...(negation ? [callWith('describeNegation', negation)] : []),
  ];
  return { start: 'option', calls };
}

function flagCalls({ label, notes }: OptionGroup): DescriptorCalls {
  return { values: new ValueWriter({ type: 'boolean' }, label, notes), first: () => ['.flag()'], later: [] };
}

function counterCalls({ positive, negative, fallback, label, notes }: OptionGroup): DescriptorCalls | undefined {
  if (!positive?.parseArg || takesValue(positive) || negative) return undefined;
  const counts = knownParserOf(positive.parseArg)?.does === 'count';
  if (!counts && typeof fallback !== 'number') return undefined;
  if (!counts || fallback) {
    const text = `${label} had a parser function. Here it counts its occurrences from 0.`;
    notes.push({ text, quote: sourceOf(positive.parseArg) });
  }
  return { values: new ValueWriter({ type: 'number' }, label, notes), first: () => ['.counter()'], later: [] };
}

function valueCalls(group: OptionGroup): DescriptorCalls {
  const { positive, negative, fallback, label, notes } = group;
  const hasWords = !!positive && takesValue(positive);
  for (const option of [hasWords ? undefined : positive, negative]) {
    if (!option?.parseArg) continue;
    const text = `"${option.flags}" called a function. Port it with option.callback(), or do its work in run().`;
    notes.push({ text, quote: sourceOf(option.parseArg) });
  }

  const bare = positive?.presetArg ?? true;
  const kind = hasWords ? kindOf(positive, label, notes) : kindWithoutWords(bare);
  const values = new ValueWriter(kind, label, notes);
  const later = hasWords ? wordCalls(positive, kind, values, group) : [];
  if (!hasWords) later.push(`.forceNoValue(${values.code(bare, 'preset') ?? 'true'})`);
  if (negative) {
    const off = negative.presetArg ?? false;
    values.admit(off);
    later.push(`.negatable(${off === false ? '' : (values.code(off, 'preset') ?? '')})`);
  }
  return { values, first: () => values.kindCalls(fallback), later };
}

/** The kind of an option that takes no word, and yet is more than a plain flag. */
function kindWithoutWords(bare: unknown): KindDraft {
  if (typeof bare === 'string') return STRING;
  return typeof bare === 'number' ? NUMBER : { type: 'boolean', convert: 'Boolean' };
}

function wordCalls(
  option: Option,
  kind: KindDraft,
  values: ValueWriter,
  { field = '', label, notes }: OptionGroup,
): string[] {
  const placeholder = /[<[](.+?)(?:\.\.\.)?[>\]]\s*$/.exec(option.flags)?.[1];
  const calls = placeholder && !kind.choices && placeholder !== field ? [callWith('placeholder', placeholder)] : [];
  if (option.variadic && kind.isList) calls.push('.variadic()');
  if (option.required) return calls;

  // Commander passes a preset through the parser function.
  const { presetArg: preset } = option;
  const isParsed = typeof preset === 'string' && kind.type !== 'string';
  const item = isParsed && kind.type === 'number' && /^\d+$/.test(preset) ? Number(preset) : preset;
  if (preset !== undefined && kind.convert?.startsWith('(') && typeof item !== 'number')
    notes.push({ text: `The preset of ${label} went through its parser function. Here it is used as it stands.` });
  const code = preset === undefined ? undefined : values.code(kind.isList ? [item] : item, 'preset');
  // With `true`, the descriptor widens its own type.
  if (!code) values.admit(true);
  return [...calls, `.allowNoValue(${code ?? 'true'})`];
}

function envCalls({ positive, negative, notes }: OptionGroup): string[] {
  if (negative?.envVar)
    notes.push({ text: `The variable ${negative.envVar} stood for ${negative.long}. Read it from this.env in run().` });
  if (!positive?.envVar) return [];
  if (!takesValue(positive)) {
    const text = `Any value of ${positive.envVar} stood for "${positive.flags}". Here the variable is read as a value, so 0 is off.`;
    notes.push({ text });
  }
  return [callWith('env', positive.envVar)];
}
