import type { MetaFields } from '../declare/meta.js';
import type { Text } from '../declare/text.js';

/** Calls a text that is a function. */
export function textOf(text: Text | undefined): string | undefined {
  return typeof text === 'function' ? text() : text;
}

/** The summary, or else the description's first paragraph on one line. */
export function summaryOf({ summary, description }: MetaFields): string | undefined {
  return (
    textOf(summary) ??
    textOf(description)
      ?.trim()
      .split(/\n\s*\n/, 1)[0]
      ?.replace(/\s*\n\s*/g, ' ')
  );
}

/** `a`, `a or b`, `a, b or c`, in a text for authors. A user's is joined by the catalogue. */
export function series(items: readonly string[], conjunction: 'and' | 'or'): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}` : (items[0] ?? '');
}
