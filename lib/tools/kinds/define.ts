import type { Completer } from '../../core/declare/completer.js';
import type { Surroundings } from '../../core/declare/config.js';
import { DefinitionError } from '../../core/declare/definition-error.js';
import { Invalid, isPromise, type Kind, type ValueKind } from '../../core/declare/kinds.js';
import type { Awaitable } from '../../core/declare/result.js';

/** The definition of a type of value. */
export interface KindDefinition<T> {
  /** The kind's name in `describeCli`. */
  readonly name: string;
  /**
   * Gives the value of a word. `undefined` refuses it with `expected`, and a throw with its own message. Completion and
   * `toArgv` call it too, so it must change nothing and leave `stdin` unread.
   */
  convert(word: string, surroundings: Surroundings): Awaitable<T | undefined>;
  /** Why a word is refused, best with an example of a valid word: `'expected a colour, such as #ff8800'`. */
  readonly expected?: string | undefined;
  /** Stands for a value in help. Default: the name. */
  readonly placeholder?: string | undefined;
  /** The word that converts back to a value, for `toArgv`, `initial` and defaults in help. */
  spell?(value: T): string | undefined;
  /** What TAB offers, unless the argument has a `.complete()`. */
  readonly complete?: Completer | undefined;
  /** The JSON Schema of one value in a config file or in the input of a tool. */
  readonly schema?: Readonly<Record<string, unknown>> | undefined;
  /** Whether the word is JSON, so that a config file's value of any shape arrives as JSON text. */
  readonly takesJson?: boolean | undefined;
}

export function valueKind<T>(kind: Kind): ValueKind<T> {
  return { '~kind': kind };
}

/**
 * Makes a kind for `custom()`.
 *
 * @example
 * const rgb = defineKind({
 *   name: 'rgb',
 *   expected: 'expected a colour, such as #ff8800',
 *   convert: (word) => (/^#[\da-f]{6}$/i.test(word) ? parseInt(word.slice(1), 16) : undefined),
 *   spell: (value) => `#${value.toString(16).padStart(6, '0')}`,
 * });
 */
export function defineKind<T>(definition: KindDefinition<T>): ValueKind<T> {
  if (typeof definition?.name !== 'string' || typeof definition.convert !== 'function') {
    throw new DefinitionError('defineKind() needs a name and a function "convert"');
  }
  const { name, expected, placeholder = name, complete, schema, spell } = definition;
  const judged = (value: unknown): unknown => (value === undefined ? new Invalid() : value);
  return valueKind({
    name,
    dataType: 'custom',
    expected,
    placeholder,
    schema,
    completer: complete,
    takesJson: definition.takesJson || undefined,
    isWhole: schema?.type === 'integer' || undefined,
    isOpaque: !spell || undefined,
    spell: spell?.bind(definition),
    convert(word, surroundings) {
      const value = definition.convert(word, surroundings);
      return isPromise(value) ? value.then(judged) : judged(value);
    },
  });
}
