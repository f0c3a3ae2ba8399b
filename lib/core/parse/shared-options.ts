import { phrase } from '../../messages/phrase.js';
import { hasValue, isSameOption, type Argument } from '../model/argument.js';
import { includesClass } from '../model/hierarchy.js';
import type { Frame, Occurrence, Slot } from './frame.js';
import type { Reading } from './reading.js';
import { isSet } from './requirements.js';

/** The outermost slot of an option that a command has from the same base class as the commands above it. */
export function sharedSlotOf(argument: Argument, parent: Frame): Slot | undefined {
  const { origin, owner } = argument;
  let found: Slot | undefined;
  for (const { model, slots } of parent.path) {
    if (!includesClass(model.type, origin)) continue;
    const slot = slots.find((other) => isSameOption(other.argument, argument));
    if (slot?.argument.owner === owner) return slot;
    found ??= slot;
  }
  return found;
}

/** The one slot that stands for an option, however many commands of the path have declared it anew. */
export function outermostOf(slot: Slot): Slot {
  return slot.outer ?? slot;
}

/** The slots of a path that are of options which one of its commands declares anew. */
export function redeclaredSlots({ path }: Frame): Slot[] {
  const slots = [...new Set(path.flatMap((frame) => frame.slots))];
  return slots.filter((slot) => hasValue(slot.argument) && (slot.outer || slots.some(({ outer }) => outer === slot)));
}

/**
 * A command that declares a shared option anew has a slot of its own, with its own default and checks. This queues for
 * that slot what the option's other slots were `given`: all that was typed, or else what a source had.
 */
export function shareWith(slot: Slot, given: readonly Occurrence[], reading: Reading): void {
  const ofOption = given.filter((one) => !one.isCopy && outermostOf(one.slot) === outermostOf(slot));
  const typed = ofOption.filter(({ source }) => !source);
  const lacksTyped = !slot.last?.isCopy && typed.some((one) => one.slot !== slot);
  if (isSet(slot) && !lacksTyped) return;
  const { min, max, spec } = slot.argument;
  for (const original of lacksTyped ? typed : ofOption.filter((one) => one.slot === ofOption[0]?.slot)) {
    if (!canTake(slot, original)) continue;
    const occurrence = { ...original, slot, isCopy: true };
    const count = original.values.length;
    if (spec.userOnly && original.isUsers?.() === false) {
      reading.report({ code: 'invalid-value', occurrence, at: 0, reason: phrase('valueIsUserOnly') });
      occurrence.refused = true;
    } else if (
      !original.refused &&
      spec.arity &&
      original.form === 'words' &&
      !original.source &&
      (count < min || count > max)
    ) {
      reading.report({ code: count < min ? 'missing-value' : 'too-many-values', occurrence, count });
      occurrence.refused = true;
    }
    slot.last = undefined;
    reading.occurrences.push(occurrence);
  }
}

/** A declaration takes nothing from a source that it bars, and no `--no-name` or bare option unless it has that form. */
function canTake({ argument: { spec } }: Slot, { form, preset, source }: Occurrence): unknown {
  if (spec.commandLineOnly && (source?.kind === 'env' || source?.kind === 'config')) return false;
  return form === 'negated' ? spec.negated : form !== 'bare' || (preset ?? spec.bare);
}
