import { phrase } from '../../messages/phrase.js';
import {
  CHECKS,
  DISPLAY,
  FLAGS,
  factory,
  NAMED_WORDS,
  NAMES,
  NAMED_VALUES,
  NEGATION,
  PRESENCE,
  SOURCES,
  VALUES,
  WORDS,
  type Descriptor,
  type Modifier,
} from './descriptor.js';
import type { Callback, ConfigFileSettings, Field, SwitchEntry } from './descriptor-types.js';
import type { OptionKinds, PositionalKinds, ValueKinds } from './factory-types.js';
import {
  bigintKind,
  choiceKind,
  colorKind,
  counterKind,
  customKind,
  flagKind,
  integerKind,
  kindOfChoices,
  numberKind,
  stringKind,
  type Converter,
} from './kinds.js';
import type { Answer, Spec } from './spec.js';

/** The factories of `Kinds` with their run-time return type, so that the compiler reports a missing one. */
type Factories<Kinds> = Record<keyof Kinds, (parameter: never) => Descriptor>;

function valueKinds(role: Spec['role'], own: readonly Modifier[]): Factories<ValueKinds<unknown>> {
  const modifiers = [...DISPLAY, ...PRESENCE, ...WORDS, ...CHECKS, ...SOURCES, ...VALUES, ...own];
  const choice = factory((members: object) => ({ role, modifiers, kind: choiceKind(members) }));
  return {
    string: factory(() => ({ role, modifiers, kind: stringKind })),
    number: factory(() => ({ role, modifiers, kind: numberKind })),
    integer: factory(() => ({ role, modifiers, kind: integerKind })),
    bigint: factory(() => ({ role, modifiers, kind: bigintKind })),
    // A copy, since the author may change the original before the model is built.
    choice: (members: object = []) => choice(Array.isArray(members) ? [...members] : { ...members }),
    custom: factory((converter: Converter) => {
      const kind = customKind(converter);
      return { role, modifiers, kind, completer: kind.completer };
    }),
  };
}

function switchesOf(entries: object): Partial<Spec> {
  const switches = Object.entries(entries).map(([key, entry]: [string, SwitchEntry | undefined]) => {
    const isEntry =
      typeof entry === 'object' && entry && ['value', 'short', 'description'].some((part) => part in entry);
    const { value, short, description } = isEntry ? { value: key, ...entry } : ({ value: entry } as SwitchEntry);
    return { key, value, shortNames: short === undefined ? undefined : [short], description };
  });
  return {
    kind: { ...kindOfChoices(new Map(switches.map(({ key, value }) => [key, value]))), name: 'switches' },
    modifiers: [...DISPLAY, ...PRESENCE, ...SOURCES, 'liftsRequirements'],
    arity: [0, 0],
    switches,
  };
}

function builtIn(answers: Answer, shortNames?: string[]): Partial<Spec> {
  return {
    kind: { ...stringKind, name: answers },
    modifiers: ['describe', 'group', 'hidden', ...NAMES],
    collection: 'none',
    arity: [0, 0],
    answers,
    shortNames,
    description: phrase(`${answers}Option`),
  };
}

const OPTION_MODIFIERS: readonly Modifier[] = [...DISPLAY, ...NAMES, 'liftsRequirements'];
const SETTABLE_OPTION_MODIFIERS: readonly Modifier[] = [
  ...OPTION_MODIFIERS,
  ...PRESENCE,
  'env',
  'commandLineOnly',
  'userOnly',
];
/** @internal */
export const FLAG: Partial<Spec> = {
  kind: flagKind,
  modifiers: [...SETTABLE_OPTION_MODIFIERS, ...FLAGS, 'prompt'],
  isFlag: true,
  follows: 'none',
  bare: { value: true },
  negated: { value: false },
};

const options: Factories<OptionKinds> = {
  ...valueKinds('option', [...NAMES, ...NAMED_WORDS, ...NAMED_VALUES, ...NEGATION]),
  flag: factory(() => FLAG),
  counter: factory(() => ({
    kind: counterKind,
    modifiers: SETTABLE_OPTION_MODIFIERS,
    collection: 'count',
    arity: [0, 0],
  })),
  callback: factory((callback: Callback) => ({
    kind: { ...stringKind, name: 'callback' },
    modifiers: [...OPTION_MODIFIERS, ...WORDS, ...CHECKS, ...NAMED_WORDS, 'required', 'optional'],
    collection: 'none',
    arity: [0, 0],
    callback,
  })),
  color: factory(() => ({
    kind: colorKind(),
    modifiers: [...OPTION_MODIFIERS, 'env', 'commandLineOnly', 'userOnly', 'placeholder', 'attached'],
    setsStyling: true,
    // So that `--color file.txt` leaves the file to a positional.
    follows: 'choices',
    bare: { value: 'always' },
    negated: { value: 'never' },
    description: phrase('colorOption'),
  })),
  configFile: factory((settings: ConfigFileSettings = {}) => ({
    kind: { ...stringKind, name: 'config-file', placeholder: phrase('filePlaceholder') },
    modifiers: [...SETTABLE_OPTION_MODIFIERS, 'placeholder', 'complete', 'attached', ...NEGATION],
    configFile: settings,
    completer: 'file',
    description: phrase('configFileOption'),
  })),
  profile: factory(() => ({
    kind: { ...stringKind, name: 'profile' },
    modifiers: [...SETTABLE_OPTION_MODIFIERS, 'placeholder', 'attached', ...NEGATION],
    setsProfile: true,
    description: phrase('profileOption'),
  })),
  jsonOutput: factory(() => ({
    ...FLAG,
    modifiers: [...SETTABLE_OPTION_MODIFIERS, ...FLAGS],
    setsJson: true,
    description: phrase('jsonOption'),
  })),
  switches: factory(switchesOf),
  help: factory(() => builtIn('help', ['h'])),
  version: factory(() => builtIn('version')),
};

const VERBATIM_WORDS: Partial<Spec> = {
  role: 'positional',
  modifiers: [...DISPLAY, ...PRESENCE, ...WORDS, 'commandLineOnly', 'userOnly'],
  collection: 'list',
  presence: 'optional',
};

const positionals: Factories<PositionalKinds> = {
  ...valueKinds('positional', []),
  rest: factory((settings?: { everything?: boolean }) => ({
    ...VERBATIM_WORDS,
    kind: { ...stringKind, name: 'rest' },
    takesRest: true,
    takesEverything: !!settings?.everything,
  })),
  afterEnd: factory(() => ({ ...VERBATIM_WORDS, kind: { ...stringKind, name: 'after-end' }, followsEnd: true })),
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
 * Collects unknown words, which are then no error while this command is on the chosen path. With `withValues`,
 * the word after an unknown option is collected too, where it would otherwise be a positional. With `options: false`,
 * only surplus words are collected, and an unknown option is still an error.
 *
 * @example
 * static others = unrecognized();
 */
export function unrecognized(settings?: {
  readonly withValues?: boolean | undefined;
  readonly options?: boolean | undefined;
}): Field<string[]> {
  const leavesOptions = settings?.options === false;
  const keepsValues = !!settings?.withValues && !leavesOptions;
  const traits = { role: 'unrecognized', collection: 'list', keepsValues, leavesOptions } as const;
  return factory<void>(() => traits)() as unknown as Field<string[]>;
}
