import type { Messages } from '../messages/english.js';
import { wellFormed, type JsonData } from '../print/data/json-data.js';
import { stripStyles } from '../text/escape.js';
import type { Recording } from './host/bounded-recorder.js';
import { MOST_OUTPUT_BYTES, type CallRecord } from './host/tool-host.js';

const MOST_DATA_BYTES = 1024 * 1024;
/** So many characters go from each side of a cut, since a mask does not know the last few of a secret. */
const MARGIN = 16;

/** The answer to a call, as every revision of the protocol has it. */
export type ToolResult = {
  content: { type: 'text'; text: string }[];
  structuredContent?: Record<string, JsonData>;
  isError?: true;
};

type Mask = (text: string) => string;

/** What a call printed and returned, without its secrets. Stdout, stderr and the data are a text each. */
export function resultOf(record: CallRecord, data: JsonData | undefined, mask: Mask, messages: Messages): ToolResult {
  const { exitCode } = record;
  const textOf = ({ start, end }: Recording): string => {
    if (end === undefined) return mask(stripStyles(start));
    const note = messages.outputIsCut({ kibibytes: MOST_OUTPUT_BYTES / 1024 });
    return [mask(stripStyles(start)).slice(0, -MARGIN), note, mask(stripStyles(end)).slice(MARGIN)].join('\n');
  };
  const [stdout, stderr] = [textOf(record.stdout), textOf(record.stderr)];
  const contentOf = (...texts: string[]): ToolResult['content'] =>
    texts.filter(Boolean).map((text) => ({ type: 'text', text: wellFormed(text) }));

  const texts = [stdout, exitCode ? stderr || messages.endedWithCode({ exitCode }) : stderr];
  const verdict = exitCode ? { isError: true as const } : {};
  if (data === undefined) return { content: contentOf(...texts), ...verdict };
  if (Buffer.byteLength(JSON.stringify(data)) > MOST_DATA_BYTES) {
    return { content: contentOf(...texts, messages.dataIsLeftOut({ kibibytes: MOST_DATA_BYTES / 1024 })), ...verdict };
  }
  const safe = masked(data, mask);
  // Revisions before 2026-07-28 take only an object, and a tool gives the same to every client.
  const isObject = typeof safe === 'object' && !!safe && !Array.isArray(safe);
  const structuredContent = isObject ? safe : { result: safe };
  // Many clients show a model only the texts.
  return { content: contentOf(...texts, JSON.stringify(structuredContent)), structuredContent, ...verdict };
}

function masked(data: JsonData, mask: Mask): JsonData {
  if (typeof data === 'string') return wellFormed(mask(data));
  if (typeof data === 'number') return mask(String(data)) === String(data) ? data : mask(String(data));
  if (typeof data !== 'object' || !data) return data;
  if (Array.isArray(data)) return data.map((item) => masked(item, mask));
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [wellFormed(mask(key)), masked(item, mask)]));
}
