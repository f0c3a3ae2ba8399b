import { MOST_VALUES } from '../../core/parse/split-budget.js';
import { MOST_LEVELS } from '../../core/sources/json-values.js';
import { phrase } from '../../messages/phrase.js';
import { FileRefusal } from './refusal.js';

// For all the files of one parse together.
const MOST_MEBIBYTES = 16;

export const TOO_DEEP = phrase('settingsTooDeep', { levels: MOST_LEVELS });
export const TOO_FULL = phrase('filesTooFull', { count: MOST_VALUES });

/** How much the files of one parse have used of the limits. */
export interface FileBudget {
  bytesRead: number;
  valuesRead?: number;
  /** @internal What each pipe has given, by its path. A pipe can be read only once, so the runs of one server share this. */
  pipes?: Map<string, Promise<Buffer>>;
}

export function spendBytes(budget: FileBudget, bytes: number): void {
  budget.bytesRead += bytes;
  if (isTooLarge(budget)) throw new FileRefusal(phrase('filesTooLarge', { mebibytes: MOST_MEBIBYTES }));
}

export function spendValues(budget: FileBudget, count: number): void {
  budget.valuesRead = (budget.valuesRead ?? 0) + count;
  if (budget.valuesRead > MOST_VALUES) throw new FileRefusal(TOO_FULL);
}

export function valuesLeft({ valuesRead = 0 }: FileBudget): number {
  return Math.max(MOST_VALUES - valuesRead, 0);
}

export function isExhausted(budget: FileBudget): boolean {
  return isTooLarge(budget) || (budget.valuesRead ?? 0) > MOST_VALUES;
}

function isTooLarge({ bytesRead }: FileBudget): boolean {
  return bytesRead > MOST_MEBIBYTES * 2 ** 20;
}
