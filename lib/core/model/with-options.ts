import { Command, type CommandClass } from '../declare/command.js';
import { DefinitionError } from '../declare/definition-error.js';
import { Descriptor } from '../declare/descriptor.js';
import { RuleDescriptor } from '../declare/rules.js';
import type { OptionSets, SetFields } from '../declare/set-types.js';
import { ADDED, declarationsOf, isCommandClass, SETS, type Declaration, type WithSets } from './hierarchy.js';
import { throwMistake } from './mistakes.js';
import { prefixedDeclarations } from './prefixes.js';

/**
 * A subclass of `Base` that also has the arguments and rules of each set. A set is a subclass of `Command` with nothing
 * else. In an object, the key is a prefix for the set's fields, long names and variables, and short names are dropped.
 *
 * @example
 * class Copy extends withOptions(Command, Paging, { source: Database, target: Database }) {
 *   run({ limit, sourceHost, targetHost }: Args<typeof Copy>) {} // --limit, --source-host, --target-host
 * }
 */
export function withOptions<Base extends CommandClass, Sets extends readonly OptionSets[]>(
  Base: Base,
  ...sets: Sets
): Base & SetFields<Sets> {
  const all = sets.flatMap((entry) =>
    entry && typeof entry === 'object' && !Array.isArray(entry)
      ? Object.entries(entry).map(([prefix, set]) => prefixed(checkedSet(set), prefix))
      : checkedSet(entry),
  );
  const type = checkedClass(typeof Base === 'function' && class extends (Base as unknown as typeof Command) {});
  const known = declarationsOf(type);
  const inherited = known.length;
  for (const set of all) {
    const declarations = declarationsOf(set);
    const added = declarations.filter((declaration) => !isAmong(known, declaration));
    for (const { owner, field } of added) {
      // A set may replace a field of its own base class, which another set has brought.
      const earlier = known.findLast((other) => other.field === field);
      if (earlier && !isAmong(declarations, earlier)) {
        throwMistake(owner, field, 'the base class or another set has this field too; give the set a prefix');
      }
    }
    known.push(...added);
  }
  Object.defineProperty(type, SETS, { value: [...((Base as WithSets)[SETS] ?? []), ...all] });
  return declareAll(type, known.slice(inherited)) as Base & SetFields<Sets>;
}

function isAmong(declarations: readonly Declaration[], { owner, field }: Declaration): boolean {
  return declarations.some((other) => other.owner === owner && other.field === field);
}

function declareAll(type: CommandClass, declarations: readonly Declaration[]): CommandClass {
  for (const { field, value } of declarations) {
    Object.defineProperty(type, field, { value, enumerable: true, writable: true, configurable: true });
  }
  return Object.defineProperty(type, ADDED, { value: declarations });
}

const copies = new WeakMap<CommandClass, Record<string, CommandClass>>();

/** A set under a prefix is a set of its own. It is made once, so that a parent and its child can share it. */
function prefixed(set: CommandClass, prefix: string): CommandClass {
  const byPrefix = copies.get(set) ?? (Object.create(null) as Record<string, CommandClass>);
  copies.set(set, byPrefix);
  if (byPrefix[prefix]) return byPrefix[prefix];
  // The name is for mistakes, such as "source.sourceHost: …".
  const copy = Object.defineProperty(class extends Command {}, 'name', { value: prefix });
  return (byPrefix[prefix] = declareAll(copy, prefixedDeclarations(set, copy, prefix)));
}

function checkedClass(type: unknown): CommandClass {
  if (isCommandClass(type)) return type;
  throw new DefinitionError('withOptions() takes subclasses of Command, and objects that give each a prefix');
}

function checkedSet(value: unknown): CommandClass {
  const set = checkedClass(value);
  const refuse = (owner: CommandClass, member: string | undefined): unknown =>
    member && throwMistake(owner, member, 'a set has only arguments and rules; put all else on the base class');
  for (let type = set; isCommandClass(type); type = Object.getPrototypeOf(type)) {
    const isExtra = (key: string): boolean => {
      const { value: member, enumerable } = Object.getOwnPropertyDescriptor(type, key) as PropertyDescriptor;
      const isBuiltIn = !enumerable && ['length', 'name', 'prototype'].includes(key);
      return !(isBuiltIn || member instanceof Descriptor || member instanceof RuleDescriptor);
    };
    refuse(type, Object.getOwnPropertyNames(type).find(isExtra));
    refuse(type, Object.getOwnPropertyNames(type.prototype)[1]);
  }
  refuse(set, Object.keys(new (set as typeof Command)())[0]);
  return set;
}
