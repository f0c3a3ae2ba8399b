import type { Failure } from '../features/json/failure.js';
import type { Messages } from '../messages/english.js';
import { toJsonData, wellFormed, type JsonData } from '../print/data/json-data.js';
import { failureMask, outputMask, type Mask } from '../print/secrets/mask.js';
import { stripStyles } from '../text/escape.js';
import type { Recording } from './host/bounded-recorder.js';
import { MARGIN_BYTES, MOST_OUTPUT_BYTES, type CallRecord } from './host/tool-host.js';

export const MOST_DATA_BYTES = 1024 * 1024;

/** The answer to a call, as every revision of the protocol has it. */
export type ToolResult = {
  content: { type: 'text'; text: string }[];
  structuredContent?: Record<string, JsonData>;
  isError?: true;
};

/** What a call has for the structured content, not yet masked. */
export interface Structured {
  readonly data: JsonData | undefined;
  readonly items: JsonData[];
  /** How many further items there was no room for. */
  readonly omitted: number;
  /** The failure, if it has a code of the author's or follows items. */
  readonly error: Failure | undefined;
}

/** What a call printed and returned, without its secrets. Stdout, stderr and the structured content are a text each. */
export function resultOf(
  record: CallRecord,
  { data, items, omitted, error }: Structured,
  secrets: readonly string[],
  messages: Messages,
): ToolResult {
  const { exitCode } = record;
  const mask = exitCode ? failureMask(secrets) : outputMask(secrets);
  const [stdout, stderr] = [textOf(record.stdout, mask, messages), textOf(record.stderr, mask, messages)];
  const texts = [stdout, exitCode ? stderr || messages.endedWithCode({ exitCode }) : stderr];
  const kibibytes = MOST_DATA_BYTES / 1024;

  let structuredContent: ToolResult['structuredContent'];
  if (data !== undefined) {
    const safe = mask(data);
    // Revisions before 2026-07-28 take only an object, and a tool gives the same to every client.
    const isObject = typeof safe === 'object' && !!safe && !Array.isArray(safe);
    if (Buffer.byteLength(JSON.stringify(safe)) > MOST_DATA_BYTES) texts.push(messages.dataIsLeftOut({ kibibytes }));
    else structuredContent = isObject ? safe : { result: safe };
  } else if (items.length || omitted) {
    // Items are data even if a failure follows them.
    structuredContent = { items: outputMask(secrets)(items), ...(omitted ? { omitted } : {}) };
    if (omitted) texts.push(messages.itemsAreLeftOut({ count: omitted, kibibytes }));
  }
  if (error) {
    const { code, message, hint } = error;
    const entry = { code, message: mask(message), hint: hint && mask(hint) };
    structuredContent = { ...structuredContent, errors: toJsonData([entry]) };
  }
  // Many clients show a model only the texts.
  if (structuredContent) texts.push(JSON.stringify(structuredContent));
  return {
    content: texts.filter(Boolean).map((text) => ({ type: 'text', text: wellFormed(text) })),
    ...(structuredContent && { structuredContent }),
    ...(exitCode ? { isError: true as const } : {}),
  };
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
