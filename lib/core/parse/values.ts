import type { CommandClass } from '../declare/command.js';
import { Invalid } from '../declare/kinds.js';
import type { Spec } from '../declare/spec.js';
import { None } from '../declare/subcommands.js';
import { hasValue } from '../model/argument.js';
import { defaultOf, emptyValue, freshCopy } from '../model/defaults.js';
import { includesClass } from '../model/hierarchy.js';
import type { Frame, Slot } from './frame.js';
import type { Reading } from './reading.js';
import { isSet } from './requirements.js';

/**
 * Writes a command's values into `args`, with defaults in the gaps. Computed defaults may be slow or may throw, so
 * they are called only where `computes` says so. Outer commands must be written first. `isStyled` is the value of
 * `option.color()`, which the words alone do not decide.
 */
export function writeValues(
  reading: Reading,
  frame: Frame,
  computes: boolean | ((slot: Slot) => boolean),
  isStyled: boolean,
  args: Record<string, unknown>,
): void {
  for (const slot of frame.slots) {
    const { argument } = slot;
    const { spec } = argument;
    if (!hasValue(argument)) continue;
    if (!isSet(slot) && slot.frame === frame && argument.takesDefault) {
      if (slot.implied) slot.value = freshCopy(slot.implied.value, spec);
      else if (spec.role === 'unrecognized') slot.value = collectedBy(spec, reading);
      else slot.value = defaultOf(spec, computes && (computes === true || computes(slot)));
    }
    args[argument.field] = spec.setsStyling ? isStyled : resolved(reading, slot, computes === true);
  }
  if (frame.model.subcommands) args[frame.model.subcommands.field] = None;
}

/** What a source or a rule has given an argument so far. A default does not count. */
export function knownValueOf(slot: Slot): unknown {
  return isSet(slot) ? slot.value : slot.implied?.value;
}

/** The value that a flag will get, once every source and rule has had its turn. */
export function finalValueOf(slot: Slot): unknown {
  const { value, implied, argument } = slot;
  return isSet(slot) ? value : implied ? implied.value : defaultOf(argument.spec, true);
}

function collectedBy({ leavesOptions }: Spec, reading: Reading): string[] {
  return leavesOptions ? reading.surplusAt.map((index) => reading.words[index] as string) : [...reading.unrecognized];
}

/** The values that a source or a rule has set, or that have a `.default()`. `args` are the command's values. */
export function presentValues({ slots }: Frame, args: Record<string, unknown>): Record<string, unknown> {
  const isPresent = (slot: Slot): unknown => {
    const { spec, field, takesDefault } = slot.argument;
    if (!Object.hasOwn(args, field) || args[field] === undefined) return false;
    return spec.role === 'unrecognized'
      ? (args[field] as string[]).length
      : isSet(slot) || (slot.implied ?? spec.default ?? !takesDefault);
  };
  return Object.fromEntries(slots.filter(isPresent).map(({ argument: { field } }) => [field, args[field]]));
}

/** A default, and what a rule or an option without a value gives, have not been through the kind's conversion. */
function resolved(reading: Reading, { argument: { spec }, last, value }: Slot, isFinal: boolean): unknown {
  if (!spec.kind.resolve || spec.fold || last?.form === 'negated') return value;
  const outcome = spec.kind.resolve(value, reading.surroundings);
  if (!(outcome instanceof Invalid)) return outcome;
  if (isFinal) reading.report({ code: 'usage-error', message: outcome.reason ?? '' });
  return emptyValue(spec);
}

/** The depth of the innermost command on the path that is a `type`, or -1. */
export function depthOf({ scope }: Reading, type: CommandClass): number {
  return scope.innermost.path.findLastIndex(({ model }) => includesClass(model.type, type));
}
