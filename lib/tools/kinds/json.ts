import { Invalid, validateWith, type StandardSchema, type ValueKind } from '../../core/declare/kinds.js';
import { phrase } from '../../messages/phrase.js';
import type { JsonSchema } from '../../print/describe/schema.js';
import { valueKind } from './define.js';
import { mistakeInJson } from './json-syntax.js';

/** A schema that also follows Standard JSON Schema, as zod's do. */
interface SchemaWithJsonSchema {
  readonly jsonSchema?: { input(options: { target: string }): JsonSchema };
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

/**
 * Any JSON value. A config file holds the value itself, not inside a string.
 *
 * @example
 * static extra = option.custom(json()); // unknown
 */
export function json(): ValueKind<unknown>;
/**
 * What a Standard Schema (zod, valibot) makes of a JSON value.
 *
 * @example
 * static limits = option.custom(json(z.object({ cpu: z.number() })));
 */
export function json<T>(schema: StandardSchema<T>): ValueKind<T>;
export function json(schema?: StandardSchema): ValueKind<unknown> {
  return valueKind({
    name: 'json',
    expected: phrase('expectedJson'),
    placeholder: phrase('jsonPlaceholder'),
    takesJson: true,
    // A schema may turn JSON into anything.
    isOpaque: true,
    get schema() {
      return jsonSchemaOf(schema);
    },
    convert(word) {
      let value: unknown;
      try {
        value = JSON.parse(word);
      } catch {
        return new Invalid(phrase('expectedJsonAt', { place: mistakeInJson(word) }));
      }
      const numbers = word.match(STRING_OR_NUMBER)?.filter((token) => !token.startsWith('"')) ?? [];
      if (numbers.some(isTooLarge)) return new Invalid(phrase('jsonNumberTooLarge'));
      if (numbers.some((token) => !+token && digitsOf(token))) return new Invalid(phrase('jsonNumberTooSmall'));
      return schema ? validateWith(schema, value) : value;
    },
    spell(value) {
      try {
        return JSON.stringify(value);
      } catch {
        return undefined;
      }
    },
  });
}

/** Whether a number has lost digits before its point, as a long identifier would, or has become infinite. */
function isTooLarge(token: string): boolean {
  const value = +token;
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return false;
  if (!Number.isFinite(value)) return true;
  const digits = digitsOf(token);
  // Other languages print 1e23 as 9.9999999999999992e22.
  const isMeasure = /^-?\d\.\d+e/i.test(token) && digits.length <= 17;
  return digits !== digitsOf(String(value)) && !(isMeasure && digits === digitsOf(value.toPrecision(digits.length)));
}

/** The significant digits of a number. */
function digitsOf(token: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(token.replace(/e.*|\./gi, ''))?.[0] ?? '';
}

/** A schema's JSON Schema. It is `{}` if there is none, or if it has a `$ref`, which embedding would break. */
function jsonSchemaOf(schema: StandardSchema | undefined): JsonSchema {
  try {
    const converter = (schema?.['~standard'] as SchemaWithJsonSchema | undefined)?.jsonSchema;
    const { $schema, ...described } = converter?.input({ target: 'draft-07' }) ?? {};
    return JSON.stringify(described).includes('"$ref"') ? {} : described;
  } catch {
    return {};
  }
}
