import { Command, type CommandClass } from '../declare/command.js';
import { MetaDescriptor, type MetaFields } from '../declare/meta.js';
import { fieldsOf } from './field-order.js';

/** A static field, as one class declares it. */
export interface Declaration {
  readonly owner: CommandClass;
  readonly field: string;
  readonly value: unknown;
}

export function isCommandClass(value: unknown): value is CommandClass {
  return typeof value === 'function' && value.prototype instanceof Command;
}

/** Every static field of a class and its bases, base first, including those that a subclass replaces. */
export function declarationsOf(type: CommandClass): Declaration[] {
  const base: unknown = Object.getPrototypeOf(type);
  const declarations = isCommandClass(base) ? declarationsOf(base) : [];
  for (const field of fieldsOf(type)) {
    declarations.push({ owner: type, field, value: (type as unknown as Record<string, unknown>)[field] });
  }
  return declarations;
}

export function metaOf(type: CommandClass, declarations = declarationsOf(type)): MetaFields {
  let merged: MetaFields = {};
  for (const { owner, value } of declarations) {
    if (!(value instanceof MetaDescriptor)) continue;
    // Inherited aliases would give a command and its subclass the same names.
    const aliases = owner === type ? (value.fields.aliases ?? merged.aliases) : undefined;
    merged = { ...merged, ...value.fields, aliases };
  }
  return merged;
}
