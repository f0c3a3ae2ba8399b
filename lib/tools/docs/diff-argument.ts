import { PACKAGE } from '../../features/config/settings.js';
import { hasFixedPlace } from '../../host/files/paths.js';
import type { ArgumentDescription, SyntaxDescription } from '../../print/describe/description.js';
import { quote } from '../../text/escape.js';
import type { Note } from './change.js';
import { builtInKindOf } from './format.js';

/** Kinds that accept every word of another kind. */
const WIDER_KINDS: Readonly<Record<string, readonly string[]>> = {
  integer: ['number', 'bigint', 'string'],
  bigint: ['string'],
  number: ['string'],
  choice: ['string'],
  custom: ['string'],
  string: ['rest'],
};

/** Compares two releases of one argument, apart from its names. */
export function diffArgument(
  name: string,
  old: ArgumentDescription,
  now: ArgumentDescription,
  note: Note,
  syntax: SyntaxDescription,
): void {
  if (old.kind !== now.kind) {
    const isWider = WIDER_KINDS[old.schema ? 'custom' : builtInKindOf(old)]?.includes(builtInKindOf(now));
    note(!isWider, `${name} changed its kind from ${old.kind} to ${now.kind}`);
  } else {
    for (const choice of missingFrom(now.choices, old.choices))
      note(true, `${name} no longer accepts the choice ${quote(choice)}`);
    for (const choice of missingFrom(old.choices, now.choices))
      note(false, `${name} accepts the new choice ${quote(choice)}`);
  }
  diffArity(name, old, now, note);
  diffDefault(name, old, now, note);
  diffForms(name, old, now, note, syntax);
  diffRange(name, old, now, note);
  diffSearch(name, old, now, note);

  if (old.required !== now.required) note(now.required, `${name} is ${now.required ? 'now' : 'no longer'} required`);
  if (old.env && old.env !== now.env) note(true, `${name} no longer reads the variable ${old.env}`);
  if (now.env && old.env !== now.env) note(false, `${name} now reads the variable ${now.env}`);
  if (old.liftsRequirements !== now.liftsRequirements) {
    note(old.liftsRequirements, `${name} ${now.liftsRequirements ? 'now' : 'no longer'} lifts requirements`);
  }
  if (old.userOnly !== now.userOnly)
    note(!!now.userOnly, `${name} is ${now.userOnly ? 'now' : 'no longer'} for the user only`);
  if (old.commandLineOnly !== now.commandLineOnly)
    note(!!now.commandLineOnly, `${name} is ${now.commandLineOnly ? 'now' : 'no longer'} for the command line only`);
  if (old.kind === now.kind && old.resolves !== now.resolves)
    note(true, `${name} ${now.resolves ? 'now' : 'no longer'} resolves its path`);
  // A description from before 0.4 has no `mustExist`, which is not to say that it was off.
  if (old.mustExist !== undefined && now.mustExist !== undefined && old.mustExist !== now.mustExist)
    note(now.mustExist, `${name} ${now.mustExist ? 'now' : 'no longer'} needs a path that exists`);
  if (old.setsJson && !now.setsJson) note(true, `${name} no longer turns JSON output on`);
  if (old.prompts !== now.prompts) note(false, `${name} is ${now.prompts ? 'now' : 'no longer'} asked for`);
  if (!old.deprecated && now.deprecated) note(false, `${name} is now deprecated`);
  if (old.hidden !== now.hidden) note(false, `${name} is ${now.hidden ? 'now' : 'no longer'} hidden`);
  if (old.description !== now.description) note(false, `${name} has a new description`);
}

/** Whether an option that took a value goes on to words that it used to leave. */
export function takesMoreWords(old: ArgumentDescription, now: ArgumentDescription, syntax: SyntaxDescription): boolean {
  const reach = ({ min, max, attached, variadic = syntax.variadicNamedArgument }: ArgumentDescription): number =>
    attached ? 0 : variadic ? (max ?? Infinity) : Math.max(min, 1);
  return old.max !== 0 && !old.attached && reach(now) > reach(old);
}

/** Whether an option gets the value that is typed for an outer command. */
export function isInherited({ shared, redeclared }: ArgumentDescription): boolean {
  return shared || !!redeclared;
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

/** The ways in which a value can be typed. */
function diffForms(
  name: string,
  old: ArgumentDescription,
  now: ArgumentDescription,
  note: Note,
  syntax: SyntaxDescription,
): void {
  const change = (is: unknown): string => `${name} ${is ? 'now' : 'no longer'}`;
  if (old.negatable !== now.negatable) note(old.negatable, `${change(now.negatable)} has a negation`);
  if (old.negatedValue && now.negatedValue && old.negatedValue !== now.negatedValue) {
    note(true, `${name} gives ${now.negatedValue} when negated, and gave ${old.negatedValue}`);
  }
  if (old.ignoresCase !== now.ignoresCase) note(!now.ignoresCase, `${change(now.ignoresCase)} ignores letter case`);
  // An option that can stand alone would swallow the word after it.
  if (old.dotted !== now.dotted) note(!!old.dotted, `${change(!!now.dotted)} takes a key after a dot`);
  if (old.attached !== now.attached) note(!!now.attached || !old.min, `${change(!now.attached)} takes the next word`);
  const [was, is] = [old, now].map(({ variadic }) => variadic ?? syntax.variadicNamedArgument);
  if (was !== is && old.max !== 1) note(true, `${change(is)} takes all the values that follow it`);
  if (old.separator !== now.separator) {
    const cut = now.separator
      ? `every value at ${quote(now.separator)}`
      : now.separator === ''
        ? 'no value'
        : 'as valueSep says';
    note(true, `${name} now splits ${cut}`);
  }
}

/** The limits of a kind such as `integerIn()`. */
function diffRange(name: string, old: ArgumentDescription, now: ArgumentDescription, note: Note): void {
  const rangeOf = ({ schema }: ArgumentDescription): [number, number] => [
    Number(schema?.minimum ?? -Infinity),
    Number(schema?.maximum ?? Infinity),
  ];
  const [was, is] = [rangeOf(old), rangeOf(now)];
  if (old.kind !== now.kind || String(was) === String(is)) return;
  note(is[0] > was[0] || is[1] < was[1], `${name} changed its range from ${was.join(' to ')} to ${is.join(' to ')}`);
}

/** Where a `configFile()` looks, and what it lets pass. */
function diffSearch(name: string, old: ArgumentDescription, now: ArgumentDescription, note: Note): void {
  const { key: oldKey, unknownKeys: oldUnknown = 'error' } = old.configFile ?? {};
  const { key, unknownKeys = 'error' } = now.configFile ?? {};
  for (const list of ['find', 'user'] as const) {
    const [before = [], after = []] = [old.configFile?.[list], now.configFile?.[list]];
    const shown = (file: string): string => quote(file) + (list === 'user' ? " in the user's config directory" : '');
    for (const file of missingFrom(after, before)) note(true, `${name} no longer finds ${shown(file)}`);
    for (const file of missingFrom(before, after)) note(false, `${name} now finds ${shown(file)}`);
    const changed = new Set([...missingFrom(after, before), ...missingFrom(before, after)]);
    const orderOf = (files: readonly string[]): string =>
      files
        .filter((file) => !changed.has(file))
        .sort((one, other) => Number(hasFixedPlace(one)) - Number(hasFixedPlace(other)))
        .join('/');
    if (orderOf(before) !== orderOf(after)) note(true, `${name} prefers its files in another order`);
  }
  for (const file of old.configFile?.find ?? []) {
    const [before, after] = [old, now].map((argument) => tablesOf(argument, file));
    const hasTable = [old, now].some(({ configFile }) => configFile?.tables?.some((table) => table.name === file));
    if (hasTable && now.configFile?.find?.includes(file) && missingFrom(after, before).length)
      note(true, `${name} reads another part of ${quote(file)}`);
  }
  const [oldStop, stop] = [old.configFile?.stopAt, now.configFile?.stopAt];
  if (oldStop !== stop)
    note(!!stop, `${name} ${stop ? 'now' : 'no longer'} ends its search at ${quote(stop ?? oldStop ?? '')}`);
  const [read, reads] = [old.configFile?.extensions, now.configFile?.extensions];
  for (const end of missingFrom(reads, read)) note(true, `${name} no longer has a format for ${quote(end)}`);
  for (const end of missingFrom(read, reads)) note(false, `${name} now has a format for ${quote(end)}`);
  const isKeyInTable = now.configFile?.tables?.some((table) => table.name === PACKAGE);
  if (oldKey !== undefined && oldKey !== key && !isKeyInTable)
    note(true, `${name} no longer reads the key ${quote(oldKey)}`);
  if (oldUnknown !== unknownKeys)
    note(unknownKeys === 'error', `${name} changed unknownKeys from ${oldUnknown} to ${unknownKeys}`);
}

/** The paths of the tables that are read from a found file, as JSON. The whole file is the empty path. */
function tablesOf({ configFile: { tables = [], key } = {} }: ArgumentDescription, file: string): string[] {
  const paths = tables.filter(({ name }) => name === file).map((table) => table.key);
  return (paths.length ? paths : [file === PACKAGE ? [key] : []]).map((path) => JSON.stringify(path));
}
