import { DefinitionError } from '../declare/definition-error.js';
import { isSettable } from '../model/argument.js';
import { freshCopy } from '../model/defaults.js';
import { itemsOf, spell } from '../model/spelling.js';
import type { Frame, Slot } from '../parse/frame.js';
import type { Reading } from '../parse/reading.js';
import { supply, type Supplied } from './supply.js';

/** Queues `config.initial` for the root's arguments, or for those that `accepts` picks. */
export function readInitial(reading: Reading, initial: object | undefined, accepts?: (slot: Slot) => boolean): void {
  const root = reading.scope.innermost.path[0] as Frame;
  for (const [field, value] of Object.entries(initial ?? {})) {
    const slot = root.slots.find(({ argument }) => argument.field === field);
    // The values of an earlier parse are a natural `initial`, and they include the subcommand.
    if (!slot && field !== root.model.subcommands?.field) {
      throw new DefinitionError(`config.initial: the root command has no argument "${field}"`);
    }
    if (slot && value !== undefined && isSettable(slot.argument) && (!accepts || accepts(slot))) {
      supply(reading, slot, { kind: 'initial' }, rowsOf(slot, value));
    }
  }
}

/** Values that have a spelling go back through conversion, so that a wrong one is refused like a wrong word. */
function rowsOf({ argument: { spec, field } }: Slot, given: unknown): Supplied[] {
  // The kind has no word for what only `--no-name` or the bare option gives.
  if (spec.negated && Object.is(given, spec.negated.value)) return [{ form: 'negated', values: [] }];
  if (given === true && spec.bare?.value === true) return [{ form: 'bare', values: [] }];
  const value = freshCopy(given, spec);
  if (spec.fold) return [{ form: 'folded', values: [value] }];
  const items = itemsOf(spec, value);
  if (!items)
    throw new DefinitionError(`config.initial: "${field}" must be ${spec.collection === 'map' ? 'a Map' : 'an array'}`);
  return (items.rows.length ? items.rows : [[]]).map((row) =>
    spec.kind.isOpaque
      ? { form: 'converted', keys: items.keys, values: [...row] }
      : { keys: items.keys, values: row.map((item) => spell(spec.kind, item) ?? String(item)) },
  );
}
