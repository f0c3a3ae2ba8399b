import { isDeepStrictEqual } from 'node:util';
import type { Slot } from '../../core/parse/frame.js';
import type { Parser } from '../../core/parse/parser.js';
import { checkRequirements, isSet } from '../../core/parse/requirements.js';
import { outermostOf, redeclaredSlots } from '../../core/parse/shared-options.js';
import type { Request } from './plan.js';
import { Inexpressible } from './wanted.js';

/**
 * Refuses words that a parse would refuse, or that leave out a value which would not come back. What another source could still
 * supply, or the caller append, may be missing: the field of the first such gap is returned.
 */
export function checkComplete(parser: Parser, { path, given, unset, isAtDefault }: Request): string | undefined {
  const asked = path.flatMap(({ slots }) => slots);
  const requestSlots = new Map(
    parser.scope.innermost.path.flatMap(({ slots }) => slots).map((slot, at) => [slot, asked[at] as Slot]),
  );
  for (const occurrence of parser.occurrences) {
    const { slot, values } = occurrence;
    const value = given.get(requestSlots.get(slot) as Slot);
    Object.assign(slot, { last: occurrence, value, count: slot.count + values.length });
  }
  const redeclared = redeclaredSlots(parser.scope.innermost);
  for (const slot of redeclared) {
    const { last, value } =
      redeclared.find((other) => isSet(other) && outermostOf(other) === outermostOf(slot)) ?? slot;
    Object.assign(slot, { last, value });
  }
  checkRequirements(parser);

  let gap = gapInRequirements(parser);
  for (const [slot, requestSlot] of requestSlots) {
    if (isSet(slot)) continue;
    const { implied, argument } = slot;
    if (implied && unset.has(requestSlot)) gap ??= argument.field;
    if (
      given.has(requestSlot) &&
      !(implied ? isDeepStrictEqual(implied.value, given.get(requestSlot)) : isAtDefault(requestSlot))
    ) {
      const reason = implied ? 'a rule implies another value' : 'only a rule that does not apply could give it';
      throw new Inexpressible(argument.field, reason);
    }
  }
  return gap;
}

function gapInRequirements({ problems, scope }: Parser): string | undefined {
  const readsFile = scope.has('configFile');
  const hasNoOtherSource = ({ argument }: Slot): boolean => !readsFile && argument.spec.env === undefined;
  let gap: string | undefined;
  for (const problem of problems) {
    if (problem.code === 'missing-subcommand') gap ??= problem.frame.model.subcommands?.field;
    if (problem.code === 'missing-argument') {
      const { field } = problem.slot.argument;
      if (hasNoOtherSource(problem.slot)) throw new Inexpressible(field, 'it is required, but absent');
      gap ??= field;
    }
    if ('absent' in problem) {
      const [first = '', ...others] = [...problem.given, ...problem.absent].map(({ argument }) => argument.field);
      if (problem.code === 'mutually-exclusive' || problem.absent.every(hasNoOtherSource))
        throw new Inexpressible(first, `it breaks the rule that it shares with "${others.join('", "')}"`);
      gap ??= first;
    }
  }
  return gap;
}
