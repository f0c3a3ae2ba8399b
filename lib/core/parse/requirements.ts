import type { Breach } from '../declare/rules.js';
import type { ModelRule } from '../model/rule.js';
import type { Frame, Slot } from './frame.js';
import type { Reading } from './reading.js';
import type { Scope } from './scope.js';

/** Whether any source has set the argument. A default does not count. */
export function isSet(slot: Slot): boolean {
  return slot.last !== undefined;
}

/** Whether a user has asked for the argument. `initial` is a default, and what is turned off asks for nothing. */
export function isGiven({ last, value, argument: { spec } }: Slot): boolean {
  if (!last || last.source?.kind === 'initial' || last.form === 'negated') return false;
  return spec.kind.off === undefined || value !== spec.kind.off;
}

export function membersOf(rule: ModelRule, frame: Frame): Slot[] {
  return rule.members.map((position) => frame.slots[position] as Slot);
}

/** A command's rules, less those that an outer command has too, on the same shared options. */
export function rulesOf(frame: Frame): { rule: ModelRule; members: Slot[] }[] {
  return frame.model.rules.flatMap((rule) => {
    const members = membersOf(rule, frame);
    const isTwin = (other: ModelRule, outer: Frame): boolean =>
      other.kind === rule.kind &&
      other.required === rule.required &&
      other.test === rule.test &&
      other.implication === rule.implication &&
      other.members.length === members.length &&
      membersOf(other, outer).every((slot, at) => slot === members[at]);
    const isInherited = frame.parent?.path.some((outer) => outer.model.rules.some((other) => isTwin(other, outer)));
    return isInherited ? [] : { rule, members };
  });
}

/** The `unrecognized()` fields of a path. */
export function collectorsOf({ path }: Frame): Slot[] {
  return path.flatMap(({ slots }) => slots.filter(({ argument }) => argument.spec.role === 'unrecognized'));
}

/** Whether a command of this path takes all unknown words, options too. */
export function takesUnknown(frame: Frame): boolean {
  return collectorsOf(frame).some(({ argument }) => !argument.spec.leavesOptions);
}

function hasUnknownWords({ scope: { innermost }, unrecognizedAt, surplusAt, allowsUnknown }: Reading): boolean {
  if (!unrecognizedAt.length || allowsUnknown || takesUnknown(innermost)) return false;
  return !collectorsOf(innermost).length || unrecognizedAt.some((index, at) => index !== surplusAt[at]);
}

/** Whether an option is given that turns all requirements off. */
export function isLifted({ scope }: Reading): boolean {
  for (const { slots } of scope.innermost.path) {
    for (const slot of slots) if (slot.argument.spec.liftsRequirements && isGiven(slot)) return true;
  }
  return false;
}

/** Whether a command lacks a value that it requires. */
export function lacksValues(frame: Frame): boolean {
  return (
    frame.slots.some((slot) => slot.argument.required && !isSet(slot)) ||
    frame.model.rules.some((rule) => rule.required && !membersOf(rule, frame).some(isGiven))
  );
}

/** Adds the problems that only the whole line shows, and the values that it implies. */
export function checkRequirements(reading: Reading): void {
  const { innermost } = reading.scope;
  const lifted = isLifted(reading);
  if (hasUnknownWords(reading)) reading.report({ code: 'unrecognized-arguments' });

  // The subcommand that is missing or mistyped may be one that lifts requirements.
  const { subcommands } = innermost.model;
  const mayBeLifted = subcommands?.required && subcommands.entries.some(({ meta }) => meta.liftsRequirements);
  for (const frame of innermost.path) {
    const isExcused = lifted || mayBeLifted || !innermost.wanted.includes(frame);
    for (const slot of frame.slots) {
      const { last, count, argument } = slot;
      if (slot.frame !== frame || isExcused) continue;
      if (!last) {
        if (argument.required) reading.report({ code: 'missing-argument', slot });
      } else if (argument.spec.role === 'positional' && !last.source) {
        const code = count < argument.min ? 'missing-value' : count > argument.max && 'too-many-values';
        if (code) reading.report({ code, occurrence: last, count });
      }
    }
    if (frame.model.rules.length) applyRules(reading, frame, isExcused);
  }
  if (subcommands?.required && !lifted) reading.report({ code: 'missing-subcommand', frame: innermost });
}

/** Notes on each argument of these commands what a rule puts in place of its default. */
export function applyImplications(frames: readonly Frame[]): void {
  for (const frame of frames) for (const { rule, members } of rulesOf(frame)) imply(rule, members);
}

/** Whether a rule of the path could give an argument its value. */
export function isImpliable(slot: Slot, { innermost }: Scope): boolean {
  return innermost.path.some((frame) =>
    frame.model.rules.some((rule) => rule.implication && membersOf(rule, frame)[1] === slot),
  );
}

function imply({ implication }: ModelRule, members: readonly Slot[]): void {
  if (!implication) return;
  const [first, other] = members as [Slot, Slot];
  const holds = implication.when === undefined ? isGiven(first) : isSet(first) && first.value === implication.when;
  if (holds) other.implied = implication;
}

function applyRules(reading: Reading, frame: Frame, lifted: boolean): void {
  for (const { rule, members } of rulesOf(frame)) {
    imply(rule, members);
    const given = members.filter(isGiven);
    const code = breachOf(rule, members.map(isGiven));
    if (!code || (lifted && code !== 'mutually-exclusive')) continue;
    if (!breachOf(rule, members.map(wasGivenInFirstRelease))) continue;
    const absent = members.filter((slot) => !given.includes(slot));
    // In `requires()`, only the first member is why the others are missing.
    reading.report({ code, given: rule.isOrdered ? given.slice(0, 1) : given, absent });
  }
}

function breachOf(rule: ModelRule, given: readonly boolean[]): Breach | false | undefined {
  return rule.breach?.(given.filter(Boolean).length, given, rule.required);
}

/** Version 0.1 counted `--no-color` as given, and the lines that it accepted must stay valid. */
function wasGivenInFirstRelease(slot: Slot): boolean {
  return isGiven(slot) || (slot.argument.spec.setsStyling && slot.last?.form === 'negated');
}
