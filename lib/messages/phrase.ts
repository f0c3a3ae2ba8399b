import type { Messages } from './english.js';

/**
 * An entry of the catalogue with its values, to be put into words later. Code that a successful run executes holds
 * phrases, and so needs no catalogue.
 */
export interface Phrase {
  readonly key: keyof Messages;
  readonly values?: unknown;
}

/** A phrase may stand for any value that is a text. */
type WithPhrases<Values> = {
  [Name in keyof Values]: string extends Values[Name] ? Values[Name] | Phrase : Values[Name];
};
type ValuesOf<Entry> = Entry extends (values: infer Values) => string ? [values: WithPhrases<Values>] : [];

export function phrase<Key extends keyof Messages>(key: Key, ...[values]: ValuesOf<Messages[Key]>): Phrase {
  return { key, values };
}
