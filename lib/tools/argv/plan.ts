import { isDeepStrictEqual } from 'node:util';
import { Command, placeOf, type CommandClass } from '../../core/declare/command.js';
import { None } from '../../core/declare/subcommands.js';
import { hasValue } from '../../core/model/argument.js';
import { defaultOf } from '../../core/model/defaults.js';
import type { Subcommand } from '../../core/model/subcommand.js';
import type { Frame, Slot } from '../../core/parse/frame.js';
import { membersOf } from '../../core/parse/requirements.js';
import type { Scope } from '../../core/parse/scope.js';
import { Inexpressible, isDefault, occurrencesFor, type Wanted } from './wanted.js';

type Values = Readonly<Record<string, unknown>>;

/** What a command line must say, before any word is chosen for it. */
export interface Plan {
  readonly path: readonly Frame[];
  readonly wanted: ReadonlyMap<Slot, readonly Wanted[]>;
  readonly unrecognized: readonly string[];
}

/** Follows the values down to their innermost command, which `scope` is left at. */
export function planFor(scope: Scope, rootValues: Values): Plan {
  const preloaded = new Map<Subcommand, CommandClass>();
  scope.preloaded = preloaded;
  const given = new Map<Slot, unknown>();
  let unrecognized: readonly string[] = [];

  for (let values: Values | undefined = rootValues; values; values = enterSubcommand(scope, values, preloaded)) {
    const frame = scope.innermost;
    for (const [field, value] of Object.entries(values)) {
      const slot = frame.slots.find(({ argument }) => argument.field === field && hasValue(argument));
      if (!slot && field !== frame.model.subcommands?.field)
        throw new TypeError(`The command has no argument "${field}"`);
      if (!slot || value === undefined) continue;
      if (given.has(slot) && !isDeepStrictEqual(given.get(slot), value)) {
        throw new Inexpressible(field, 'a command and its parent share the option, but have different values');
      }
      if (slot.argument.spec.role === 'unrecognized') unrecognized = value as string[];
      else given.set(slot, value);
    }
  }
  return { path: scope.innermost.path, wanted: wantedFor(scope, given), unrecognized };
}

function enterSubcommand(scope: Scope, values: Values, preloaded: Map<Subcommand, CommandClass>): Values | undefined {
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
  return inner as Values;
}

function wantedFor(scope: Scope, given: Map<Slot, unknown>): Map<Slot, Wanted[]> {
  const { path } = scope.innermost;
  const rules = path.flatMap((frame) => frame.model.rules.map((rule) => ({ ...rule, slots: membersOf(rule, frame) })));
  const wanted = new Map<Slot, Wanted[]>();
  const want = (slot: Slot, value: unknown): void =>
    void wanted.set(slot, occurrencesFor(slot.argument, value, scope.syntax));
  const tryToWant = (slot: Slot): boolean => {
    try {
      if (given.has(slot) && !wanted.has(slot)) want(slot, given.get(slot));
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
    }
    return wanted.has(slot);
  };

  const readsFile = scope.has('configFile');
  for (const [slot, value] of given) {
    const { spec, required } = slot.argument;
    // A default is left out, unless the variable or a config file could then take its place. Under a rule, giving
    // it would count as asking for it.
    const isOverridable = spec.env !== undefined || readsFile;
    if (required || !isDefault(spec, value)) want(slot, value);
    else if (rules.some(({ implication, slots }) => implication && slots[1] === slot)) tryToWant(slot);
    else if (isOverridable && (value === false || !rules.some(({ slots }) => slots.includes(slot)))) tryToWant(slot);
  }

  const counts = (slot: Slot): boolean => wanted.has(slot) && wanted.get(slot)?.[0]?.form !== 'negated';
  for (const { kind, required, slots } of rules) {
    const needsAll =
      kind === 'together' ? required || slots.some(counts) : kind === 'requires' && counts(slots[0] as Slot);
    if (needsAll) slots.forEach(tryToWant);
    else if ((required || kind === 'at-least-one') && !slots.some(counts))
      slots.some((slot) => given.get(slot) !== false && tryToWant(slot));
  }

  // A positional cannot be skipped, so those before a given one are spelled out even at their defaults.
  for (const { positionals } of path) {
    for (const slot of positionals.slice(
      0,
      Math.max(
        0,
        positionals.findLastIndex((later) => wanted.has(later)),
      ),
    )) {
      const value = given.get(slot) ?? defaultOf(slot.argument.spec, true);
      if (value === undefined)
        throw new Inexpressible(slot.argument.field, 'it is absent, but a later positional is not');
      want(slot, value);
    }
  }
  return wanted;
}
