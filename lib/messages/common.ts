/** `a`, `a or b`, `a, b or c`, in English. A text for a program's user takes `allOf` or `anyOf` from its catalogue. */
export function series(items: readonly string[], conjunction: 'and' | 'or'): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}` : (items[0] ?? '');
}

/** What many messages are built with. */
export const commonMessages = {
  /** Joins things that all count: `a, b and c`. There may be only one. */
  allOf: ({ items }: { items: readonly string[] }): string => series(items, 'and'),
  /** Joins alternatives: `a, b or c`. There may be only one. */
  anyOf: ({ items }: { items: readonly string[] }): string => series(items, 'or'),
  /** Stands before an error. */
  errorLabel: 'Error:',
  /** Stands before a warning. */
  warningLabel: 'Warning:',
};
