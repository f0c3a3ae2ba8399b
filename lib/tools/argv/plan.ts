import { isDeepStrictEqual } from 'node:util';
import { Command, placeOf, type CommandClass } from '../../core/declare/command.js';
import { None } from '../../core/declare/subcommands.js';
import { hasValue } from '../../core/model/argument.js';
import { defaultOf } from '../../core/model/defaults.js';
import type { Subcommand } from '../../core/model/subcommand.js';
import type { Syntax } from '../../core/model/syntax.js';
import type { Frame, Slot } from '../../core/parse/frame.js';
import type { Scope } from '../../core/parse/scope.js';
import { outermostOf, redeclaredSlots } from '../../core/parse/shared-options.js';
import { equalsDefault, Inexpressible, occurrencesFor, type Wanted } from './wanted.js';

type GivenValues = Readonly<Record<string, unknown>>;

/** The caller's values, by argument. */
export interface Request {
  readonly path: readonly Frame[];
  readonly given: ReadonlyMap<Slot, unknown>;
  /** The arguments whose value is `undefined`, as opposed to left out. */
  readonly unset: ReadonlySet<Slot>;
  readonly unrecognized: readonly string[];
  /** Whether a given value is the default. A computed default is called once, when it first matters. */
  isAtDefault(slot: Slot): boolean;
}

/** The arguments that a line spells out. */
export type Selection = ReadonlyMap<Slot, readonly Wanted[]>;

/** What a command line must say, before any word is chosen for it. */
export interface Plan {
  readonly path: readonly Frame[];
  readonly wanted: Selection;
  readonly unrecognized: readonly string[];
}

const DIFFERENT_VALUES = 'a command and its parent share the option, but have different values';

/** Follows the values down to their innermost command, which `scope` is left at. */
export function requestFor(scope: Scope, rootValues: GivenValues): Request {
  const preloaded = new Map<Subcommand, CommandClass>();
  scope.preloaded = preloaded;
  const given = new Map<Slot, unknown>();
  const unset = new Set<Slot>();
  let unrecognized: readonly string[] = [];

  for (let values: GivenValues | undefined = rootValues; values; values = enterSubcommand(scope, values, preloaded)) {
    const frame = scope.innermost;
    for (const [field, value] of Object.entries(values)) {
      const slot = frame.slots.find(({ argument }) => argument.field === field && hasValue(argument));
      if (!slot && field !== frame.model.subcommands?.field)
        throw new TypeError(`The command has no argument "${field}"`);
      if (slot && value === undefined) unset.add(slot);
      if (!slot || value === undefined) continue;
      if (given.has(slot) && !isDeepStrictEqual(given.get(slot), value)) {
        throw new Inexpressible(field, DIFFERENT_VALUES);
      }
      if (slot.argument.spec.role === 'unrecognized') unrecognized = value as string[];
      else given.set(slot, value);
    }
  }

  const verdicts = new Map<Slot, boolean>();
  function isAtDefault(slot: Slot): boolean {
    const verdict = verdicts.get(slot) ?? equalsDefault(slot.argument.spec, given.get(slot));
    verdicts.set(slot, verdict);
    return verdict;
  }
  keepOneDeclaration(scope.innermost, given, isAtDefault);
  return { path: scope.innermost.path, given, unset, unrecognized, isAtDefault };
}

/** A shared option that a command declares anew is spelled out once for all, or left to the default of each. */
function keepOneDeclaration(innermost: Frame, given: Map<Slot, unknown>, isAtDefault: (slot: Slot) => boolean): void {
  const redeclared = redeclaredSlots(innermost);
  for (const outermost of new Set(redeclared.map(outermostOf))) {
    const slots = redeclared.filter((slot) => outermostOf(slot) === outermost && given.has(slot));
    const agree = slots.every((slot) => isDeepStrictEqual(given.get(slot), given.get(slots[0] as Slot)));
    const kept = slots.find((slot) => !isAtDefault(slot)) ?? (agree ? slots[0] : undefined);
    if (kept && !agree) throw new Inexpressible(kept.argument.field, DIFFERENT_VALUES);
    for (const slot of slots) if (slot !== kept) given.delete(slot);
  }
}

function enterSubcommand(
  scope: Scope,
  values: GivenValues,
  preloaded: Map<Subcommand, CommandClass>,
): GivenValues | undefined {
  const frame = scope.innermost;
  const set = frame.model.subcommands;
  const value = set && values[set.field];
  if (!set || value === undefined) return undefined;
  if (value === None) {
    if (set.default) throw new Inexpressible(set.field, 'the Default is chosen when no subcommand is named');
    return undefined;
  }

  const place = value instanceof Command ? placeOf(value) : undefined;
  const [[key, inner] = [], ...others] = place ? [[place.name, place.args] as const] : Object.entries(value as object);
  const entry = set.entries.find((candidate) => candidate.key === key || candidate.name === key);
  if (!entry || others.length)
    throw new Inexpressible(set.field, 'it must be one of the subcommands, or { itsKey: itsValues }');
  if (place) preloaded.set(entry, (Object.getPrototypeOf(value) as Command).constructor as CommandClass);
  const child = scope.childOf(frame, entry);
  if (!child)
    throw new Inexpressible(set.field, `"${entry.key}" is lazy; call toArgv for its class and join the words`);
  scope.choose(child);
  return inner as GivenValues;
}

/** A selection with the positionals that it cannot skip. */
export function planFor({ path, given, unrecognized }: Request, selection: Selection, syntax: Syntax): Plan {
  const wanted = new Map(selection);
  // A positional cannot be skipped, so those before a given one are spelled out even at their defaults.
  for (const { positionals } of path) {
    const last = positionals.findLastIndex((later) => selection.has(later));
    for (const slot of positionals.filter((earlier, at) => at < last && !selection.has(earlier))) {
      const value = given.get(slot) ?? defaultOf(slot.argument.spec, true);
      if (value === undefined)
        throw new Inexpressible(slot.argument.field, 'it is absent, but a later positional is not');
      wanted.set(slot, occurrencesFor(slot.argument, value, syntax));
    }
  }
  return { path, wanted, unrecognized };
}
