import type { Kind } from '../declare/kinds.js';
import type { Spec } from '../declare/spec.js';

/** A field's value taken apart: a row for each occurrence of `.lists()`, else one, with a map's keys beside it. */
export interface Items {
  readonly rows: readonly (readonly unknown[])[];
  readonly keys?: readonly string[];
}

/** `undefined` if the value does not have the shape that the argument collects. */
export function itemsOf({ collection }: Spec, value: unknown): Items | undefined {
  switch (collection) {
    case 'list':
      return Array.isArray(value) ? { rows: [value] } : undefined;
    case 'lists':
      return Array.isArray(value) && value.every(Array.isArray) ? { rows: value as unknown[][] } : undefined;
    case 'map':
      return value instanceof Map ? { rows: [[...value.values()]], keys: [...value.keys()].map(String) } : undefined;
    default:
      return { rows: [[value]] };
  }
}

/** The word that a user would type for one value, if there is a natural one. */
export function spell(kind: Kind, value: unknown): string | undefined {
  for (const [word, member] of kind.choices ?? []) if (Object.is(member, value)) return word;
  if (kind.spell) return kind.spell(value);
  if (kind.choices || value === undefined || value === null || typeof value === 'function') return undefined;
  if (Object.is(value, -0)) return '-0';
  if (typeof value !== 'object') return String(value);
  // In this form, a date reads the same in every time zone.
  if (value instanceof Date) return value.toJSON() ?? undefined;
  const text = Array.isArray(value) || !('toString' in value) ? '[object ' : String(value);
  return text.startsWith('[object ') ? undefined : text;
}
