import type { CommandClass } from '../declare/command.js';
import type { Spec, Switch } from '../declare/spec.js';
import type { Draft } from './modifiers.js';
import { letterAt, namesFor } from './names.js';
import type { Syntax } from './syntax.js';

/** The names of an option, without their prefixes. */
export interface OptionNames {
  readonly longNames: readonly string[];
  readonly shortNames: readonly string[];
  /** Long names that work, and are never shown or offered. */
  readonly unlistedNames: readonly string[];
}

/** An option or a positional, with everything that its descriptor left open decided. */
export interface Argument extends OptionNames {
  readonly spec: Spec;
  readonly field: string;
  /** The class that declares it. */
  readonly owner: CommandClass;
  /** The base class whose descriptor for this field it is derived from by modifiers, or else `owner`. */
  readonly origin: CommandClass;
  /** The flags of `option.switches()`. The argument has the names of all of them. */
  readonly switches: readonly (Switch & OptionNames)[] | undefined;
  /** What a positional is called in help and errors, and an option's value if it has a placeholder: `<field-name>`. */
  readonly label: string;
  /** Values for each occurrence of an option, or in all for a positional. */
  readonly min: number;
  readonly max: number;
  readonly required: boolean;
  /** Whether its default is its value when nothing gives it one. That of a file to read only says where to look. */
  readonly takesDefault: boolean;
  /** Whether an occurrence takes more words than it needs. */
  readonly variadic: boolean;
  /** Where a variable and a value after `=` are cut, or `''`. With `spec.separator`, every word is cut there. */
  readonly separator: string;
}

export function argumentOf(spec: Draft, field: string, owner: CommandClass, syntax: Syntax, origin = owner): Argument {
  const isOption = spec.role === 'option';
  const own = namesOf(spec.answers ?? field, spec, syntax);
  const switches = spec.switches?.map((entry) => ({ ...entry, ...namesOf(entry.key, entry, syntax) }));
  const { longNames, shortNames, unlistedNames } = switches || !isOption ? allNames(switches ?? []) : own;
  const placeholder = spec.placeholder ?? own.name;
  const min = spec.bare ? 0 : (spec.arity?.[0] ?? 1);
  const max = spec.arity?.[1] ?? (spec.collection === 'single' ? 1 : Infinity);

  spec.hasAuthorsCode = !!(spec.kind.isOpaque || spec.fold || spec.validators.length || spec.preValidators.length);
  if (spec.isFlag && syntax.flagValues) spec.follows = 'choices';
  if (spec.commandLineOnly) spec.env = undefined;
  else if (syntax.envPrefix && isOption && spec.collection !== 'none') {
    spec.env ??= variableFor(own.longNames[0] ?? field, syntax.envPrefix);
  }
  return {
    spec,
    field,
    owner,
    origin,
    longNames,
    shortNames,
    unlistedNames,
    switches,
    label: placeholder.startsWith('<') ? placeholder : `<${placeholder}>`,
    min,
    max,
    required: spec.presence ? spec.presence === 'required' : spec.role === 'positional' && min > 0,
    takesDefault: !spec.configFile,
    variadic: spec.variadic ?? syntax.variadicNamedArgument,
    separator: spec.separator ?? (max > 1 ? syntax.valueSep : ''),
  };
}

function allNames(flags: readonly OptionNames[]): OptionNames {
  return {
    longNames: flags.flatMap(({ longNames }) => longNames),
    shortNames: flags.flatMap(({ shortNames }) => shortNames),
    unlistedNames: flags.flatMap(({ unlistedNames }) => unlistedNames),
  };
}

function variableFor(option: string, prefix: string): string {
  return `${prefix.replace(/_$/, '')}_${namesFor(option).name.toUpperCase().replace(/[-.:]/g, '_')}`;
}

function namesOf(
  key: string,
  { longNames, shortNames, aliases = [] }: Partial<Pick<Spec, 'longNames' | 'shortNames' | 'aliases'>>,
  syntax: Syntax,
): OptionNames & { readonly name: string } {
  const { name, unlisted } = namesFor(key, syntax.nameStyle);
  const isLetter = key === letterAt(key, 0);
  // `.long('read-only', 'ro')` adds a name, and must not take `--readOnly` away.
  const keepsName = syntax.nameStyle === 'both' && longNames?.includes(name) && !longNames.includes(key);
  const own = isLetter || (longNames && !keepsName) ? aliases : aliases.concat(unlisted);
  return {
    name,
    longNames: longNames ?? (isLetter ? [] : [name]),
    shortNames: shortNames ?? (isLetter ? [key] : []),
    unlistedNames: syntax.nameStyle === 'both' ? withTwins(own, [...(longNames ?? []), ...aliases]) : own,
  };
}

/** Adds the other spelling of each name that the author wrote: `reportDir` for `report-dir`, and the other way round. */
function withTwins(unlisted: readonly string[], written: readonly string[]): string[] {
  const camelCase = (name: string): string => name.replace(/(?<=.)-(.)/g, (_, letter: string) => letter.toUpperCase());
  const twins = written.map((name) => (name.includes('-') ? camelCase(name) : namesFor(name).name));
  const isNew = (twin: string): boolean => !written.some((name) => name === twin || name.toLowerCase() === twin);
  return [...new Set([...unlisted, ...twins.filter(isNew)])];
}

/** Whether two commands have one option: from the same field of a base class, and still with a long name in common. */
export function isSameOption(one: Argument, other: Argument): boolean {
  if (one.origin !== other.origin || one.field !== other.field || one.spec.role !== 'option') return false;
  if (one.owner === other.owner) return true;
  const { longNames } = one;
  return longNames.length ? longNames.some((name) => other.longNames.includes(name)) : !other.longNames.length;
}

/** Whether the argument has a value in the command's `args`. */
export function hasValue({ spec }: Argument): boolean {
  return spec.collection !== 'none';
}

/** Whether an environment variable, a config file or `initial` can set the argument. */
export function isSettable(argument: Argument): boolean {
  return hasValue(argument) && argument.spec.role !== 'unrecognized';
}
