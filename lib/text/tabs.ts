const TAB_STOP = 8;

/** Replaces each tab with the spaces that lead to the next tab stop, counted from the start of its line. */
export function expandTabs(text: string, widthOf: (text: string) => number): string {
  if (!text.includes('\t')) return text;
  const expand = (line: string): string =>
    line.split('\t').reduce((done, part) => done + ' '.repeat(TAB_STOP - (widthOf(done) % TAB_STOP)) + part);
  return text.split('\n').map(expand).join('\n');
}
