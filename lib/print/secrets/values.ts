import { hasComputedDefault } from '../../core/model/defaults.js';
import { secretSlots } from '../../core/parse/known-frames.js';
import type { Reading } from '../../core/parse/reading.js';
import { failureMask } from './mask.js';

/** The text of a failure or a warning, under the `failureMask` of all the secrets that a reading knows. */
export function maskSecrets(text: string, reading: Reading): string {
  return failureMask(secretValues(reading))(text);
}

/** A variable or a default counts even where a higher source has won, since the command can still get at it. */
export function secretValues(reading: Reading): Set<string> {
  const found = new Set<unknown>(reading.otherSecrets);
  const { assignKeyValueChar: joint } = reading.scope.syntax;
  for (const { argument, value } of secretSlots(reading)) {
    const { spec } = argument;
    if (spec.collection === 'count') continue;
    found.add(value).add(spec.env && reading.surroundings.env[spec.env]);
    if (!hasComputedDefault(spec)) found.add(spec.default?.value);
  }
  for (const { slot, values, keys } of found.size ? reading.occurrences : []) {
    const { secret, collection } = slot.argument.spec;
    const isPair = collection === 'map' && !keys;
    for (const value of secret ? values : []) {
      const cut = isPair ? String(value).indexOf(joint) : -1;
      found.add(cut > 0 ? String(value).slice(cut + joint.length) : value);
    }
  }
  return textsIn(found);
}

/** Each text and number in some data, however deep. */
export function textsIn(data: Iterable<unknown>): Set<string> {
  const found = new Set(data);
  // A Set's loop reaches what is added to it, and reaches it once, so this walks values that contain themselves.
  const texts = new Set<string>();
  for (const value of found) {
    if (['string', 'number', 'bigint'].includes(typeof value)) texts.add(String(value));
    else if (typeof value === 'object' && value) for (const part of partsOf(value)) found.add(part);
  }
  return texts;
}

/** Only data: a converter may give a client or a stream, whose insides are no part of the secret. */
function partsOf(value: object): Iterable<unknown> {
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return value.values();
  if (value instanceof Uint8Array) return [new TextDecoder().decode(value)];
  if (value instanceof URL) return [value.href];
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype && Object.getPrototypeOf(prototype) ? [] : Object.values(value);
}
