import type { Messages } from './english.js';
import type { Phrase } from './phrase.js';

/** Puts a phrase into words. An author's own text is in words already. */
export function say(messages: Messages, text: Phrase | string): string {
  if (typeof text === 'string') return text;
  const entry = messages[text.key] as string | ((values: unknown) => string);
  return typeof entry === 'function' ? entry(sayValues(messages, text.values)) : entry;
}

/** Puts into words each value of a phrase that is itself a phrase, such as a reason. */
function sayValues(messages: Messages, values: unknown): unknown {
  const said = Object.entries(values ?? {}).map(([name, value]: [string, Partial<Phrase> | undefined]) => [
    name,
    typeof value?.key === 'string' ? say(messages, value as Phrase) : value,
  ]);
  return Object.fromEntries(said);
}

/** Puts a description into words, which may also be an author's function, or absent. */
export function sayText(messages: Messages, text: Phrase | string | (() => string) | undefined): string | undefined {
  return typeof text === 'function' ? text() : text && say(messages, text);
}
