import type { Callback, ConfigParser, Field } from './descriptor-types.js';
import { Descriptor, type Spec } from './descriptor.js';
import type { OptionKinds, PositionalKinds, ValueKinds } from './factory-types.js';
import {
  bigintKind,
  choiceKind,
  counterKind,
  customKind,
  flagKind,
  integerKind,
  numberKind,
  stringKind,
  type Kind,
} from './kinds.js';

const ANY = ' describe group hidden deprecated ';
const NAMED = `${ANY}long short liftsRequirements `;
const PRESENCE = 'required optional default ';
const WORDS = 'placeholder secret complete ';
const CHECKS = 'arity preValidate validate ';
const VALUES = `${PRESENCE}${WORDS}${CHECKS}env list keyValue action `;

/** The same factories with their run-time return type, so that the compiler still misses none. */
type Factories<Kinds> = Record<keyof Kinds, (...parameters: never[]) => Descriptor>;

function valueKinds(role: Spec['role'], modifiers: string): Factories<ValueKinds<unknown>> {
  const of = (kind: Kind): Descriptor => new Descriptor({ role, modifiers, kind });
  return {
    string: () => of(stringKind),
    number: () => of(numberKind),
    integer: () => of(integerKind),
    bigint: () => of(bigintKind),
    choice: (members: object = []) => of(choiceKind(members)),
    custom: (converter: Parameters<typeof customKind>[0]) => of(customKind(converter)),
  };
}

const options: Factories<OptionKinds> = {
  ...valueKinds('option', `${NAMED}${VALUES}lists allowNoValue forceNoValue `),
  flag: () =>
    new Descriptor({
      kind: flagKind,
      modifiers: `${NAMED}${PRESENCE}env `,
      follows: 'none',
      bare: { value: true },
      negated: { value: false },
    }),
  counter: () =>
    new Descriptor({ kind: counterKind, modifiers: `${NAMED}${PRESENCE}env `, collection: 'count', arity: [0, 0] }),
  callback: (callback: Callback) =>
    new Descriptor({
      kind: { ...stringKind, name: 'callback' },
      modifiers: `${NAMED}${WORDS}${CHECKS}required optional `,
      collection: 'none',
      arity: [0, 0],
      callback,
    }),
  color: () =>
    new Descriptor({
      kind: choiceKind(['always', 'auto', 'never'], 'color'),
      modifiers: `${NAMED}env placeholder `,
      // So that `--color file.txt` leaves the file to a positional.
      follows: 'choices',
      bare: { value: 'always' },
      negated: { value: 'never' },
      description: 'When to use color',
    }),
  configFile: (settings?: { readonly parse?: ConfigParser }) =>
    new Descriptor({
      kind: { ...stringKind, name: 'config-file', placeholder: 'file' },
      modifiers: `${NAMED}${PRESENCE}env placeholder complete `,
      parseConfig: settings?.parse,
      completer: 'file',
      description: 'Read settings from this file',
    }),
};

const positionals: Factories<PositionalKinds> = {
  ...valueKinds('positional', ANY + VALUES),
  rest: () =>
    new Descriptor({
      role: 'positional',
      kind: { ...stringKind, name: 'rest' },
      modifiers: ANY + PRESENCE + WORDS,
      collection: 'list',
      presence: 'optional',
    }),
};

/**
 * Declares a named argument. The field `dryRun` is `--dry-run`, and the field `a` is `-a`.
 *
 * @example
 * static replicas = option.integer().short('r').default(2);
 */
export const option = options as unknown as OptionKinds;

/**
 * Declares an argument that is known by its place. The order is that of the fields, base class first.
 *
 * @example
 * static service = positional.string().describe('Service to deploy');
 */
export const positional = positionals as unknown as PositionalKinds;

/**
 * Collects unknown words, which are then no error while this command is on the chosen path.
 *
 * @example
 * static others = unrecognized();
 */
export function unrecognized(): Field<string[]> {
  return new Descriptor({ role: 'unrecognized', collection: 'list' }) as unknown as Field<string[]>;
}
