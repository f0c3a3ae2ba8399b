import { occurrenceOf, type Slot } from '../../core/parse/frame.js';
import type { Problem } from '../../core/parse/problem.js';
import { scratchReading, type Reading } from '../../core/parse/reading.js';
import { checkRequirements } from '../../core/parse/requirements.js';
import { outermostOf, redeclaredSlots } from '../../core/parse/shared-options.js';

/** Checks the rules against the values so far. Leaves nothing implied, since an answer may be taken back. */
function tryRules(reading: Reading): { problems: readonly Problem[]; implied: Slot[] } {
  const scratch = scratchReading(reading);
  checkRequirements(scratch);
  const implied = reading.scope.innermost.path.flatMap(({ slots }) => slots.filter((slot) => slot.implied));
  for (const slot of implied) slot.implied = undefined;
  return { problems: scratch.problems, implied };
}

/** The requirements and rules that stay broken, whatever the answers to the `pending` questions are. */
export function lastingProblems(reading: Reading, pending: readonly Slot[]): Problem[] {
  const isPending = (slot: Slot): boolean => pending.some((other) => outermostOf(other) === outermostOf(slot));
  return tryRules(reading).problems.filter((problem) => {
    if (problem.code === 'missing-argument') return !isPending(problem.slot);
    if (problem.code === 'required-together') return !problem.absent.every(isPending);
    return problem.code !== 'missing-one-of' || !problem.absent.some(isPending);
  });
}

/** Whether the rules leave an argument's value open, and let it be given. */
export function isWorthAsking(reading: Reading, slot: Slot, pending: readonly Slot[]): boolean {
  if (tryRules(reading).implied.includes(slot)) return false;
  slot.last = { ...occurrenceOf(slot, '', -1), source: { kind: 'prompt' } };
  slot.value = true;
  const isAllowed = !lastingProblems(reading, [slot, ...pending]).length;
  forgetAnswer(reading, slot);
  return isAllowed;
}

/** Takes an answer back, from each command that has declared its option. */
export function forgetAnswer({ scope }: Reading, slot: Slot): void {
  const copies = redeclaredSlots(scope.innermost).filter(
    ({ last }) => last?.isCopy && last.source === slot.last?.source,
  );
  for (const answered of [slot, ...copies]) Object.assign(answered, { last: undefined, value: undefined, count: 0 });
}
