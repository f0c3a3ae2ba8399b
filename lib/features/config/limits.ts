import { entriesOf, wordOf } from '../../core/sources/data.js';
import { MOST_LEVELS } from '../../core/sources/json-values.js';
import { spendBytes, spendValues, TOO_DEEP, type FileBudget } from '../../host/files/budget.js';
import { FileRefusal } from '../../host/files/refusal.js';

/** Applies the limits of a JSON file to what another parser has made of a text. What an alias repeats counts each time. */
export function spendOn(data: unknown, text: string, budget: FileBudget): void {
  let paidFor = text.length;
  function spendText({ length }: string): void {
    if (length > paidFor) spendBytes(budget, length - paidFor);
    paidFor = Math.max(paidFor - length, 0);
  }
  function spend(value: unknown, level: number): void {
    spendValues(budget, 1);
    const entries = Array.isArray(value) ? value.entries() : entriesOf(value);
    if (!entries) return spendText(wordOf(value) ?? '');
    if (level >= MOST_LEVELS) throw new FileRefusal(TOO_DEEP);
    for (const [key, item] of entries) {
      if (typeof key === 'string') spendText(key);
      spend(item, level + 1);
    }
  }
  spend(data, 0);
}
