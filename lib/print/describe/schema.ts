import type { ArgumentDescription } from './description.js';

// lib/core/sources/data.ts reads the shapes that are described here. A schema leaves to the reader what a description
// does not hold or JSON Schema cannot say: the author's own checks, and a count that must be a multiple of an arity.

/** A JSON Schema that reads the same in draft 7 and in later drafts. */
export type JsonSchema = Readonly<Record<string, unknown>>;

/** Which ways of writing a value a schema has. */
export interface SchemaSettings {
  /** Whether it also has `"80"` for 80, `"a"` for `["a"]`, `null` for nothing, and the like. */
  readonly lenient?: boolean;
  /** What joins a key to its value in a word. */
  readonly assignKeyValueChar?: string;
}

/** The ways to write a value: the ones to recommend, and the others that are read too. */
interface Forms {
  readonly usual: readonly JsonSchema[];
  readonly others: readonly JsonSchema[];
}

/** The forms of one value, and the pattern of its words if only some will do; `null` if no pattern can say which. */
interface Item extends Forms {
  readonly word?: string | null;
}

const TEXT: Item = { usual: [{ type: 'string' }], others: [{ type: 'number' }, { type: 'boolean' }] };
const BOOLEAN_WORDS = ['true', 'yes', 'y', 'on', '1', 'false', 'no', 'n', 'off', '0'];
const FLAG = spelled({ type: 'boolean' }, BOOLEAN_WORDS.map(inAnyCase).join('|'), { enum: [0, 1] });
const SAFE_INTEGER = { type: 'integer', minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };
const INTEGER = '[+-]?\\d+';

/** The forms of a kind that has no schema of its own. Any other data type takes text. */
const ITEMS = new Map<ArgumentDescription['dataType'], Item>([
  ['json', { usual: [{}], others: [], word: null }],
  ['boolean', FLAG],
  ['number', spelled({ type: 'number' }, '[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?')],
  ['integer', spelled(SAFE_INTEGER, INTEGER)],
  ['bigint', { usual: [SAFE_INTEGER, matching(INTEGER)], others: [{ type: 'integer' }], word: INTEGER }],
  ['count', spelled({ type: 'integer', minimum: 0, maximum: 1e15 - 1 }, '\\d{1,15}')],
]);

/** By the type of a kind's first form, or `json`. */
const DATA_OF_WORDS = new Map<unknown, (word: string) => unknown>([
  ['string', String],
  ['number', Number],
  ['integer', Number],
  ['boolean', (word) => word === 'true'],
  ['json', parsed],
]);

/** The schema of an argument's value as data, with its description and its default. */
export function schemaOf(argument: ArgumentDescription, settings: SchemaSettings = {}): JsonSchema {
  const { lenient = false, assignKeyValueChar: joint = '=' } = settings;
  const pick = ({ usual, others }: Forms): JsonSchema[] => (lenient ? [...usual, ...others] : [...usual]);
  const item = itemOf(argument);
  const values = collected(argument, item, anyOf(pick(item)), joint);
  const switched = switchesOf(argument);
  // An option that takes no value is only switched on or off.
  const forms = isForced(argument)
    ? { usual: FLAG.usual, others: [...FLAG.others, ...values.usual, ...values.others] }
    : { usual: [...values.usual, ...switched], others: values.others };

  const { description, deprecated } = argument;
  const fallback = isForced(argument) ? undefined : defaultOf(argument, item, joint);
  return {
    ...anyOf(pick({ usual: forms.usual, others: [...forms.others, { type: 'null' }] })),
    ...(description ? { description } : {}),
    ...(fallback === undefined ? {} : { default: fallback }),
    ...(deprecated ? { deprecated: true } : {}),
  };
}

/** The schema of one flag of `option.switches()`, which a config file may use as a key. */
export function schemaOfSwitch(description: string | undefined): JsonSchema {
  return { ...anyOf([...FLAG.usual, ...FLAG.others, { type: 'null' }]), ...(description ? { description } : {}) };
}

export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const flat = schemas.flatMap((schema) =>
    Object.keys(schema).join() === 'anyOf' ? (schema.anyOf as JsonSchema[]) : [schema],
  );
  const distinct = [...new Map(flat.map((schema) => [JSON.stringify(schema), schema])).values()];
  return distinct.length === 1 ? (distinct[0] as JsonSchema) : { anyOf: distinct };
}

/** A pattern that matches this text, with or without the Unicode flag. */
export function literally(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
}

function inAnyCase(text: string): string {
  return Array.from(text, (letter) => {
    const cases = [...new Set([letter.toLowerCase(), letter.toUpperCase(), letter])];
    const single = cases.filter((other) => other.length === letter.length);
    return single.length > 1 ? `[${single.join('')}]` : literally(letter);
  }).join('');
}

function matching(word: string): JsonSchema {
  return { type: 'string', pattern: `^(?:${word})$` };
}

function spelled(usual: JsonSchema, word: string, ...others: JsonSchema[]): Item {
  return { usual: [usual], others: [matching(word), ...others], word };
}

function itemOf({ dataType, schema: declared, choices, ignoresCase, secret, setsStyling }: ArgumentDescription): Item {
  const schema = dataType === 'json' ? declared : declared && withoutContainers(declared);
  // To list a secret's choices would be to show its value among them.
  if (choices && secret) return TEXT;
  if (!choices) return schema ? { usual: [schema], others: [], word: wordOf(schema) } : (ITEMS.get(dataType) ?? TEXT);

  const word = choices.map(ignoresCase ? inAnyCase : literally).join('|');
  const numbers = choices.filter((choice) => Number.isFinite(+choice) && String(+choice) === choice).map(Number);
  const booleans = [true, false].filter((value) => new RegExp(`^(?:${word})$`, 'u').test(String(value)));
  const unquoted = [...numbers, ...booleans];
  const others = [...(ignoresCase ? [matching(word)] : []), ...(unquoted.length ? [{ enum: unquoted }] : [])];
  return { usual: [{ type: 'string', enum: choices }], others: setsStyling ? FLAG.others : others, word };
}

/** Only a kind that takes JSON can be given an object or an array. Any other gets one word, whatever its schema says. */
function withoutContainers(schema: JsonSchema): JsonSchema | undefined {
  const forms = (schema.anyOf ?? schema.oneOf ?? [schema]) as JsonSchema[];
  const types = forms.flatMap(({ type }) => type);
  return types.includes('object') || types.includes('array') ? undefined : schema;
}

/** The words of a kind that has a schema of its own. */
function wordOf(schema: JsonSchema): string | null {
  const [{ type, pattern, minLength } = {}] = (schema.anyOf ?? [schema]) as JsonSchema[];
  if (type !== 'string') return null;
  if (typeof pattern === 'string') return /^\^[^]*\$$/.test(pattern) ? pattern.slice(1, -1) : null;
  return `[\\s\\S]{${Number(minLength ?? 0)},}`;
}

function isForced({ max, collection, switches, dataType }: ArgumentDescription): boolean {
  return max === 0 && collection !== 'count' && !switches && dataType !== 'boolean';
}

/** `true` stands for the option without a value, and `false` for `--no-name`, or else for leaving that option off. */
function switchesOf({ bare, hasUnlistedBare, negatable, min, max, collection }: ArgumentDescription): JsonSchema[] {
  // For a single value, a bare one that has no spelling shows in that it may be left out.
  const hasBare = !!bare || hasUnlistedBare || (collection === 'single' && min === 0 && max !== 0);
  if (max === 0 || (!hasBare && !negatable)) return [];
  return [hasBare ? { type: 'boolean' } : { type: 'boolean', const: false }];
}

function collected(argument: ArgumentDescription, item: Item, one: JsonSchema, joint: string): Forms {
  const { collection, min } = argument;
  const list = (items: JsonSchema): JsonSchema => counted(argument, { type: 'array', items }, 'Items');
  const alone = (schema: JsonSchema): JsonSchema[] => (min > 1 ? [] : [schema]);

  switch (collection) {
    case 'list':
    case 'fold':
      return { usual: [list(one)], others: alone(one) };
    case 'lists': {
      const rows = { type: 'array', minItems: argument.required && min ? 1 : 0 };
      const mixed = { ...rows, items: anyOf([list(one), ...alone(one)]), contains: { type: 'array' } };
      return { usual: [{ ...rows, items: list(one) }], others: [list(one), ...alone(one), mixed] };
    }
    case 'map': {
      const object = (values: JsonSchema): JsonSchema =>
        counted(argument, { type: 'object', additionalProperties: values }, 'Properties');
      const cut = literally(joint);
      // Only a lookahead could keep a longer joint out of the key, and not every validator has those.
      const key = joint.length === 1 ? `[^${cut}]` : '[\\s\\S]';
      const pair = matching(`${key}+${cut}(?:${item.word ?? '[\\s\\S]*'})`);
      const pairs = item.word === null ? [] : [list(pair), ...alone(pair)];
      return { usual: [object(one)], others: [object(anyOf([one, { type: 'null' }])), ...pairs] };
    }
    default:
      return { usual: [one], others: [] };
  }
}

/** An option's values may be those of several occurrences, and what is not required may have none. */
function counted(argument: ArgumentDescription, schema: JsonSchema, unit: 'Items' | 'Properties'): JsonSchema {
  const { min, max, required, role, collection } = argument;
  const isOneOccurrence = role === 'positional' || collection === 'lists';
  const bounded = {
    ...schema,
    ...(min > (required ? 0 : 1) ? { [`min${unit}`]: min } : {}),
    ...(max && isOneOccurrence ? { [`max${unit}`]: max } : {}),
  };
  return min > 1 && !required ? anyOf([bounded, { type: schema.type, [`max${unit}`]: 0 }]) : bounded;
}

function parsed(word: string): unknown {
  try {
    return JSON.parse(word);
  } catch {
    // An author's `spell` may give what is not JSON.
    return word;
  }
}

/** The default as data. A description never has a secret's. */
function defaultOf(argument: ArgumentDescription, item: Item, joint: string): unknown {
  const { default: rows, collection, dataType, bare, negatable } = argument;
  const [schema] = item.usual;
  const [first = schema] = (schema?.anyOf ?? []) as JsonSchema[];
  const type = dataType === 'bigint' ? 'string' : dataType === 'json' ? dataType : first?.type;
  const valueOf = DATA_OF_WORDS.get(type);
  // The start of a fold is no value that could be given.
  if (!rows || collection === 'fold' || !valueOf) return undefined;
  const words = rows.flat();
  // A default of `true` or `false` beside a bare or negated form is not one of the kind's words.
  if (collection === 'single' && (bare || negatable) && type !== 'boolean' && /^(?:true|false)$/.test(words.join()))
    return undefined;
  if (collection === 'lists') return rows.map((row) => row.map(valueOf));
  if (collection === 'list') return words.map(valueOf);
  if (collection !== 'map') return words.map(valueOf)[0];
  const pairs = words.map((word) => [
    word.slice(0, word.indexOf(joint)),
    word.slice(word.indexOf(joint) + joint.length),
  ]);
  return Object.fromEntries(pairs.map(([key, word = '']) => [key, valueOf(word)]));
}
