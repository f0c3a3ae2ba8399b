import type { Completer } from './completer.js';
import type { Callback, ConfigParser } from './descriptor-types.js';
import { stringKind, type Kind } from './kinds.js';
import type { Text } from './text.js';

/** How an argument's values become one: the last wins, a list, a row per occurrence, a map, a count, or nothing. */
export type Collection = 'single' | 'list' | 'lists' | 'map' | 'count' | 'none';

type Check = (value: unknown) => unknown;

/** Wraps a value for which `undefined` is as good as any other. */
interface Boxed {
  readonly value: unknown;
}

/** All that a descriptor has been told. The model checks it and fills the gaps. */
export interface Spec {
  readonly role: 'option' | 'positional' | 'unrecognized';
  readonly kind: Kind;
  readonly collection: Collection;
  /** The modifiers that make sense here, with a space on both sides of each. Plain JavaScript has no compiler to say. */
  readonly modifiers: string;
  readonly mistake: string | undefined;
  readonly longNames: readonly string[] | undefined;
  readonly shortNames: readonly string[] | undefined;
  readonly presence: 'required' | 'optional' | undefined;
  readonly default: Boxed | undefined;
  readonly arity: readonly [min: number, max: number] | undefined;
  /** The value when given without one. */
  readonly bare: Boxed | undefined;
  /** The value of `--no-name`. */
  readonly negated: Boxed | undefined;
  /** Which words after the option may be its values. With `'none'` only `=value` can give one. */
  readonly follows: 'any' | 'choices' | 'none';
  readonly preValidators: readonly Check[];
  readonly validators: readonly Check[];
  readonly fold: { readonly step: (previous: unknown, value: unknown) => unknown; readonly start: unknown } | undefined;
  readonly callback: Callback | undefined;
  readonly parseConfig: ConfigParser | undefined;
  readonly liftsRequirements: boolean;
  readonly env: string | undefined;
  readonly secret: boolean;
  readonly completer: Completer | undefined;
  readonly description: Text | undefined;
  readonly placeholder: string | undefined;
  readonly group: { readonly title: Text; readonly description: Text | undefined } | undefined;
  readonly hidden: boolean;
  readonly deprecated: Text | boolean;
}

// Every spec has every key, so that the parser only ever meets one object shape.
const BLANK: Spec = {
  role: 'option',
  kind: stringKind,
  collection: 'single',
  modifiers: '',
  mistake: undefined,
  longNames: undefined,
  shortNames: undefined,
  presence: undefined,
  default: undefined,
  arity: undefined,
  bare: undefined,
  negated: undefined,
  follows: 'any',
  preValidators: [],
  validators: [],
  fold: undefined,
  callback: undefined,
  parseConfig: undefined,
  liftsRequirements: false,
  env: undefined,
  secret: false,
  completer: undefined,
  description: undefined,
  placeholder: undefined,
  group: undefined,
  hidden: false,
  deprecated: false,
};

/** The one class behind every argument descriptor. Authors see it through the types in descriptor-types.ts. */
export class Descriptor {
  readonly spec: Spec;

  constructor(changes: Partial<Spec>, base: Spec = BLANK) {
    this.spec = Object.freeze({ ...base, ...changes });
    Object.freeze(this);
  }

  #with(modifier: string, changes: Partial<Spec>): Descriptor {
    const { spec } = this;
    if (spec.modifiers.includes(` ${modifier} `)) return new Descriptor(changes, spec);
    return new Descriptor({ mistake: `.${modifier}() does not apply to a ${spec.kind.name} ${spec.role}` }, spec);
  }

  #collect(modifier: string, collection: Collection): Descriptor {
    const { spec } = this;
    if (spec.collection === 'single' && !spec.fold && !spec.default && !spec.bare) {
      return this.#with(modifier, { collection });
    }
    const mistake = `.${modifier}() must stand once, before any modifier that gives a value`;
    return this.#with(modifier, { mistake });
  }

  long(...longNames: string[]): Descriptor {
    return this.#with('long', { longNames });
  }
  short(...shortNames: string[]): Descriptor {
    return this.#with('short', { shortNames });
  }
  required(): Descriptor {
    return this.#with('required', { presence: 'required', default: undefined });
  }
  optional(): Descriptor {
    return this.#with('optional', { presence: 'optional' });
  }
  default(value: unknown): Descriptor {
    return this.#with('default', { presence: 'optional', default: { value } });
  }
  list(): Descriptor {
    return this.#collect('list', 'list');
  }
  lists(): Descriptor {
    return this.#collect('lists', 'lists');
  }
  keyValue(): Descriptor {
    return this.#collect('keyValue', 'map');
  }
  arity(min: number, max: number = min): Descriptor {
    return this.#with('arity', { arity: [min, max] });
  }
  allowNoValue(value: unknown): Descriptor {
    return this.#with('allowNoValue', { bare: { value } });
  }
  forceNoValue(value: unknown): Descriptor {
    return this.#with('forceNoValue', { bare: { value }, arity: [0, 0] });
  }
  preValidate(check: Check): Descriptor {
    return this.#with('preValidate', { preValidators: [...this.spec.preValidators, check] });
  }
  validate(check: Check): Descriptor {
    return this.#with('validate', { validators: [...this.spec.validators, check] });
  }
  action(step: (previous: unknown, value: unknown) => unknown, start: unknown): Descriptor {
    if (!this.spec.default && !this.spec.bare) return this.#with('action', { fold: { step, start } });
    return this.#with('action', { mistake: '.action() must stand before any modifier that gives a value' });
  }
  liftsRequirements(): Descriptor {
    return this.#with('liftsRequirements', { liftsRequirements: true });
  }
  env(env: string): Descriptor {
    return this.#with('env', { env });
  }
  secret(): Descriptor {
    return this.#with('secret', { secret: true });
  }
  complete(completer: Completer): Descriptor {
    return this.#with('complete', { completer });
  }
  describe(description: Text): Descriptor {
    return this.#with('describe', { description });
  }
  placeholder(placeholder: string): Descriptor {
    return this.#with('placeholder', { placeholder });
  }
  group(title: Text, description?: Text): Descriptor {
    return this.#with('group', { group: { title, description } });
  }
  hidden(): Descriptor {
    return this.#with('hidden', { hidden: true });
  }
  deprecated(advice?: Text): Descriptor {
    return this.#with('deprecated', { deprecated: advice || true });
  }
}
