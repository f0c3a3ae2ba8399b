import { hasPrefix } from '../model/syntax.js';
import type { Argument } from '../model/argument.js';
import { knownFrames } from '../parse/known-frames.js';
import type { Reading } from '../parse/reading.js';
import { wordIndexOf } from '../parse/word-index.js';
import { closest } from '../text/suggest.js';

const MASK = '***';
/** A lazy command's options are unknown until it is loaded, so these names are taken for secrets of one. */
const SECRET_SOUNDING = /token|secret|passw|api-?key|credential/i;
/** A message that shares a run this long with a secret gives part of it away. */
const TELLING_RUN = 5;

/** Knows which parts of a command line are secret, also where the parser did not recognize the option. */
export class Secrets {
  readonly #reading: Reading;
  /** Where the secret starts, by the position of its word. */
  readonly #starts = new Map<number, number>();
  readonly #values = new Set<string>();
  /** Of the values, longest first. */
  readonly #lengths: number[] = [];
  /** Positions of the words that were read as options, by their whole name. */
  readonly #options = new Set<number>();
  readonly #declared: Argument[];
  readonly #hasUnloaded: boolean;

  constructor(reading: Reading) {
    this.#reading = reading;
    const frames = knownFrames(reading.scope);
    this.#declared = frames.flatMap(({ model }) => model.arguments.filter(({ spec }) => spec.secret));
    this.#hasUnloaded = frames.some(({ model }) =>
      model.subcommands?.entries.some((entry) => entry.load && !frames.some((frame) => frame.entry === entry)),
    );
    if (!this.#declared.length && !this.#hasUnloaded) return;

    for (const occurrence of reading.occurrences) {
      const { slot, index, name, values, inlineAt, source } = occurrence;
      const word = reading.words[index];
      if (word === name || word?.startsWith(name + reading.scope.syntax.assignChar)) this.#options.add(index);
      if (!slot.argument.spec.secret) continue;
      values.forEach((value, at) => {
        if (typeof value === 'string' && value) this.#values.add(value);
        if (!source) this.#starts.set(wordIndexOf(occurrence, at), at < occurrence.inlineCount ? inlineAt : 0);
      });
    }
    this.#lengths = [...new Set([...this.#values].map(({ length }) => length))].sort((a, b) => b - a);
  }

  /** The word at a position with its secret part masked. */
  shown(index: number): string {
    const word = this.#reading.words[index] ?? '';
    const start = this.#startIn(index, word);
    return start === undefined || start >= word.length ? word : word.slice(0, start) + MASK;
  }

  hides(index: number): boolean {
    return this.shown(index) !== (this.#reading.words[index] ?? '');
  }

  /** An author's message about a secret `value`, or `undefined` if masking cannot make it safe. */
  redact(message: string, value: string): string | undefined {
    const masked = value ? message.replaceAll(value, MASK) : message;
    const runs = new Set<string>();
    for (let at = 0; at + TELLING_RUN <= masked.length; at++)
      runs.add(masked.slice(at, at + TELLING_RUN).toLowerCase());
    for (let at = 0; at + TELLING_RUN <= value.length; at++) {
      if (runs.has(value.slice(at, at + TELLING_RUN).toLowerCase())) return undefined;
    }
    return masked;
  }

  /** A message that may mention any of the secrets. */
  mask(message: string): string {
    let masked = message;
    // By length and not by value, of which there may be as many as there are messages.
    for (const length of this.#lengths) {
      for (let at = 0; at + length <= masked.length; at++) {
        if (!this.#values.has(masked.slice(at, at + length))) continue;
        masked = masked.slice(0, at) + MASK + masked.slice(at + length);
        at += MASK.length - 1;
      }
    }
    return masked;
  }

  #startIn(index: number, word: string): number | undefined {
    if (!this.#declared.length && !this.#hasUnloaded) return undefined;
    if (this.#starts.has(index)) return this.#starts.get(index);
    if (this.#values.has(word)) return 0;
    if (this.#options.has(index)) return undefined;

    const before = this.#reading.words[index - 1] ?? '';
    const isOtherOption =
      this.#options.has(index - 1) && !this.#reading.scope.findOption(before, -1)?.slot.argument.spec.secret;
    const name = before.trimEnd();
    const isValueDue = !isOtherOption && !this.#starts.has(index - 1) && this.#afterName(name) === name.length;
    return isValueDue && word !== this.#reading.scope.syntax.endOfNamedArgs ? 0 : this.#afterName(word);
  }

  /** Where the value would start if the word is an attempt at a secret option's name. */
  #afterName(word: string): number | undefined {
    const { syntax } = this.#reading.scope;
    // A response file's lines may be indented.
    const typed = word.trimStart();
    if (!hasPrefix(typed, syntax) && !/^[\u2010-\u2015\u2212]/.test(typed)) return undefined;
    const start = word.search(/[\p{L}\p{N}]/u);
    if (start < 0) return undefined;
    const body = word.slice(start);
    const name = body.split(syntax.assignChar, 1)[0]?.split(/[=:\s]/, 1)[0] ?? '';
    const afterJoint = Math.min(word.length, start + name.length + 1);
    const longNames = this.#declared.flatMap((argument) => argument.longNames);
    const shortNames = this.#declared.flatMap((argument) => argument.shortNames);

    const joined = longNames.find(
      (long) => name.length > long.length + 1 && name.toLowerCase().startsWith(long.toLowerCase()),
    );
    if (joined && name === body) return start + joined.length;
    if (joined || closest(name, [...longNames, ...shortNames]).length) return afterJoint;
    if (this.#hasUnloaded && SECRET_SOUNDING.test(name)) return afterJoint;
    if (typed.startsWith(syntax.longNamePrefix) && syntax.longNamePrefix !== syntax.shortNamePrefix) return undefined;
    const ends = shortNames
      .filter((short) => name.includes(short))
      .map((short) => start + name.indexOf(short) + short.length);
    return ends.length ? Math.min(...ends) : undefined;
  }
}
