import { instantiate, overrides, placeOf } from '../core/declare/command.js';
import type { Command, CommandClass, Invocation } from '../core/declare/command.js';
import { safeExitCode } from '../core/declare/exit-code.js';
import { hasValue } from '../core/model/argument.js';
import { modelOf } from '../core/model/command-model.js';
import { Binder } from '../core/parse/binder.js';
import { Frame, type Occurrence, type Slot } from '../core/parse/frame.js';
import type { Problem } from '../core/parse/problem.js';
import { scratchReading } from '../core/parse/reading.js';
import { applyImplications, isSet } from '../core/parse/requirements.js';
import { shareWith } from '../core/parse/shared-options.js';
import { untilDone } from '../core/parse/suspend.js';
import { writeValues } from '../core/parse/values.js';
import { supply, type Supplied } from '../core/sources/supply.js';
import { CalledInvocation } from './called-invocation.js';
import { decideColor } from './effects.js';
import { runAround } from './hooks.js';
import type { LookUps } from './look-ups.js';
import { conclude } from './outcome.js';
import type { Run } from './run.js';

type Values = Record<string, unknown>;

/** What `call()` does. */
export async function callCommand(run: Run, caller: Command, type: CommandClass, values: Values): Promise<number> {
  const { commands } = run.instances;
  const { path } = run.parser.scope.innermost;
  const outer = placeOf(caller);
  // The called command stands below a caller that could have chosen it, and beside any other.
  const isParent = !outer.parent || !!path[commands.indexOf(caller)]?.model.subcommands;
  const parent = isParent ? caller : outer.parent;
  const above = path[commands.indexOf(parent)];
  const frame = new Frame(modelOf(type, run.parser.scope.syntax), above);
  noteSecretsOf(run, frame, values);
  const problems = await applyRules(run, frame, values);
  if (problems.length) {
    for (const problem of problems) run.parser.report(problem);
    await run.presenter.usageErrors();
    return safeExitCode(run.errorExitCode);
  }
  const args = await valuesFor(run, frame, values);
  noteSecretsOf(run, frame, args);

  const called = { frame, args, given: Object.fromEntries(givenOf(values)) };
  const invocation = new CalledInvocation(run, outer.invocation as Invocation & LookUps, called);
  const name = above?.model.subcommands?.entries.find((entry) => entry.type === type)?.name ?? '';
  const command = instantiate(type, { invocation, parent, name, args });
  if (!overrides(command, 'run')) throw new TypeError('call() needs a command that has a run()');
  return (await conclude(run, await runAround(run, [command], [args], command), 0)).exitCode;
}

/** The called command is not on the chosen path, where the masks look for secrets. */
function noteSecretsOf({ parser, host }: Run, { model }: Frame, values: Values): void {
  for (const { spec, field } of model.arguments) {
    if (spec.secret && spec.collection !== 'count')
      parser.otherSecrets.add(values[field]).add(spec.env && host.env[spec.env]);
  }
}

function givenOf(values: Values): [string, unknown][] {
  return Object.entries(values).filter(([, value]) => value !== undefined);
}

async function valuesFor(run: Run, frame: Frame, values: Values): Promise<Values> {
  const given = givenOf(values);
  const slots = frame.slots.filter(({ argument }) => hasValue(argument));
  for (const [field] of given) {
    const isKnown = field === frame.model.subcommands?.field || slots.some(({ argument }) => argument.field === field);
    if (!isKnown) throw new TypeError(`The called command has no argument "${field}"`);
  }
  for (const slot of slots) {
    const { argument } = slot;
    if (argument.required && !isSet(slot) && values[argument.field] === undefined) {
      throw new TypeError(`The called command needs a value for "${argument.field}"`);
    }
  }

  await decideColor(run, frame);
  const args: Values = {};
  // Only what is left out gets its default, since a computed one may be slow or may throw.
  const reading = scratchReading(run.parser, run.parser.scope);
  writeValues(reading, frame, ({ argument }) => values[argument.field] === undefined, run.instances.isStyled, args);
  // A kind that resolves its values has had the given ones too.
  const resolves = (field: string): boolean =>
    frame.slots.some((slot) => slot.argument.field === field && isSet(slot) && slot.argument.spec.kind.resolve);
  return Object.assign(args, Object.fromEntries(given.filter(([field]) => !resolves(field))));
}

/**
 * Gives the values to their arguments, as any source does, so that the rules can imply the others. A shared option that
 * the command declares anew gets what the user gave, and the problems are those that its own checks find in that.
 */
async function applyRules({ parser }: Run, frame: Frame, values: Values): Promise<readonly Problem[]> {
  const scratch = scratchReading(parser, parser.scope.within(frame));
  for (const [position, shared] of frame.slots.entries()) {
    // A copy, since an option that is shared with a parent must stay as it is there.
    const slot = (frame.slots[position] = { ...shared, implied: undefined });
    const value = values[slot.argument.field];
    if (!hasValue(slot.argument)) continue;
    if (value === undefined) {
      const usable = ({ isOutsideProfile }: Occurrence): boolean => !(isOutsideProfile && slot.argument.spec.secret);
      if (slot.outer && slot.frame === frame) shareWith(slot, parser.occurrences.filter(usable), scratch);
      continue;
    }
    slot.last = undefined;
    supply(scratch, slot, { kind: 'call' }, rowsOf(slot, value));
  }
  // Not `drainAll`, which would share the given values with the parents.
  const binder = new Binder(scratch, undefined);
  await untilDone(() => binder.drain());
  applyImplications([frame]);
  // What is implied for a shared option holds for this command alone.
  for (const [position, slot] of frame.slots.entries())
    if (slot.implied && !isSet(slot)) frame.slots[position] = { ...slot, frame };
  return scratch.problems;
}

/** The values are typed, so they are not converted. An empty list is what an absent one looks like. */
function rowsOf({ argument }: Slot, value: unknown): Supplied[] {
  const { negated } = argument.spec;
  if (negated && Object.is(value, negated.value)) return [{ form: 'negated', values: [] }];
  const isEmpty = Array.isArray(value) ? !value.length : value instanceof Map && !value.size;
  return isEmpty ? [] : [{ form: 'folded', values: [value] }];
}
