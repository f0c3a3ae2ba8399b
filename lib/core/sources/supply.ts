import { booleanOf } from '../declare/kinds.js';
import type { Source } from '../declare/source.js';
import type { Argument } from '../model/argument.js';
import { occurrenceOf, type Occurrence, type Slot } from '../parse/frame.js';
import type { Reading } from '../parse/reading.js';
import { isGiven, isSet, membersOf } from '../parse/requirements.js';

/** What a source has for one occurrence of an argument. */
export type Supplied = Pick<Occurrence, 'values'> & Partial<Pick<Occurrence, 'form' | 'keys' | 'isOutsideProfile'>>;

/**
 * Queues values from a source other than the command line, for the same conversion as words get. Nothing happens if
 * a higher source has set the argument or one that excludes it, so each source must be bound before the next is asked.
 */
export function supply(
  reading: Reading,
  slot: Slot,
  source: Source,
  rows: readonly Supplied[],
  isUsers?: Occurrence['isUsers'],
): void {
  const { spec, label } = slot.argument;
  const isOff = rows[0]?.form === 'negated' || (spec.isFlag && booleanOf(String(rows[0]?.values[0])) === false);
  if (isSet(slot) || (!isOff && isSilenced(reading, slot))) return noteSecrets(reading, slot, rows);
  for (const row of rows) {
    const occurrence = Object.assign(occurrenceOf(slot, label, -1), row, { source, isUsers });
    const code = arityProblem(occurrence);
    if (code) reading.report({ code, occurrence, count: row.values.length });
    occurrence.refused = !!code;
    reading.occurrences.push(occurrence);
  }
}

/** Keeps the values of a secret argument for the masks, where no command of the chosen path may get them. */
export function noteSecrets({ otherSecrets }: Reading, { argument }: Slot, rows: readonly Supplied[]): void {
  if (argument.spec.secret) for (const { values } of rows) for (const value of values) otherSecrets.add(value);
}

/**
 * What `true` or `false` supplies in place of a word: the option without a value, or `--no-name`. An option that takes
 * no value and has no such form is left to the lower sources.
 */
export function switchedTo({ spec, max }: Argument, isOn: boolean): Supplied[] | undefined {
  if (spec.isFlag) return undefined;
  if (isOn ? spec.bare : spec.negated) return [{ form: isOn ? 'bare' : 'negated', values: [] }];
  return spec.bare && !max ? [] : undefined;
}

function isSilenced({ scope }: Reading, slot: Slot): boolean {
  return scope.innermost.path.some((frame) =>
    frame.model.rules.some((rule) => {
      const members = membersOf(rule, frame);
      return rule.kind === 'exclusive' && members.includes(slot) && members.some(isGiven);
    }),
  );
}

/** A source does not say where one occurrence ends, so an option's values may be those of several. */
function arityProblem({ slot, form, values: { length } }: Occurrence): 'missing-value' | 'too-many-values' | false {
  const { min, max, spec, required } = slot.argument;
  if (!max || (form !== 'words' && form !== 'converted') || (!length && !required)) return false;
  const isOneOccurrence = spec.role === 'positional' || spec.collection === 'lists';
  const occurrences = isOneOccurrence ? 1 : Math.max(1, Math.ceil(length / max));
  return length > max * occurrences ? 'too-many-values' : length < min * occurrences && 'missing-value';
}
