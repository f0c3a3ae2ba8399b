// The output, before it is laid out.

/** Something that was not carried over. */
export interface ConversionNote {
  readonly text: string;
  /** The author's function or text that the note is about. */
  readonly quote?: string;
}

/** An expression: a chain of calls, or one call whose argument is an object with these entries. */
export type Expression =
  | { readonly start: string; readonly calls?: readonly string[] }
  | { readonly start: string; readonly entries: readonly string[]; readonly end: string };

/** A static field with the notes above it, or notes in place of a field. */
export interface Member {
  readonly notes?: readonly ConversionNote[];
  readonly field?: { readonly name: string; readonly value: Expression; readonly imports: readonly string[] };
}

export interface ClassDraft {
  readonly name: string;
  /** The command as a user types it. */
  readonly title: string;
  /** Groups of members, with an empty line between them. */
  readonly sections: readonly (readonly Member[])[];
}

/** Hands out each name once. */
export class IdentifierPool {
  readonly #taken: Set<string>;

  constructor(reserved: Iterable<string>) {
    this.#taken = new Set(reserved);
  }

  /** The first candidate that is free, or else the last with a number. */
  take(...candidates: readonly string[]): string {
    let name = candidates.find((candidate) => !this.#taken.has(candidate));
    for (let count = 2; name === undefined || this.#taken.has(name); count++) name = `${candidates.at(-1)}${count}`;
    this.#taken.add(name);
    return name;
  }
}
