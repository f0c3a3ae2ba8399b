import { literally, type JsonSchema } from '../print/describe/schema.js';
import { isPortableKey } from './keys.js';

type Schema = Record<string, unknown>;
type Test = (value: unknown) => boolean;

const TYPES = new Set<unknown>(['null', 'boolean', 'object', 'array', 'number', 'integer', 'string']);
const FORMAT =
  /^(?:date|time|date-time|duration|(?:idn-)?(?:email|hostname)|ipv[46]|[ui]ri(?:-reference)?|uri-template|uuid|(?:relative-)?json-pointer|regex)$/;

const isText = (value: unknown): value is string => typeof value === 'string';
const isBoolean = (value: unknown): value is boolean => typeof value === 'boolean';
const isObject = (value: unknown): value is Schema => typeof value === 'object' && !!value && !Array.isArray(value);
const isFilled = (value: unknown): value is unknown[] => Array.isArray(value) && value.length > 0;
const isCount: Test = (value) => Number.isInteger(value) && (value as number) >= 0;
/** JSON has no `Infinity`, and would make `null` of it. */
const isWritable: Test = (value) =>
  typeof value === 'number'
    ? Number.isFinite(value)
    : Object.values(typeof value === 'object' ? (value ?? {}) : {}).every(isWritable);
const isSetOf = (value: unknown, test: Test): boolean =>
  Array.isArray(value) && value.every(test) && new Set(value).size === value.length;
const each = (keywords: string, test: Test): [string, Test][] => keywords.split(' ').map((keyword) => [keyword, test]);

/** The keywords that refuse no value, and what each may hold. */
const NOTES = new Map([
  ...each('title description $comment contentEncoding contentMediaType', isText),
  ...each('deprecated readOnly writeOnly', isBoolean),
  ['default', isWritable],
  ['examples', Array.isArray],
  ['format', (value) => isText(value) && FORMAT.test(value)],
]);

/** The keywords that refuse values and hold no schema, and what each may hold. */
const RULES = new Map([
  ...each('minimum maximum exclusiveMinimum exclusiveMaximum', Number.isFinite),
  ...each('minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties', isCount),
  ['multipleOf', (value) => Number.isFinite(value) && (value as number) > 0],
  ['type', (value) => TYPES.has(value) || (isFilled(value) && isSetOf(value, (type) => TYPES.has(type)))],
  ['const', () => true],
  // Gemini refuses a list with an empty string, or with anything but strings.
  ['enum', (value) => isFilled(value) && value.every((item) => isText(item) && item)],
  ['uniqueItems', isBoolean],
  ['pattern', isPortablePattern],
  ['dependentRequired', (value) => isObject(value) && Object.values(value).every((keys) => isSetOf(keys, isText))],
]);

const HOLDS_ONE =
  /^(?:items|contains|additionalProperties|propertyNames|not|if|then|else|unevaluated(?:Items|Properties))$/;
const HOLDS_LIST = /^(?:prefixItems|allOf|anyOf|oneOf)$/;
const HOLDS_TABLE = /^(?:properties|patternProperties|dependentSchemas)$/;

/** For each keyword, the keywords that would refuse good values once it takes more than it did. */
const DEPENDENTS = new Map([
  ['not', ['not']],
  ['if', ['if', 'then', 'else']],
  ['contains', ['maxContains']],
]);

/**
 * A schema of any draft as one of 2020-12 that the interfaces of language models take, since they refuse a whole request
 * for one that they do not. What cannot be said so is left out, and never in a way that refuses a good value. The kind
 * still checks each call.
 */
export function portableSchema(schema: JsonSchema): JsonSchema {
  return convert(schema).schema as JsonSchema;
}

/** `isLooser` says that the result may take values which the source refuses. */
function convert(source: unknown): { schema: Schema | boolean; isLooser: boolean } {
  if (isBoolean(source)) return { schema: source, isLooser: false };
  if (!isObject(source)) return { schema: {}, isLooser: true };
  const schema: Schema = {};
  const looser = new Set<string>();
  let hasLostPattern = false;

  for (const [keyword, value] of Object.entries(withPortableKeys(inNewestDraft(source)))) {
    const inner = (part: unknown): unknown => {
      const converted = convert(part);
      if (converted.isLooser) looser.add(keyword);
      return converted.schema;
    };
    const keep = <T>(items: T[], test: (item: T) => boolean): T[] => {
      if (!items.every(test)) looser.add(keyword);
      return items.filter(test);
    };
    if (value === undefined) continue;
    if ((NOTES.get(keyword) ?? RULES.get(keyword))?.(value)) schema[keyword] = value;
    else if (HOLDS_ONE.test(keyword)) schema[keyword] = inner(value);
    else if (HOLDS_LIST.test(keyword) && isFilled(value)) schema[keyword] = value.map(inner);
    else if (HOLDS_TABLE.test(keyword) && isObject(value)) {
      const entries = keep(Object.entries(value), ([key]) => keyword !== 'patternProperties' || isPortablePattern(key));
      schema[keyword] = Object.fromEntries(entries.map(([key, part]) => [key, inner(part)]));
      hasLostPattern ||= entries.length < Object.keys(value).length;
    } else if (keyword === 'required' && Array.isArray(value)) {
      schema.required = keep([...new Set<unknown>(value)], (key) => isText(key) && isPortableKey(key));
    } else looser.add(keyword);
  }

  // The keys that a dropped pattern matched would count as additional.
  if (hasLostPattern) delete schema.additionalProperties;
  if ([schema.type].flat().includes('array') && !schema.items) giveItems(schema, looser);
  dropDependents(schema, looser);
  return { schema, isLooser: looser.size > 0 };
}

/** VS Code refuses every tool if one array has no `items`, or has `false` there. */
function giveItems(schema: Schema, looser: Set<string>): void {
  const { items, prefixItems = [], maxItems = Infinity } = schema;
  if (items === false) schema.maxItems = Math.min((prefixItems as unknown[]).length, maxItems as number);
  else if ('unevaluatedItems' in schema) looser.add('items');
  schema.items = {};
}

function dropDependents(schema: Schema, looser: ReadonlySet<string>): void {
  for (const keyword of looser) {
    for (const dependent of DEPENDENTS.get(keyword) ?? []) delete schema[dependent];
    delete schema.unevaluatedItems;
    delete schema.unevaluatedProperties;
  }
  if (!looser.has('oneOf') || !schema.oneOf) return;
  // A value may now fit two of the alternatives.
  schema.anyOf ??= schema.oneOf;
  delete schema.oneOf;
}

/** Rewords what drafts 4 to 7 and OpenAPI 3.0 say in other ways. */
function inNewestDraft({ additionalItems, dependencies, nullable, ...schema }: Schema): Schema {
  if (Array.isArray(schema.items)) [schema.prefixItems, schema.items] = [schema.items, additionalItems];
  if (nullable === true && isText(schema.type) && schema.type !== 'null') schema.type = [schema.type, 'null'];
  for (const [exclusive, bound] of Object.entries({ exclusiveMinimum: 'minimum', exclusiveMaximum: 'maximum' })) {
    if (schema[exclusive] === true) [schema[exclusive], schema[bound]] = [schema[bound], undefined];
  }
  for (const [key, needs] of Object.entries(isObject(dependencies) ? dependencies : {})) {
    const keyword = Array.isArray(needs) ? 'dependentRequired' : 'dependentSchemas';
    schema[keyword] = { ...(schema[keyword] as Schema), [key]: needs };
  }
  return schema;
}

/** A key inside a value is the author's data, and cannot be renamed. A pattern can stand for it. */
function withPortableKeys(schema: Schema): Schema {
  const entries = Object.entries(isObject(schema.properties) ? schema.properties : {});
  const patterns = entries.filter(([key]) => !isPortableKey(key)).map(([key, part]) => [`^${literally(key)}$`, part]);
  if (!patterns.length) return schema;
  return {
    ...schema,
    properties: Object.fromEntries(entries.filter(([key]) => isPortableKey(key))),
    patternProperties: { ...(schema.patternProperties as Schema), ...Object.fromEntries(patterns) },
  };
}

/** Engines that match in linear time have no lookaround or backreference, and validators use the Unicode flag. */
function isPortablePattern(pattern: unknown): boolean {
  if (!isText(pattern) || /\(\?<?[=!]/.test(pattern) || /\\[1-9k]/.test(pattern.replaceAll('\\\\', ''))) return false;
  try {
    return !!new RegExp(pattern, 'u');
  } catch {
    return false;
  }
}
