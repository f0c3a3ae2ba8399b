import { isVersionOption } from './built-ins.js';
import { flagsOf, takesValue, type Commander, type Option } from './commander.js';
import type { ConversionNote } from './draft.js';
import type { CommandContext } from './command-context.js';
import { capitalized, camelCase } from './source-text.js';
import { isFlag } from './spelling.js';

/** The options that set one key of `opts()`, such as `--color` and `--no-color`. They become one field. */
export interface OptionGroup {
  readonly key: string;
  /** `undefined` if the group has no usable flag. */
  readonly field: string | undefined;
  readonly options: readonly Option[];
  readonly positive: Option | undefined;
  readonly negative: Option | undefined;
  /** The usable flags of `positive`, and below of `negative`. */
  readonly flags: readonly string[];
  readonly negativeFlags: readonly string[];
  /** What notes call the group. */
  readonly label: string;
  readonly fallback: unknown;
  readonly notes: ConversionNote[];
}

export function groupsOf(context: CommandContext): OptionGroup[] {
  const { command } = context;
  const options = command.options.filter((option) => !isVersionOption(option, command));
  const keys = new Set(options.map((option) => option.attributeName()));
  return [...keys].map((key) =>
    groupOf(
      key,
      options.filter((option) => option.attributeName() === key),
      context,
    ),
  );
}

export function isRequired({ options, fallback }: OptionGroup): boolean {
  return fallback === undefined && options.some(({ mandatory }) => mandatory);
}

function groupOf(key: string, options: readonly Option[], context: CommandContext): OptionGroup {
  const { command, fields } = context;
  const notes: ConversionNote[] = [];
  const fallback = fallbackOf(key, options, command);
  const usable = usableFlags(options, fallback !== undefined, context, notes);

  const isNegative = (option: Option): boolean => option.negate && !takesValue(option);
  const [positives, negatives] = [false, true].map((wanted) =>
    options.filter((option) => isNegative(option) === wanted && usable.get(option)?.length),
  ) as [Option[], Option[]];
  const [flags, negativeFlags] = [positives, negatives].map((all) =>
    all.flatMap((option) => usable.get(option) ?? []),
  ) as [string[], string[]];
  for (const [first, ...others] of [positives, negatives]) {
    for (const other of others.filter((option) => !isHiddenAlias(option, first as Option)))
      notes.push({ text: `"${other.flags}" set the same key as "${first?.flags}". Here it is only another name.` });
  }

  const [positive, negative] = [positives[0], negatives[0]];
  const label = flagsOf(positive ?? negative ?? {}).at(-1) ?? key;
  const field = (positive ?? negative) && fields.take(key, `option${capitalized(camelCase(key))}`);
  if (field !== undefined && field !== key)
    notes.push({ text: `A field cannot be called "${key}", so ${label} sets "${field}".` });
  return { key, field, options, positive, negative, flags, negativeFlags, label, fallback, notes };
}

/** Whether an option is a hidden spelling of another, and no more. */
function isHiddenAlias(option: Option, first: Option): boolean {
  const traits = ['required', 'optional', 'variadic', 'mandatory', 'parseArg', 'presetArg', 'envVar'] as const;
  return option.hidden && traits.every((trait) => option[trait] === first[trait]);
}

/** The default that won among the options, or what `setOptionValue()` has set. */
function fallbackOf(key: string, options: readonly Option[], command: Commander): unknown {
  const values = command._storeOptionsAsProperties ? command : command._optionValues;
  const value: unknown = Object.getOwnPropertyDescriptor(values, key)?.value;
  // Commander 15 turns a lone `--no-name` on only as it parses.
  return value === undefined && options.every(({ negate }) => negate) ? true : value;
}

/** The flags of each option, without the flags that commander gave to another option or that argclass cannot spell. */
function usableFlags(
  options: readonly Option[],
  hasDefault: boolean,
  context: CommandContext,
  notes: ConversionNote[],
): Map<Option, string[]> {
  const { command, parents } = context;
  const isUsable = (flag: string, option: Option): boolean => {
    const first = command.options.find((other) => flagsOf(other).includes(flag));
    if (!isFlag(flag)) notes.push({ text: `"${flag}" cannot be the name of an option, and is left out.` });
    else if (first !== option) notes.push({ text: `${flag} is left out here, since "${first?.flags}" has it too.` });
    return isFlag(flag) && first === option;
  };
  const own = options.map((option) => [option, flagsOf(option).filter((flag) => isUsable(flag, option))] as const);

  const all = own.flatMap(([, flags]) => flags);
  const lost = all.filter((flag) => parents.some((parent) => takesAnywhere(parent, flag)));
  // A field needs a name, and without the field its default would be gone.
  const keepsAll = hasDefault && lost.length === all.length;
  if (lost.length) {
    const result = keepsAll ? "Here this command gets it after the command's name." : 'So it is left out here.';
    notes.push({ text: `Commander gave ${lost.join(' and ')} to a parent that has the same option. ${result}` });
  }
  return new Map(own.map(([option, flags]) => [option, flags.filter((flag) => keepsAll || !lost.includes(flag))]));
}

/** Whether a command takes this flag even after the name of a subcommand. */
function takesAnywhere({ options, _enablePositionalOptions, _passThroughOptions }: Commander, flag: string): boolean {
  return !_enablePositionalOptions && !_passThroughOptions && options.some((option) => flagsOf(option).includes(flag));
}
