import type { CommandClass } from '../declare/command.js';
import { Descriptor } from '../declare/descriptor.js';
import { throwMistake } from './mistakes.js';
import { specOf } from './modifiers.js';
import { writtenFields } from './written-fields.js';

/** The names of a class's own static fields, in the order in which they were declared. */
export function fieldsOf(type: CommandClass): string[] {
  const fields = Object.keys(type);
  if (fields.length < 2 || !isMisplaced(fields[0] as string)) return fields;
  return asWritten(fields, type) ?? asMade(fields, type);
}

/** JavaScript lists whole numbers first, and then the keys that every function is born with. */
function isMisplaced(field: string): boolean {
  return field === 'name' || field === 'length' || field === String(+field >>> 0);
}

function asWritten(fields: string[], type: CommandClass): string[] | undefined {
  const written = writtenFields(Function.prototype.toString.call(type));
  // A field that is not found there has a computed or escaped key, or was added after the class.
  const others = fields.filter((field) => !written.includes(field));
  if (others.some(isMisplaced) && (others.length > 1 || written.length < fields.length)) return undefined;
  const ordered = written.flatMap((key) => (fields.includes(key) ? key : (others.shift() ?? [])));
  return [...new Set([...ordered, ...others])];
}

/** A compiler has moved the fields out of the class, but their descriptors were still made in order. */
function asMade(fields: string[], type: CommandClass): string[] {
  const descriptorOf = (field: string): Descriptor | undefined => {
    const value: unknown = type[field as never];
    return value instanceof Descriptor ? value : undefined;
  };
  const serialOf = (field: string): number => descriptorOf(field)?.serial ?? NaN;
  const ordered = fields.filter((field) => !isMisplaced(field));
  for (const field of fields.filter(isMisplaced)) {
    ordered.splice(ordered.findLastIndex((other) => serialOf(other) <= serialOf(field)) + 1, 0, field);
  }

  const all = ordered.flatMap((field) => descriptorOf(field) ?? []);
  const positionals = all.filter((descriptor) => specOf(descriptor).role === 'positional');
  const field = fields.find((key) => isMisplaced(key) && positionals.includes(descriptorOf(key) as Descriptor));
  if (field && positionals.length > 1 && showsReuse(descriptorOf(field) as Descriptor, positionals, all)) {
    throwMistake(
      type,
      field,
      'its place among the positionals cannot be known. Compile to es2022 or later, or give each positional ' +
        "a descriptor of its own: add a modifier such as .describe('') where it is declared",
    );
  }
  return ordered;
}

/** Whether the positionals were not made in turn, or one was made well before all the rest of its class. */
function showsReuse(misplaced: Descriptor, positionals: Descriptor[], all: Descriptor[]): boolean {
  const follows = (link: Descriptor | undefined): boolean =>
    !!link && (link.serial === misplaced.serial + 1 || follows(link.before));
  return (
    positionals.some(({ serial }, at) => serial <= (positionals[at - 1]?.serial ?? -1)) ||
    (all[0] === misplaced && !all.some(follows))
  );
}
