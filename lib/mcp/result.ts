import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import type { Recording } from './host/bounded-recorder.js';
import { MOST_OUTPUT_BYTES, type CallRecord } from './host/tool-host.js';
import type { Messages } from '../messages/english.js';
import { wellFormed, type JsonData } from '../print/data/json-data.js';
import { stripStyles } from '../text/escape.js';

const MOST_DATA_BYTES = 1024 * 1024;
/** So many characters go from each side of a cut, since a mask does not know the last few of a secret. */
const MARGIN = 16;

type Mask = (text: string) => string;

/** What a call printed and returned, without its secrets. Stdout and stderr are a text each. */
export function resultOf(
  record: CallRecord,
  data: JsonData | undefined,
  mask: Mask,
  messages: Messages,
): CallToolResult {
  const { exitCode } = record;
  const textOf = ({ start, end }: Recording): string => {
    if (end === undefined) return mask(stripStyles(start));
    const note = messages.outputIsCut({ kibibytes: MOST_OUTPUT_BYTES / 1024 });
    return [mask(stripStyles(start)).slice(0, -MARGIN), note, mask(stripStyles(end)).slice(MARGIN)].join('\n');
  };
  const [stdout, stderr] = [textOf(record.stdout), textOf(record.stderr)];
  const contentOf = (...texts: string[]): CallToolResult['content'] =>
    texts.filter(Boolean).map((text) => ({ type: 'text', text: wellFormed(text) }));

  if (exitCode) return { content: contentOf(stdout, stderr || messages.endedWithCode({ exitCode })), isError: true };
  if (data === undefined) return { content: contentOf(stdout, stderr) };
  if (Buffer.byteLength(JSON.stringify(data)) > MOST_DATA_BYTES) {
    return { content: contentOf(stdout, stderr, messages.dataIsLeftOut({ kibibytes: MOST_DATA_BYTES / 1024 })) };
  }
  const safe = masked(data, mask);
  // The protocol takes only an object.
  const isObject = typeof safe === 'object' && !!safe && !Array.isArray(safe);
  return { content: contentOf(stdout, stderr), structuredContent: isObject ? safe : { result: safe } };
}

function masked(data: JsonData, mask: Mask): JsonData {
  if (typeof data === 'string') return wellFormed(mask(data));
  if (typeof data === 'number') return mask(String(data)) === String(data) ? data : mask(String(data));
  if (typeof data !== 'object' || !data) return data;
  if (Array.isArray(data)) return data.map((item) => masked(item, mask));
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [wellFormed(mask(key)), masked(item, mask)]));
}
