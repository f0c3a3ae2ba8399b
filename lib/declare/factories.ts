import { phrase } from '../messages/phrase.js';
import type { Callback, ConfigFileSettings, Field } from './descriptor-types.js';
import {
  CHECKS,
  factory,
  NAMED,
  NAMED_VALUES,
  PRESENCE,
  SHOWN,
  VALUES,
  WORDS,
  type Descriptor,
  type Modifier,
} from './descriptor.js';
import type { OptionKinds, PositionalKinds, ValueKinds } from './factory-types.js';
import {
  bigintKind,
  choiceKind,
  colorKind,
  counterKind,
  customKind,
  flagKind,
  integerKind,
  numberKind,
  stringKind,
  type Converter,
} from './kinds.js';
import type { Spec } from './spec.js';

/** The same factories with their run-time return type, so that the compiler still misses none. */
type Factories<Kinds> = Record<keyof Kinds, (parameter: never) => Descriptor>;

function valueKinds(role: Spec['role'], own: readonly Modifier[]): Factories<ValueKinds<unknown>> {
  const modifiers = [...SHOWN, ...PRESENCE, ...WORDS, ...CHECKS, ...VALUES, ...own];
  const choice = factory((members: object) => ({ role, modifiers, kind: choiceKind(members) }));
  return {
    string: factory(() => ({ role, modifiers, kind: stringKind })),
    number: factory(() => ({ role, modifiers, kind: numberKind })),
    integer: factory(() => ({ role, modifiers, kind: integerKind })),
    bigint: factory(() => ({ role, modifiers, kind: bigintKind })),
    // A copy, since the author may change the original before the model is built.
    choice: (members: object = []) => choice(Array.isArray(members) ? [...members] : { ...members }),
    custom: factory((converter: Converter) => ({ role, modifiers, kind: customKind(converter) })),
  };
}

const OPTION = [...SHOWN, ...NAMED];
const SWITCH: readonly Modifier[] = [...OPTION, ...PRESENCE, 'env'];

const options: Factories<OptionKinds> = {
  ...valueKinds('option', [...NAMED, ...NAMED_VALUES]),
  flag: factory(() => ({
    kind: flagKind,
    modifiers: SWITCH,
    isFlag: true,
    follows: 'none',
    bare: { value: true },
    negated: { value: false },
  })),
  counter: factory(() => ({ kind: counterKind, modifiers: SWITCH, collection: 'count', arity: [0, 0] })),
  callback: factory((callback: Callback) => ({
    kind: { ...stringKind, name: 'callback' },
    modifiers: [...OPTION, ...WORDS, ...CHECKS, 'required', 'optional'],
    collection: 'none',
    arity: [0, 0],
    callback,
  })),
  color: factory(() => ({
    kind: colorKind(),
    modifiers: [...OPTION, 'env', 'placeholder'],
    setsStyling: true,
    // So that `--color file.txt` leaves the file to a positional.
    follows: 'choices',
    bare: { value: 'always' },
    negated: { value: 'never' },
    description: phrase('colorOption'),
  })),
  configFile: factory((settings: ConfigFileSettings = {}) => ({
    kind: { ...stringKind, name: 'config-file', placeholder: phrase('filePlaceholder') },
    modifiers: [...SWITCH, 'placeholder', 'complete'],
    configFile: settings,
    completer: 'file',
    description: phrase('configFileOption'),
  })),
};

const positionals: Factories<PositionalKinds> = {
  ...valueKinds('positional', []),
  rest: factory(() => ({
    role: 'positional',
    kind: { ...stringKind, name: 'rest' },
    modifiers: [...SHOWN, ...PRESENCE, ...WORDS],
    takesRest: true,
    collection: 'list',
    presence: 'optional',
  })),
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
  return factory<void>(() => ({ role: 'unrecognized', collection: 'list' }))() as unknown as Field<string[]>;
}
