import type { Messages } from '../messages/english.js';
import { wellFormed, type JsonData } from '../print/data/json-data.js';
import type { Mask } from '../print/secrets/mask.js';
import { stripStyles } from '../text/escape.js';
import type { Recording } from './host/bounded-recorder.js';
import { MARGIN_BYTES, MOST_OUTPUT_BYTES, type CallRecord } from './host/tool-host.js';

const MOST_DATA_BYTES = 1024 * 1024;

/** The answer to a call, as every revision of the protocol has it. */
export type ToolResult = {
  content: { type: 'text'; text: string }[];
  structuredContent?: Record<string, JsonData>;
  isError?: true;
};

/** What a call printed and returned, without its secrets. Stdout, stderr and the data are a text each. */
export function resultOf(record: CallRecord, data: JsonData | undefined, mask: Mask, messages: Messages): ToolResult {
  const { exitCode } = record;
  const [stdout, stderr] = [textOf(record.stdout, mask, messages), textOf(record.stderr, mask, messages)];
  const contentOf = (...texts: string[]): ToolResult['content'] =>
    texts.filter(Boolean).map((text) => ({ type: 'text', text: wellFormed(text) }));

  const texts = [stdout, exitCode ? stderr || messages.endedWithCode({ exitCode }) : stderr];
  const verdict = exitCode ? { isError: true as const } : {};
  if (data === undefined) return { content: contentOf(...texts), ...verdict };
  const safe = mask(data);
  if (Buffer.byteLength(JSON.stringify(safe)) > MOST_DATA_BYTES) {
    return { content: contentOf(...texts, messages.dataIsLeftOut({ kibibytes: MOST_DATA_BYTES / 1024 })), ...verdict };
  }
  // Revisions before 2026-07-28 take only an object, and a tool gives the same to every client.
  const isObject = typeof safe === 'object' && !!safe && !Array.isArray(safe);
  const structuredContent = isObject ? safe : { result: safe };
  // Many clients show a model only the texts.
  return { content: contentOf(...texts, JSON.stringify(structuredContent)), structuredContent, ...verdict };
}

/** One output, masked and then cut to size. */
function textOf({ start, end }: Recording, mask: Mask, messages: Messages): string {
  const masked = (text: string): Buffer => Buffer.from(mask(stripStyles(text)));
  const first = masked(start);
  if (end === undefined && first.length <= MOST_OUTPUT_BYTES) return first.toString();
  // The recorder's own cut may have left a part of a secret, which only dropping the margin is sure to remove.
  const [head, tail] =
    end === undefined ? [first, first] : [first.subarray(0, -MARGIN_BYTES), masked(end).subarray(MARGIN_BYTES)];
  const note = messages.outputIsCut({ kibibytes: MOST_OUTPUT_BYTES / 1024 });
  return [head.subarray(0, MOST_OUTPUT_BYTES / 2), note, tail.subarray(-MOST_OUTPUT_BYTES / 2)].join('\n');
}
