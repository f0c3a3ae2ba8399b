import type { Occurrence } from './frame.js';

/** The position of the word that holds one of an occurrence's values. */
export function wordIndexOf({ index, inlineCount, wordIndexes }: Occurrence, at: number): number {
  if (wordIndexes) return wordIndexes[at] ?? (wordIndexes.at(-1) ?? index) + 1;
  return at < inlineCount ? index : index + 1 + at - inlineCount;
}
