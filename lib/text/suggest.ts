/** A longer word gets no suggestion, since the search is quadratic in its length. */
const LONGEST_WORD = 64;
const MOST_SUGGESTED = 3;

/** The candidates that a word was most likely meant to be: near in spelling, or failing that, longer forms of it. */
export function closest(word: string, candidates: Iterable<string>): string[] {
  if (!word || word.length > LONGEST_WORD) return [];
  const typed = word.toLowerCase();
  const allowed = Math.min(3, Math.floor((typed.length + 1) / 3));
  let best: string[] = [];
  let least = allowed + 1;
  for (const candidate of new Set(candidates)) {
    const name = candidate.toLowerCase();
    const edits = Math.abs(name.length - typed.length) > allowed ? Infinity : distance(typed, name);
    const isNear = edits <= allowed && edits < Math.max(name.length, 1) / 2 + 0.5;
    const score = isNear ? edits : typed.length > 1 && name.startsWith(typed) ? allowed + 0.5 : Infinity;
    if (score < least) [best, least] = [[], score];
    if (score === least) best.push(candidate);
  }
  return best.slice(0, MOST_SUGGESTED);
}

/** The number of edits between two words, where swapping two neighbours is one edit. */
function distance(from: string, to: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      const isSwap = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      row[j] = Math.min(
        (above[j] as number) + 1,
        (row[j - 1] as number) + 1,
        (above[j - 1] as number) + (from[i - 1] === to[j - 1] ? 0 : 1),
        isSwap ? (twoAbove[j - 2] as number) + 1 : Infinity,
      );
    }
    [twoAbove, above] = [above, row];
  }
  return above[to.length] as number;
}
