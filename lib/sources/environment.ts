import { booleanOf } from '../declare/kinds.js';
import type { Reading } from '../parse/reading.js';
import { supply } from './supply.js';

/** Queues the variables of the chosen path. The environment is read only if an argument names one. */
export function readEnvironment(reading: Reading): void {
  const { innermost } = reading.scope;
  for (const frame of innermost.path) {
    for (const slot of frame.slots) {
      const { spec, max, separator } = slot.argument;
      const name = spec.env;
      const text: unknown = name !== undefined && slot.frame === frame && reading.surroundings.env[name];
      if (name === undefined || typeof text !== 'string' || !text) continue;

      const source = { kind: 'env', name } as const;
      // An option that takes no value is switched on or off, like a flag.
      const isOn = spec.bare && !max ? booleanOf(text) : undefined;
      const values = separator ? text.split(separator) : [text];
      if (isOn !== false) supply(reading, slot, source, [isOn === true ? { form: 'bare', values: [] } : { values }]);
    }
  }
}
