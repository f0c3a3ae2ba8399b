import { brandOf } from '../declare/brand.js';
import type { CommandClass } from '../declare/command.js';
import { Descriptor } from '../declare/descriptor.js';
import type { Meta, MetaFields } from '../declare/meta.js';
import { fieldsOf } from './field-order.js';

/** A static field, as one class declares it. */
export interface Declaration {
  readonly owner: CommandClass;
  readonly field: string;
  readonly value: unknown;
}

/** The keys under which a class of `withOptions` has the fields that it adds, and all its sets. Other copies read them. */
export const ADDED = Symbol.for('argclass.added');
export const SETS = Symbol.for('argclass.sets');

export interface WithSets {
  readonly [ADDED]?: readonly Declaration[];
  readonly [SETS]?: readonly CommandClass[];
}

export function isCommandClass(value: unknown): value is CommandClass {
  return typeof value === 'function' && brandOf(value.prototype) === 'command';
}

/** Whether a class is `other` or extends it, or has a set that does. */
export function includesClass(type: CommandClass, other: CommandClass): boolean {
  if (type === other || type.prototype instanceof other) return true;
  return !!(type as WithSets)[SETS]?.some((set) => includesClass(set, other));
}

/** Every static field of a class and its bases, base first, including those that a subclass replaces. */
export function declarationsOf(type: CommandClass): Declaration[] {
  const base: unknown = Object.getPrototypeOf(type);
  const declarations = isCommandClass(base) ? declarationsOf(base) : [];
  // A set stays the owner of its fields, so that two commands with that set have the same options.
  if (Object.hasOwn(type, ADDED)) return declarations.concat((type as WithSets)[ADDED] ?? []);
  for (const field of fieldsOf(type)) {
    declarations.push({ owner: type, field, value: (type as unknown as Record<string, unknown>)[field] });
  }
  return declarations;
}

/** The first class whose descriptor for a field is this declaration's, or was turned into it by modifiers. */
export function originOf(declaration: Declaration, all: readonly Declaration[]): CommandClass {
  const chain: unknown[] = [];
  for (let link = declaration.value; link instanceof Descriptor; link = link.before) chain.push(link);
  return (all.find(({ field, value }) => field === declaration.field && chain.includes(value)) ?? declaration).owner;
}

/** A class's merged meta. Builds no model, to stay cheap. */
export function metaOf(type: CommandClass): MetaFields {
  const base: unknown = Object.getPrototypeOf(type);
  // Inherited aliases would give a command and its subclass the same names.
  let merged: MetaFields = isCommandClass(base) ? { ...metaOf(base), aliases: undefined } : {};
  for (const value of Object.values(type) as unknown[]) {
    if (brandOf(value) !== 'meta') continue;
    const { fields } = value as Meta;
    merged = { ...merged, ...fields, aliases: fields.aliases ?? merged.aliases };
  }
  return merged;
}
