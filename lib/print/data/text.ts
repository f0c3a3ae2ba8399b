import type { Result } from '../../core/declare/result.js';
import { isNarrow, widthFor } from '../style/measure.js';
import { printable } from '../../text/escape.js';
import { isStyled } from '../style/color.js';
import { toJsonData } from './json-data.js';
import { readableLines } from './readable.js';
import type { Run } from '../../run/run.js';

/** Prints the value of `Result.data()` for a person, or keeps it as the JSON document. */
export async function printData(run: Run, { value, toText }: Result): Promise<void> {
  if (run.json?.isOn) return run.json.setDocument(value);
  const text = toText ? await authorsText(run, toText(value as never), value) : await readableText(value);
  run.data = { value };
  if (text) run.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

async function readableText(value: unknown): Promise<string> {
  const data = toJsonData(value);
  const width = await widthFor(isNarrow(JSON.stringify(data)));
  return readableLines(data, width).join('\n');
}

async function authorsText(run: Run, text: unknown, value: unknown): Promise<string> {
  if (typeof text !== 'string') throw new TypeError('The toText of Result.data() must return a string');
  return printable(text, text.includes('\x1b') && !mayHoldEscapes(value) && (await isStyled(run, run.stdout)));
}

/** Styles and links in the value could not be told from the author's own. */
function mayHoldEscapes(value: unknown): boolean {
  try {
    return JSON.stringify(toJsonData(value)).includes('\\u001b');
  } catch {
    // A value that has no JSON cannot be searched.
    return true;
  }
}
