import type { Rule } from '../model/rule.js';
import type { Frame, Slot } from './frame.js';
import type { Reading } from './reading.js';

/** Whether a user has asked for the argument. `initial` is a default, and a flag set to false asks for nothing. */
export function isGiven({ last, value, argument: { spec } }: Slot): boolean {
  if (!last || last.source?.kind === 'initial') return false;
  return spec.kind.off === undefined || value !== spec.kind.off;
}

export function membersOf(rule: Rule, frame: Frame): Slot[] {
  return rule.members.map((position) => frame.slots[position] as Slot);
}

/** Adds the problems that only the whole line shows. */
export function checkRequirements(reading: Reading, allowsUnknown: boolean): void {
  const { innermost } = reading.scope;
  let isLifted = false;
  let isTolerant = allowsUnknown;
  for (const { slots } of innermost.path) {
    for (const slot of slots) {
      isLifted ||= slot.argument.spec.liftsRequirements && isGiven(slot);
      isTolerant ||= slot.argument.spec.role === 'unrecognized';
    }
  }
  if (reading.unrecognized.length && !isTolerant) reading.report({ code: 'unrecognized-arguments' });

  for (const frame of innermost.path) {
    for (const slot of frame.slots) {
      const { last, count, argument } = slot;
      if (slot.frame !== frame || isLifted) continue;
      if (!last) {
        if (argument.required) reading.report({ code: 'missing-argument', slot });
      } else if (argument.spec.role === 'positional' && count < argument.min && !last.source) {
        reading.report({ code: 'missing-value', occurrence: last, count });
      }
    }
    for (const rule of frame.model.rules) {
      const members = membersOf(rule, frame);
      if (isInherited(rule, members, frame)) continue;
      const given = members.filter(isGiven);
      const absent = members.filter((slot) => !isGiven(slot));
      const code = breachOf(rule, given.length, isLifted);
      if (code) reading.report({ code, given, absent });
    }
  }
  if (innermost.model.subcommands?.required && !isLifted)
    reading.report({ code: 'missing-subcommand', frame: innermost });
}

function breachOf(
  { kind, required, members }: Rule,
  given: number,
  isLifted: boolean,
): 'mutually-exclusive' | 'missing-one-of' | 'required-together' | false {
  if (kind === 'exclusive' && given > 1) return 'mutually-exclusive';
  if (isLifted) return false;
  if (kind === 'exclusive') return required && !given && 'missing-one-of';
  return (required || given > 0) && given < members.length && 'required-together';
}

/** Whether an outer command has the same rule on the same shared options. */
function isInherited({ kind, required }: Rule, members: readonly Slot[], frame: Frame): boolean {
  const isTwin = (rule: Rule, outer: Frame): boolean =>
    rule.kind === kind &&
    rule.required === required &&
    rule.members.length === members.length &&
    membersOf(rule, outer).every((slot) => members.includes(slot));
  return !!frame.parent?.path.some((outer) => outer.model.rules.some((rule) => isTwin(rule, outer)));
}
