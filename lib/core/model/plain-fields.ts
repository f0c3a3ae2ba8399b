import type { Descriptor } from '../declare/descriptor.js';
import { option } from '../declare/factories.js';
import { bigintKind, flagKind, numberKind, stringKind, type Kind } from '../declare/kinds.js';
import { specOf, specWith, type Draft } from './modifiers.js';
import { isLower } from './names.js';

const KINDS: Readonly<Record<string, Kind>> = {
  boolean: flagKind,
  number: numberKind,
  bigint: bigintKind,
  string: stringKind,
};

/** The option that a static field stands for in a class without descriptors, if it stands for one. */
export function plainOption(field: string, value: unknown): Draft | undefined {
  if (!isLower(field.charAt(0))) return undefined;
  if (typeof value === 'boolean') return specOf(option.flag().default(value) as unknown as Descriptor);

  const isList = Array.isArray(value);
  const items: unknown[] = isList ? value : [value];
  const type = items.length ? typeof items[0] : 'string';
  const kind = KINDS[type];
  if (!kind || items.some((item) => typeof item !== type)) return undefined;
  return specWith({ kind, collection: isList ? 'list' : 'single', default: { value } });
}
