import type { DataType, Kind } from '../declare/kinds.js';

/** Releases before 0.4 recorded no data type, so their descriptors and stored descriptions have only a kind's name. */
const BEFORE_0_4 = new Map<string, DataType>([
  ['flag', 'boolean'],
  ['counter', 'count'],
  ...(['number', 'integer', 'bigint', 'json', 'custom'] as const).map((name) => [name, name] as const),
]);

/** What a kind takes where a value is given as data: in a config file, or in the input of a tool. */
export function dataTypeOf(kind: Pick<Kind, 'name' | 'dataType' | 'takesJson' | 'isOpaque'>): DataType {
  if (kind.takesJson) return 'json';
  return kind.dataType ?? (kind.isOpaque ? 'custom' : (BEFORE_0_4.get(kind.name) ?? 'text'));
}
