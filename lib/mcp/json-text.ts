import type { JsonSchema } from '../print/describe/schema.js';

/**
 * Finds a string that holds the JSON of an array or an object, where the schema asks for one and takes no string. Models
 * send such strings, and the reader would take each for a single value. Gives the type that should have been sent.
 */
export function typeSentAsText(value: unknown, schema: unknown): 'array' | 'object' | undefined {
  const forms = alternativesOf(schema);
  if (typeof value === 'string') {
    const types = forms.flatMap(({ type = 'string' }) => type);
    const parsed = types.includes('string') ? undefined : jsonIn(value);
    if (Array.isArray(parsed) && types.includes('array')) return 'array';
    return typeof parsed === 'object' && parsed && types.includes('object') ? 'object' : undefined;
  }
  const isList = Array.isArray(value);
  const fitting = forms.filter(({ type }) => !type || [type].flat().includes(isList ? 'array' : 'object'));
  if (typeof value !== 'object' || !value || !fitting.some(({ type }) => type)) return undefined;
  for (const [key, item] of Object.entries(value)) {
    const anyOf = fitting.map((form) => {
      const named = (isList ? form.prefixItems : form.properties) as JsonSchema | undefined;
      return named?.[key] ?? (isList ? form.items : form.patternProperties ? {} : form.additionalProperties);
    });
    const type = typeSentAsText(item, { anyOf });
    if (type) return type;
  }
  return undefined;
}

function alternativesOf(schema: unknown): JsonSchema[] {
  const form = Object(schema) as JsonSchema;
  const alternatives = form.type ? undefined : (form.anyOf ?? form.oneOf);
  return Array.isArray(alternatives) ? alternatives.flatMap(alternativesOf) : [form];
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
