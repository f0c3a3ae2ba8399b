import { escapeControls, printable } from '../../text/escape.js';
import type { JsonData } from './json-data.js';

type Fields = { [key: string]: JsonData };
type Width = (text: string) => number;

const INDENT = '  ';
const EMPTY_CELL = '-';

/** Data for a person to read: a text as it is, a list by lines, records as a table, and an object as `key: value`. */
export function readableLines(data: JsonData, width: Width): string[] {
  if (typeof data === 'string') return [printable(data, false)];
  if (isEmpty(data)) return [];
  return Array.isArray(data) && data.every(isScalar) ? data.map(cellOf) : blockOf(data, width);
}

/** Data on one line: a text as it is, and an object as `key: value` pairs. What is nested deeper is JSON. */
export function readableLine(data: JsonData): string {
  const flat = (value: JsonData): string => (isCell(value) ? cellOf(value) : escapeControls(JSON.stringify(value)));
  if (typeof data === 'string') return printable(data, false).replaceAll('\n', '\\n');
  if (isCell(data) || Array.isArray(data)) return flat(data);
  return Object.entries(data as Fields)
    .map(([key, value]) => `${escapeControls(key)}: ${flat(value)}`)
    .join(INDENT);
}

function blockOf(data: JsonData, width: Width): string[] {
  if (isScalar(data) || isEmpty(data)) return [cellOf(data)];
  if (!Array.isArray(data)) {
    return Object.entries(data as Fields).flatMap(([key, item]) => {
      const label = `${escapeControls(key)}:`;
      if (isCell(item)) return `${label} ${cellOf(item)}`;
      return [label, ...blockOf(item, width).map((line) => INDENT + line)];
    });
  }
  if (isCell(data)) return [cellOf(data)];
  if (data.every(isRow)) return tableOf(data, width);
  return data.flatMap((item) => blockOf(item, width).map((line, at) => (at ? INDENT : '- ') + line));
}

function tableOf(records: readonly Fields[], width: Width): string[] {
  const keys = [...new Set(records.flatMap(Object.keys))];
  const cellsOf = (record: Fields): string[] =>
    keys.map((key) => cellOf(Object.hasOwn(record, key) ? (record[key] as JsonData) : null));
  const rows = [keys.map(escapeControls), ...records.map(cellsOf)];
  const widths = keys.map((_, at) => rows.reduce((widest, row) => Math.max(widest, width(row[at] as string)), 0));
  const padded = (cell: string, at: number): string => cell + ' '.repeat((widths[at] as number) - width(cell));
  return rows.map((row) => row.map(padded).join(INDENT).trimEnd());
}

/** A value on one line, whatever characters it has, so that no value can pass for another row. */
function cellOf(data: JsonData): string {
  if (isEmpty(data)) return EMPTY_CELL;
  return Array.isArray(data) ? data.map(cellOf).join(', ') : escapeControls(String(data)) || '""';
}

function isScalar(data: JsonData): boolean {
  return typeof data !== 'object' || !data;
}

function isEmpty(data: JsonData): boolean {
  return typeof data === 'object' && !Object.keys(data ?? {}).length;
}

function isCell(data: JsonData): boolean {
  return isScalar(data) || isEmpty(data) || (Array.isArray(data) && data.every(isScalar));
}

function isRow(data: JsonData): data is Fields {
  return !isCell(data) && !Array.isArray(data) && Object.values(data as Fields).every(isCell);
}
