import type { Awaitable } from './result.js';

/** A refused value. Without a reason, the kind's `expected` explains it. */
export class Invalid {
  constructor(readonly reason?: string) {}
}

/** Turns one word into a value, or says what was expected. */
export interface Kind {
  readonly name: string;
  /** Completes "expected …" in an error. */
  readonly expected?: string;
  /** Stands for a value in help, in place of the argument's own name. */
  readonly placeholder?: string;
  /** Each spelling, with the value that it stands for. */
  readonly choices?: ReadonlyMap<string, unknown>;
  /** Gives the value or an `Invalid`. It may throw, and may return a promise. */
  convert(word: string): unknown;
}

/** The part of the Standard Schema interface that `custom()` uses; zod, valibot and ArkType schemas all fit. */
export interface StandardSchema<T = unknown> {
  /** The standard's entry point. */
  readonly '~standard': {
    readonly validate: (
      value: unknown,
    ) => Awaitable<
      { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly { readonly message: string }[] }
    >;
  };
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
  expected: 'a number',
  placeholder: 'number',
  convert: (word) => (DECIMAL.test(word) && Number.isFinite(+word) ? +word : INVALID),
};

export const integerKind: Kind = {
  name: 'integer',
  expected: 'an integer',
  placeholder: 'integer',
  convert(word) {
    if (!INTEGER.test(word)) return INVALID;
    const value = +word || 0; // "-0" is 0
    const limit = Number.MAX_SAFE_INTEGER;
    return Math.abs(value) <= limit ? value : new Invalid(`expected an integer from -${limit} to ${limit}`);
  },
};

export const bigintKind: Kind = {
  ...integerKind,
  name: 'bigint',
  convert: (word) => (INTEGER.test(word) ? BigInt(word) : INVALID),
};

export const flagKind: Kind = {
  name: 'flag',
  expected: 'true or false (also yes/no, y/n, on/off, 1/0)',
  convert: (word) => /^(?:true|yes|y|on|1)$/i.test(word) || (/^(?:false|no|n|off|0)$/i.test(word) ? false : INVALID),
};

export const counterKind: Kind = {
  name: 'counter',
  expected: 'a count: 0, 1, 2 and so on',
  convert: (word) => (/^\d{1,15}$/.test(word) ? +word : INVALID),
};

export function choiceKind(members: object, name = 'choice'): Kind {
  const choices = new Map<string, unknown>();
  if (Array.isArray(members)) {
    for (const member of members) choices.set(String(member), member);
  } else {
    for (const [key, value] of Object.entries(members)) {
      // A numeric enum also maps each number back to its name.
      const twin: unknown = typeof value === 'string' && (members as Record<string, unknown>)[value];
      if (typeof twin !== 'number' || String(twin) !== key) choices.set(key, value);
    }
  }
  return { name, choices, convert: (word) => (choices.has(word) ? choices.get(word) : INVALID) };
}

export function customKind(converter: StandardSchema | ((text: string) => unknown)): Kind {
  // Asked first because some schemas are functions too.
  if (!('~standard' in converter)) return { name: 'custom', convert: converter };
  type Verdict = Awaited<ReturnType<StandardSchema['~standard']['validate']>>;
  const unwrap = (verdict: Verdict): unknown =>
    verdict.issues ? new Invalid(verdict.issues.map((issue) => issue.message).join('; ')) : verdict.value;
  return {
    name: 'custom',
    convert(word) {
      const verdict = converter['~standard'].validate(word);
      return isPromise(verdict) ? verdict.then(unwrap) : unwrap(verdict);
    },
  };
}
