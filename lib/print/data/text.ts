import type { Output } from '../../core/declare/config.js';
import type { Result } from '../../core/declare/result.js';
import { printable } from '../../text/escape.js';
import type { PrintContext } from '../print-context.js';
import { isStyled } from '../style/color.js';
import { isNarrow, widthFor } from '../style/measure.js';
import { toJsonData } from './json-data.js';
import { readableLines } from './readable.js';

/** Prints the value of a `Result.data()` for a person to read. */
export async function printData(run: PrintContext, result: Result, output: Output): Promise<void> {
  const text = await textOfData(run, result, output);
  if (text) output.write(text.endsWith('\n') ? text : `${text}\n`);
}

async function textOfData(run: PrintContext, { value, toText }: Result, output: Output): Promise<string> {
  if (!toText) return readableText(value);
  const text = authorsText(value, toText, 'Result.data()');
  return printable(text, text.includes('\x1b') && !mayHoldEscapes(value) && (await isStyled(run, output)));
}

/** Calls the `toText` that was given to the function `receiver`. */
export function authorsText(value: unknown, toText: (value: never) => string, receiver: string): string {
  const text: unknown = toText(value as never);
  if (typeof text !== 'string') throw new TypeError(`The toText of ${receiver} must return a string`);
  return text;
}

async function readableText(value: unknown): Promise<string> {
  const data = toJsonData(value);
  const width = await widthFor(isNarrow(JSON.stringify(data)));
  return readableLines(data, width).join('\n');
}

/** Whether a value may hold escape codes, which could not be told from the author's own styles and links. */
export function mayHoldEscapes(value: unknown): boolean {
  try {
    return JSON.stringify(toJsonData(value)).includes('\\u001b');
  } catch {
    // A value that has no JSON cannot be searched.
    return true;
  }
}
