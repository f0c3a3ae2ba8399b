import type { CommandClass } from '../declare/command.js';
import { Descriptor } from '../declare/descriptor.js';

/** Comments and strings, which are passed over; braces; and the name after `static`. */
const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|(["'`])(?:\\[^]|(?!\1)[^\\])*\1|[{}]|\bstatic\b\s*(?:(["'])(.*?)\2|([^\s=;(){}[/"']+))/g;

/** The names of a class's own static fields, in the order in which they were declared. */
export function fieldsOf(type: CommandClass): string[] {
  const fields = Object.keys(type);
  return fields.length > 1 && isMisplaced(fields[0] as string) ? reordered(fields, type) : fields;
}

function reordered(fields: string[], type: CommandClass): string[] {
  const written = writtenIn(Function.prototype.toString.call(type));
  if (fields.every((field) => written.includes(field))) {
    return fields.sort((one, other) => written.indexOf(one) - written.indexOf(other));
  }

  // A compiler has moved the fields out of the class, but their descriptors were still made in order.
  const serialOf = (field: string): number => {
    const value: unknown = type[field as never];
    return value instanceof Descriptor ? value.serial : NaN;
  };
  const ordered = fields.filter((field) => !isMisplaced(field));
  for (const field of fields.filter(isMisplaced)) {
    ordered.splice(ordered.findLastIndex((other) => serialOf(other) <= serialOf(field)) + 1, 0, field);
  }
  return ordered;
}

/** JavaScript lists whole numbers first, and then the keys that every function is born with. */
function isMisplaced(field: string): boolean {
  return field === 'name' || field === 'length' || field === String(+field >>> 0);
}

function writtenIn(source: string): string[] {
  const names: string[] = [];
  let depth = 0;
  for (const [token, , , quoted, bare] of source.matchAll(TOKEN)) {
    if (token === '{') depth++;
    else if (token === '}') depth--;
    else if (depth === 1 && (quoted ?? bare)) names.push((quoted ?? bare) as string);
  }
  return names;
}
