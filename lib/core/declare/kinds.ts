import { phrase, type Phrase } from '../../messages/phrase.js';
import { brand } from './brand.js';
import type { Completer } from './completer.js';
import type { Surroundings } from './config.js';
import type { Awaitable } from './result.js';
import type { Source } from './source.js';

/** A refused value. Without a reason, the kind's `expected` explains it. */
export class Invalid {
  constructor(readonly reason?: Phrase | string) {}

  static {
    brand(this, 'invalid');
  }
}

/** What a kind takes as data. `custom` is a word that the author's code reads. */
export type DataType = 'text' | 'boolean' | 'number' | 'integer' | 'bigint' | 'count' | 'json' | 'custom';

/** All that differs between one type of value and another. */
export interface Kind {
  /** For descriptions and for authors. No code branches on it. */
  readonly name: string;
  /** Left out for text. Read it through `dataTypeOf`. */
  readonly dataType?: DataType;
  /** Gives the value or an `Invalid`. It may throw, and may return a promise. A word of the line has no `source`. */
  convert(word: string, surroundings: Surroundings, source?: Source): unknown;
  /** Adapts a value that was never a word to the run, as a default path is made absolute. It may give an `Invalid`. */
  resolve?(value: unknown, surroundings: Surroundings): unknown;
  /** Why a word is refused: "expected a number". */
  readonly expected?: Phrase | string;
  /** Stands for a value in help, in place of the argument's own name. */
  readonly placeholder?: Phrase | string;
  /** Each spelling, with the value that it stands for. */
  readonly choices?: ReadonlyMap<string, unknown>;
  /** The usual words, which completion offers. */
  readonly words?: readonly string[];
  /** The word for a value, where that is neither a choice nor `String(value)`. */
  spell?(value: unknown): string | undefined;
  /** The value that means "off", which rules do not count as given. */
  readonly off?: false | 0;
  /** Whether the kind takes whole numbers, which a config file may write as `8080.0`. */
  readonly isWhole?: true;
  /** Whether only the author's code knows the kind's values, so that a value may have no spelling. */
  readonly isOpaque?: true;
  /** Whether a word may differ from its choice in letter case. */
  readonly ignoresCase?: true;
  /** Whether the kind's word is JSON, so that a config file's value of any shape reaches it as JSON text. */
  readonly takesJson?: true;
  /** For a path: whether there must be something at it. */
  readonly mustExist?: boolean;
  /** Whether the words name one of the program's commands, as those of `Reference` do. */
  readonly namesCommand?: true;
  /** What TAB offers, unless the argument says otherwise. */
  readonly completer?: Completer;
  /** The JSON Schema of one value in a config file, where its data type does not tell it. */
  readonly schema?: Readonly<Record<string, unknown>>;
}

/** A type of value for `custom()`, from `argclass/kinds` or `defineKind()`. */
export interface ValueKind<T> {
  /** The kind's definition, which is not for other code to read. */
  readonly '~kind': { readonly '~value'?: T; readonly name: string };
}

/** The part of the Standard Schema interface that `custom()` uses; zod, valibot and ArkType schemas all fit. */
export interface StandardSchema<T = unknown> {
  /** The standard's entry point. */
  readonly '~standard': {
    readonly validate: (
      value: unknown,
    ) => Awaitable<{ readonly value: T; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] }>;
  };
}

/** One reason why a schema refuses a value. */
export interface SchemaIssue {
  /** What is wrong. */
  readonly message: string;
  /** Where in the value. */
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined;
}

const INVALID = new Invalid();
const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}

export const stringKind: Kind = { name: 'string', convert: (word) => word };

export const numberKind: Kind = {
  name: 'number',
  dataType: 'number',
  expected: phrase('expectedNumber'),
  placeholder: phrase('numberPlaceholder'),
  convert: (word) => (DECIMAL.test(word) && Number.isFinite(+word) ? +word : INVALID),
};

export const integerKind: Kind = {
  name: 'integer',
  dataType: 'integer',
  expected: phrase('expectedInteger'),
  placeholder: phrase('integerPlaceholder'),
  isWhole: true,
  convert(word) {
    if (!INTEGER.test(word)) return INVALID;
    const value = +word || 0; // "-0" is 0
    const max = Number.MAX_SAFE_INTEGER;
    return Math.abs(value) <= max ? value : new Invalid(phrase('expectedIntegerIn', { min: -max, max }));
  },
};

export const bigintKind: Kind = {
  ...integerKind,
  name: 'bigint',
  dataType: 'bigint',
  convert: (word) => (INTEGER.test(word) ? BigInt(word) : INVALID),
};

/** The boolean that a word stands for, if it stands for one. */
export function booleanOf(word: string): boolean | undefined {
  return /^(?:true|yes|y|on|1)$/i.test(word) || (/^(?:false|no|n|off|0)$/i.test(word) ? false : undefined);
}

export const flagKind: Kind = {
  name: 'flag',
  dataType: 'boolean',
  expected: phrase('expectedBoolean'),
  words: ['false', 'true'],
  off: false,
  convert: (word) => booleanOf(word) ?? INVALID,
};

export const counterKind: Kind = {
  name: 'counter',
  dataType: 'count',
  expected: phrase('expectedCount'),
  off: 0,
  isWhole: true,
  convert: (word) => (/^\d{1,15}$/.test(word) ? +word : INVALID),
};

export function choiceKind(members: object): Kind {
  const choices = new Map<string, unknown>();
  if (Array.isArray(members)) {
    for (const member of members) choices.set(String(member), member);
  } else {
    for (const [key, value] of Object.entries(members)) {
      // A numeric enum also maps each number back to its name.
      const reverseEntry: unknown = typeof value === 'string' && (members as Record<string, unknown>)[value];
      if (typeof reverseEntry !== 'number' || String(reverseEntry) !== key) choices.set(key, value);
    }
  }
  return kindOfChoices(choices);
}

export function kindOfChoices(choices: ReadonlyMap<string, unknown>): Kind {
  const convert = (word: string): unknown => (choices.has(word) ? choices.get(word) : INVALID);
  return { name: 'choice', choices, words: [...choices.keys()], convert };
}

/** A kind that takes the choices of `kind` in any letter case. An exact spelling wins over one in another case. */
export function ignoringCase(kind: Kind): Kind {
  let byLowerCase: Map<string, string> | undefined;
  const spelled = (word: string): string => {
    if (kind.choices?.has(word)) return word;
    // Reversed, so that the first of several spellings stays.
    byLowerCase ??= new Map(kind.words?.toReversed().map((known) => [known.toLowerCase(), known]));
    return byLowerCase.get(word.toLowerCase()) ?? word;
  };
  return { ...kind, ignoresCase: true, convert: (word, surroundings) => kind.convert(spelled(word), surroundings) };
}

export function colorKind(): Kind {
  return {
    ...choiceKind(['always', 'auto', 'never']),
    name: 'color',
    spell: (value) => (typeof value !== 'boolean' ? undefined : value ? 'always' : 'never'),
  };
}

export type Converter = { readonly '~kind': Kind } | StandardSchema | ((text: string) => unknown);

export function customKind(converter: Converter): Kind {
  if ('~kind' in converter) return converter['~kind'];
  // A schema is tested for first, because some schemas are functions too.
  const convert = '~standard' in converter ? (word: string) => validateWith(converter, word) : converter;
  return { name: 'custom', isOpaque: true, convert: (word) => convert(word) };
}

/** Gives what a schema makes of the input, an `Invalid`, or a promise of either. */
export function validateWith(schema: StandardSchema, input: unknown): unknown {
  type Verdict = Awaited<ReturnType<StandardSchema['~standard']['validate']>>;
  const unwrap = (verdict: Verdict): unknown =>
    verdict.issues ? new Invalid(verdict.issues.map(describeIssue).join('; ')) : verdict.value;
  const verdict = schema['~standard'].validate(input);
  return isPromise(verdict) ? verdict.then(unwrap) : unwrap(verdict);
}

/** `servers[0].port: expected a number`. */
function describeIssue({ message, path = [] }: SchemaIssue): string {
  const keys = Array.from(path, (step) => (typeof step === 'object' ? step.key : step));
  const place = keys.map((key, at) => (typeof key === 'number' ? `[${key}]` : (at ? '.' : '') + String(key))).join('');
  return place ? `${place}: ${message}` : message;
}
