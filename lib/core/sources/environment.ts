import { booleanOf } from '../declare/kinds.js';
import type { Argument } from '../model/argument.js';
import type { Reading } from '../parse/reading.js';
import { supply, switchedTo } from './supply.js';

/** Queues the variables of the chosen path. The environment is read only if an argument names one. */
export function readEnvironment(reading: Reading): void {
  const { innermost } = reading.scope;
  for (const frame of innermost.path) {
    for (const slot of frame.slots) {
      const { argument } = slot;
      const name = argument.spec.env;
      const text: unknown = name !== undefined && slot.frame === frame && reading.surroundings.env[name];
      if (name === undefined || typeof text !== 'string' || !text) continue;

      const isOn = truthOf(text, argument);
      const switched = isOn === undefined ? isOn : switchedTo(argument, isOn);
      const rows = switched ?? [{ values: argument.separator ? text.split(argument.separator) : [text] }];
      supply(reading, slot, { kind: 'env', name }, rows);
    }
  }
}

/** Whether a variable switches its option on or off, where it could also be giving a value. */
export function truthOf(text: string, { spec: { bare, kind, setsStyling }, max }: Argument): boolean | undefined {
  if ((bare && !max) || setsStyling) return booleanOf(text);
  if (kind.choices?.has(text)) return undefined;
  if (text === 'false') return false;
  // To any other option, `true` is a word like the rest.
  return (text === 'true' && (bare?.value === true || !!kind.choices)) || undefined;
}
