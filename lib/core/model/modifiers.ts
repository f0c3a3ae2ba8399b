import type { Completer } from '../declare/completer.js';
import type { Descriptor, Modifier, NAMES, PRESENCE } from '../declare/descriptor.js';
import { ignoringCase, stringKind } from '../declare/kinds.js';
import type { ValueCheck, Collection, Spec } from '../declare/spec.js';
import type { Text } from '../declare/text.js';

export type Draft = { -readonly [Trait in keyof Spec]: Spec[Trait] };

/** Every spec has every key, so that the parser only ever meets one object shape. */
const BLANK: Spec = {
  role: 'option',
  kind: stringKind,
  collection: 'single',
  modifiers: [],
  mistake: undefined,
  longNames: undefined,
  shortNames: undefined,
  aliases: [],
  switches: undefined,
  arity: undefined,
  follows: 'any',
  isFlag: false,
  takesRest: false,
  takesEverything: false,
  followsEnd: false,
  keepsValues: false,
  leavesOptions: false,
  isDotted: false,
  variadic: undefined,
  separator: undefined,
  presence: undefined,
  default: undefined,
  bare: undefined,
  negated: undefined,
  preValidators: [],
  validators: [],
  fold: undefined,
  hasAuthorsCode: false,
  liftsRequirements: false,
  env: undefined,
  commandLineOnly: false,
  userOnly: false,
  prompt: undefined,
  stopsPrompts: false,
  callback: undefined,
  answers: undefined,
  configFile: undefined,
  setsProfile: false,
  setsStyling: false,
  setsJson: false,
  secret: false,
  completer: undefined,
  description: undefined,
  negationDescription: undefined,
  choiceDescriptions: undefined,
  placeholder: undefined,
  group: undefined,
  hidden: false,
  deprecated: false,
};

export function specWith(traits: Partial<Spec>): Draft {
  return { ...BLANK, ...traits };
}

/** Replays a descriptor's chain of calls. */
export function specOf({ before, call, parameters }: Descriptor): Draft {
  if (typeof call === 'function') return specWith(call(parameters[0] as never));
  const spec = specOf(before as Descriptor);
  const changes = spec.modifiers.includes(call)
    ? changesBy(call, parameters, spec)
    : { mistake: `.${call}() does not apply to a ${spec.kind.name} ${spec.role}` };
  return Object.assign(spec, changes);
}

type Common = (typeof NAMES | typeof PRESENCE)[number] | 'list' | 'lists' | 'describe' | 'env' | 'placeholder';
type Rare = Exclude<Modifier, Common>;

/** What each modifier does. */
function changesBy(modifier: Modifier, parameters: readonly unknown[], spec: Spec): Partial<Spec> {
  const value = parameters[0];
  switch (modifier) {
    case 'long':
      return { longNames: parameters as string[] };
    case 'short':
      return { shortNames: parameters as string[] };
    case 'alias':
      return { aliases: [...spec.aliases, ...(parameters as string[])] };
    case 'required':
      return { presence: 'required', default: undefined };
    case 'optional':
      return { presence: 'optional' };
    case 'default':
      return { presence: 'optional', default: { value } };
    case 'list':
    case 'lists':
      return collect(modifier, modifier, spec);
    case 'describe':
      return { description: value as Text };
    case 'env':
    case 'placeholder':
      return { [modifier]: value };
    default:
      return changesByRare(modifier, parameters, spec);
  }
}

/** What the modifiers do that most programs lack. They are apart because V8 compiles all of a function that it runs. */
function changesByRare(modifier: Rare, parameters: readonly unknown[], spec: Spec): Partial<Spec> {
  const { 0: value, 1: second } = parameters;
  switch (modifier) {
    case 'keyValue':
      return collect(modifier, 'map', spec);
    case 'dotted':
      return spec.collection === 'map' ? { isDotted: true } : { mistake: '.dotted() must follow .keyValue()' };
    case 'arity':
      return { arity: [value as number, (second ?? value) as number] };
    case 'allowNoValue':
      return { bare: { value } };
    case 'forceNoValue':
      return { bare: { value }, arity: [0, 0] };
    case 'negatable':
      return { negated: { value: parameters.length ? value : false } };
    case 'attached':
      return { follows: 'none' };
    case 'variadic':
      return { variadic: value !== false };
    case 'split':
      if (value === false || (value && typeof value === 'string')) return { separator: value || '' };
      return { mistake: '.split() takes a separator, or false' };
    case 'ignoreCase':
      return spec.kind.choices ? { kind: ignoringCase(spec.kind) } : { mistake: '.ignoreCase() is for choice()' };
    case 'prompt':
      return { prompt: { question: value as Text | undefined } };
    case 'preValidate':
      return { preValidators: [...spec.preValidators, value as ValueCheck] };
    case 'validate':
      return { validators: [...spec.validators, value as ValueCheck] };
    case 'action':
      if (isSettled(spec)) return { mistake: '.action() must stand before any modifier that gives a value' };
      return { fold: { step: value as () => unknown, start: second } };
    case 'liftsRequirements':
    case 'commandLineOnly':
    case 'userOnly':
    case 'stopsPrompts':
    case 'secret':
    case 'hidden':
      return { [modifier]: true };
    case 'complete':
      return { completer: value as Completer };
    case 'describeNegation':
      if (spec.negated) return { negationDescription: value as Text };
      return { mistake: '.describeNegation() is for a flag, or must follow .negatable()' };
    case 'describeChoices':
      return describedChoices(value as Record<string, Text | undefined>, spec);
    case 'group':
      return { group: { title: value as Text, description: second as Text | undefined } };
    case 'deprecated':
      return { deprecated: (value as Text | undefined) || true };
    default:
      return { mistake: `.${modifier satisfies never}() is from a newer copy of argclass than the one that runs` };
  }
}

function describedChoices(texts: Record<string, Text | undefined>, { kind, choiceDescriptions }: Spec): Partial<Spec> {
  if (!kind.choices) return { mistake: '.describeChoices() is for choice()' };
  const described = new Map(choiceDescriptions);
  for (const [word, text] of Object.entries(texts)) {
    if (!kind.choices.has(word)) return { mistake: `.describeChoices() names "${word}", which is not a choice` };
    if (text !== undefined) described.set(word, text);
  }
  return { choiceDescriptions: described };
}

function isSettled(spec: Spec): boolean {
  return !!(spec.default ?? spec.bare ?? spec.negated);
}

function collect(modifier: Modifier, collection: Collection, spec: Spec): Partial<Spec> {
  if (spec.collection === 'single' && !spec.fold && !isSettled(spec)) return { collection };
  return { mistake: `.${modifier}() must stand once, before any modifier that gives a value` };
}
