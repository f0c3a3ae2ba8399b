import type { Output } from '../../core/declare/config.js';
import { printable } from '../../text/escape.js';
import type { PrintContext } from '../print-context.js';
import { isStyled } from '../style/color.js';
import { toJsonData } from './json-data.js';
import { readableLine } from './readable.js';
import { authorsText, mayHoldEscapes } from './text.js';

export type ToText = (item: never) => string;

/** Gives a function that prints an item for a person, in one write, and returns what that write does. */
export async function itemPrinter(
  run: PrintContext,
  output: Output,
): Promise<(item: unknown, toText?: ToText) => unknown> {
  const styled = await isStyled(run, output);
  return (item, toText) => {
    const text = textOfItem(item, toText);
    const safe = printable(text, styled && text.includes('\x1b') && !mayHoldEscapes(item));
    return output.write(safe.endsWith('\n') ? safe : `${safe}\n`);
  };
}

/** What a person reads of an item. It is not yet safe to print. */
export function textOfItem(item: unknown, toText: ToText | undefined): string {
  return toText ? authorsText(item, toText, 'emit()') : readableLine(toJsonData(item, 'An item'));
}
