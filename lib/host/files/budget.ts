import { phrase } from '../../messages/phrase.js';
import { FileRefusal } from './refusal.js';

// For all the files of one parse together.
const MOST_MEBIBYTES = 16;
/** The parser keeps up to 400 bytes for a word or a value, however short it is, and all must fit a heap of 512 MiB. */
const MOST_VALUES = 2 ** 20;

/** How much the files of one parse have used of the limits. */
export interface FileBudget {
  bytesRead: number;
  valuesRead?: number;
}

export function spendBytes(budget: FileBudget, bytes: number): void {
  budget.bytesRead += bytes;
  if (isTooLarge(budget)) throw new FileRefusal(phrase('filesTooLarge', { mebibytes: MOST_MEBIBYTES }));
}

export function spendValues(budget: FileBudget, count: number): void {
  budget.valuesRead = (budget.valuesRead ?? 0) + count;
  if (budget.valuesRead > MOST_VALUES) throw new FileRefusal(phrase('filesTooFull', { count: MOST_VALUES }));
}

export function isExhausted(budget: FileBudget): boolean {
  return isTooLarge(budget) || (budget.valuesRead ?? 0) > MOST_VALUES;
}

function isTooLarge({ bytesRead }: FileBudget): boolean {
  return bytesRead > MOST_MEBIBYTES * 2 ** 20;
}
