import { brand } from './brand.js';
import type { Spec } from './spec.js';

// The modifiers, in the groups by which factories allow them. model/modifiers.ts says what each does.
export const DISPLAY = ['describe', 'group', 'hidden', 'deprecated'] as const;
export const NAMES = ['long', 'short', 'alias'] as const;
export const PRESENCE = ['required', 'optional', 'default'] as const;
export const WORDS = ['placeholder', 'secret', 'complete'] as const;
export const CHECKS = ['arity', 'preValidate', 'validate'] as const;
export const SOURCES = ['env', 'commandLineOnly', 'userOnly', 'prompt'] as const;
export const VALUES = ['list', 'keyValue', 'action', 'split', 'ignoreCase', 'describeChoices'] as const;
export const NAMED_WORDS = ['attached', 'variadic'] as const;
export const NAMED_VALUES = ['lists', 'dotted', 'allowNoValue', 'forceNoValue', 'liftsRequirements'] as const;
export const NEGATION = ['negatable', 'describeNegation'] as const;
export const FLAGS = ['describeNegation', 'stopsPrompts'] as const;

const MODIFIERS = [
  DISPLAY,
  NAMES,
  PRESENCE,
  WORDS,
  CHECKS,
  SOURCES,
  VALUES,
  NAMED_WORDS,
  NAMED_VALUES,
  NEGATION,
  FLAGS,
].flat();
export type Modifier = (typeof MODIFIERS)[number];

/** Gives the traits that a factory starts with, from the factory's parameter. */
export type Basis<Parameter = never> = (parameter: Parameter) => Partial<Spec>;

let nextSerial = 0;

/**
 * The one class behind every argument descriptor, which authors see through the types in descriptor-types.ts. It only
 * records a call and the descriptor that it was made on. A run reaches few of a program's commands, so all other
 * work waits until a command's model is built.
 */
export class Descriptor {
  declare readonly before: Descriptor | undefined;
  /** The modifier that was called, or a factory's basis at the start of a chain. */
  declare readonly call: Modifier | Basis;
  declare readonly parameters: readonly unknown[];
  /** Greater for a descriptor that was made later. */
  declare readonly serial: number;

  constructor(before: Descriptor | undefined, call: Modifier | Basis, parameters: readonly unknown[]) {
    this.before = before;
    this.call = call;
    this.parameters = parameters;
    this.serial = nextSerial++;
  }

  static {
    brand(this, 'argument');
    for (const modifier of MODIFIERS) {
      (this.prototype as unknown as Record<Modifier, unknown>)[modifier] = function (
        this: Descriptor,
        ...parameters: unknown[]
      ) {
        return new Descriptor(this, modifier, parameters);
      };
    }
  }
}

/** The factory of the descriptors that start with a basis. */
export function factory<Parameter>(basis: Basis<Parameter>): (parameter: Parameter) => Descriptor {
  return (...parameters) => new Descriptor(undefined, basis, parameters);
}
