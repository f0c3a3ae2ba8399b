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

/** What a deprecation advises, or `true` if it has no text. */
export function adviceOf(deprecated: Text | boolean | undefined): string | true | undefined {
  return deprecated ? (deprecated !== true && textOf(deprecated)) || true : undefined;
}
