import type { Spec } from '../declare/spec.js';

/** Whether the default is a function to call at each parse. A function that is one of the choices is a value. */
export function hasComputedDefault({ default: fallback, kind }: Spec): boolean {
  const value = fallback?.value;
  return typeof value === 'function' && ![...(kind.choices?.values() ?? [])].includes(value);
}

/** The value of an argument that no source sets. A computed default is called only if `compute` says so. */
export function defaultOf(spec: Spec, compute: boolean): unknown {
  if (!spec.default) return emptyValue(spec);
  if (!hasComputedDefault(spec)) return freshCopy(spec.default.value, spec);
  return compute ? (spec.default.value as () => unknown)() : emptyValue(spec);
}

/** What given values are added to. */
export function emptyValue(spec: Spec): unknown {
  if (spec.fold) return freshCopy(spec.fold.start, spec);
  switch (spec.collection) {
    case 'list':
    case 'lists':
      return [];
    case 'map':
      return new Map();
    case 'count':
      return 0;
    default:
      return spec.isFlag && spec.presence !== 'optional' ? false : undefined;
  }
}

/**
 * Copies a declared value, so that no two parses share it. Choices keep their identity. So do instances of the
 * author's own classes, which nothing can copy faithfully.
 */
export function freshCopy(value: unknown, { kind }: Spec): unknown {
  if (typeof value !== 'object' || !value) return value;
  const copies = new Map<unknown, unknown>();
  for (const member of kind.choices?.values() ?? []) copies.set(member, member);
  return copyOf(value, copies);
}

function copyOf(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (copies.has(value)) return copies.get(value);
  const keep = <T>(copy: T): T => (copies.set(value, copy), copy);
  const prototype = Object.getPrototypeOf(value) as object | null;

  if (Array.isArray(value)) {
    const copy = keep<unknown[]>([]);
    for (const item of value) copy.push(copyOf(item, copies));
    return copy;
  }
  if (prototype === Map.prototype) {
    const copy = keep(new Map());
    for (const [key, item] of value as Map<unknown, unknown>) copy.set(key, copyOf(item, copies));
    return copy;
  }
  if (prototype === Set.prototype) return keep(new Set(value as Set<unknown>));
  if (prototype === Date.prototype) return new Date(value as Date);
  if (value instanceof Uint8Array) return Uint8Array.prototype.slice.call(value);
  if (prototype && Object.getPrototypeOf(prototype)) return prototype === URL.prototype ? new URL(value as URL) : value;

  const copy = keep<Record<string, unknown>>(Object.setPrototypeOf({ ...value }, prototype));
  for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key], copies);
  return copy;
}
