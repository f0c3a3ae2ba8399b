import { Invalid, validateWith, type StandardSchema, type ValueKind } from '../../core/declare/kinds.js';
import { phrase } from '../../messages/phrase.js';
import { valueKind } from './define.js';

type JsonSchema = Record<string, unknown>;

/** A schema that also follows Standard JSON Schema, as zod's do. */
interface Convertible {
  readonly jsonSchema?: { input(options: { target: string }): JsonSchema };
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

/**
 * Any JSON value. A config file has it as it is, not inside a string.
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
        return new Invalid();
      }
      if (word.match(STRING_OR_NUMBER)?.some(isTooLarge)) return new Invalid(phrase('jsonNumberTooLarge'));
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

/** Whether a token is an integer that has been rounded, as a long identifier would be, or has become infinite. */
function isTooLarge(token: string): boolean {
  if (token.startsWith('"') || Math.abs(+token) <= Number.MAX_SAFE_INTEGER) return false;
  return !Number.isFinite(+token) || (/^-?\d+$/.test(token) && String(+token) !== token);
}

/** Any value fits where the schema cannot describe itself, or refers to its own root, which embedding would move. */
function jsonSchemaOf(schema: StandardSchema | undefined): JsonSchema {
  try {
    const converter = (schema?.['~standard'] as Convertible | undefined)?.jsonSchema;
    const { $schema, ...described } = converter?.input({ target: 'draft-07' }) ?? {};
    return JSON.stringify(described).includes('"$ref"') ? {} : described;
  } catch {
    return {};
  }
}
