import type { Occurrence } from './frame.js';

/** The position of the word that holds one of an occurrence's values. */
export function wordIndexOf({ index, inlineCount }: Occurrence, at: number): number {
  return at < inlineCount ? index : index + 1 + at - inlineCount;
}
