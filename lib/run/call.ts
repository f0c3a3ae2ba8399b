import { instantiate, overrides, placeOf } from '../core/declare/command.js';
import type { Command, CommandClass, Invocation } from '../core/declare/command.js';
import type { Source } from '../core/declare/source.js';
import { hasValue } from '../core/model/argument.js';
import { modelOf } from '../core/model/command-model.js';
import { includesClass } from '../core/model/hierarchy.js';
import { Binder } from '../core/parse/binder.js';
import { Frame, type Slot } from '../core/parse/frame.js';
import { scratchReading } from '../core/parse/reading.js';
import { applyImplications } from '../core/parse/requirements.js';
import { presentValues, stoppingFlagOf, writeValues } from '../core/parse/values.js';
import { supply, type Supplied } from '../core/sources/supply.js';
import { decideColor } from './effects.js';
import { runAround } from './hooks.js';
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
  const args = await valuesFor(run, frame, values);
  noteSecretsOf(run, frame, args);

  const isCalled = (asked: CommandClass): boolean => includesClass(type, asked);
  const sourceOf = (field: string): Source => {
    const slot = frame.slots.find(({ argument }) => argument.field === field);
    if (!Object.hasOwn(args, field)) throw new Error(`The command has no argument "${field}"`);
    if (values[field] !== undefined) return { kind: 'call' };
    return slot && slot.frame !== frame ? run.sourceOf(slot.frame.model.type, field) : { kind: 'default' };
  };
  const invocation: Invocation = {
    host: run.host,
    config: run.config,
    colorChoice: run.colorChoice,
    promptsStoppedBy: outer.invocation.promptsStoppedBy ?? stoppingFlagOf([frame]),
    get stdout() {
      return run.stdout;
    },
    get programName() {
      return run.programName;
    },
    argsOf: (asked) => (isCalled(asked) ? args : outer.invocation.argsOf(asked)),
    presentArgsOf: (asked) =>
      isCalled(asked)
        ? { ...presentValues(frame, args), ...Object.fromEntries(givenOf(values)) }
        : outer.invocation.presentArgsOf(asked),
    sourceOf: (asked, field) => (isCalled(asked) ? sourceOf(field) : outer.invocation.sourceOf(asked, field)),
    reportFailure: (error) => run.reportFailure(error),
    call: (inner, other, given) => callCommand(run, inner, other, given),
  };
  const name = above?.model.subcommands?.entries.find((entry) => entry.type === type)?.name ?? '';
  const command = instantiate(type, { invocation, parent, name, args });
  if (!overrides(command, 'run')) throw new TypeError('call() needs a command that has a run()');
  return (await conclude(run, await runAround([command], [args], command), 0)).exitCode;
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
  for (const { argument, last } of slots) {
    if (argument.required && !last && values[argument.field] === undefined) {
      throw new TypeError(`The called command needs a value for "${argument.field}"`);
    }
  }

  await applyRules(run, frame, values);
  await decideColor(run, frame);
  const args: Values = {};
  // Only what is left out gets its default, since a computed one may be slow or may throw.
  const reading = scratchReading(run.parser, run.parser.scope);
  writeValues(reading, frame, ({ argument }) => values[argument.field] === undefined, run.instances.isStyled, args);
  // A kind that resolves its values has had the given ones too.
  const resolves = (field: string): boolean =>
    frame.slots.some(({ argument, last }) => argument.field === field && last && argument.spec.kind.resolve);
  return Object.assign(args, Object.fromEntries(given.filter(([field]) => !resolves(field))));
}

/** Gives the values to their arguments, as any source does, so that the rules can imply the others. */
async function applyRules({ parser }: Run, frame: Frame, values: Values): Promise<void> {
  const trial = scratchReading(parser, parser.scope.within(frame));
  for (const [position, shared] of frame.slots.entries()) {
    // A copy, since an option that is shared with a parent must stay as it is there.
    const slot = (frame.slots[position] = { ...shared, implied: undefined });
    const value = values[slot.argument.field];
    if (value === undefined || !hasValue(slot.argument)) continue;
    slot.last = undefined;
    supply(trial, slot, { kind: 'call' }, rowsOf(slot, value));
  }
  await new Binder(trial, undefined).drainAll();
  applyImplications([frame]);
  // What is implied for a shared option holds for this command alone.
  for (const [position, slot] of frame.slots.entries())
    if (slot.implied && !slot.last) frame.slots[position] = { ...slot, frame };
}

/** The values are typed, so they are not converted. An empty list is what an absent one looks like. */
function rowsOf({ argument }: Slot, value: unknown): Supplied[] {
  const { negated } = argument.spec;
  if (negated && Object.is(value, negated.value)) return [{ form: 'negated', values: [] }];
  const isEmpty = Array.isArray(value) ? !value.length : value instanceof Map && !value.size;
  return isEmpty ? [] : [{ form: 'folded', values: [value] }];
}
