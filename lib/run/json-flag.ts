import { Command, type CommandClass } from '../core/declare/command.js';
import { booleanOf } from '../core/declare/kinds.js';
import { defaultOf } from '../core/model/defaults.js';
import type { Subcommand } from '../core/model/subcommand.js';
import type { Frame, Slot } from '../core/parse/frame.js';
import { Parser } from '../core/parse/parser.js';
import { checkRequirements } from '../core/parse/requirements.js';
import type { Run } from './run.js';

/**
 * Looks for `option.jsonOutput()` in words that have yet to be read, since code that prints is about to run. Where a
 * source that comes later could still turn it on, and the caller `canHold`, the output waits for the answer.
 */
export function foreseeJson(run: Run, canHold: boolean): Promise<void> | undefined {
  const { scope } = run.parser;
  if (run.json?.isOn || !(scope.has('setsJson') || scope.innermost.model.subcommands)) return undefined;
  // Once for each command, however many callbacks the line has.
  if (run.foresight?.from !== scope.innermost) run.foresight = { from: scope.innermost, isOn: lookAhead(run) };
  const { isOn } = run.foresight;
  return turn(run, isOn === undefined && canHold ? undefined : !!isOn);
}

/** Acts on the flag once every source has been read. */
export function decideJson(run: Run): Promise<void> | undefined {
  const { scope } = run.parser;
  // For the values that rules imply. The problems are reported once prompts have had their turn.
  checkRequirements({ ...run.parser, report() {} });
  const valueOf = ({ last, value, implied, argument }: Slot): unknown =>
    last ? value : implied ? implied.value : defaultOf(argument.spec, true);
  return turn(run, flagsOf(scope.innermost).some(valueOf));
}

function turn(run: Run, isOn: boolean | undefined): Promise<void> | undefined {
  if (isOn === false) return void run.json?.cancel();
  return import('../features/json/index.js').then(({ JsonOutput }) => {
    run.json ??= new JsonOutput(run);
    if (isOn) run.json.turnOn();
  });
}

function flagsOf({ path }: Frame): Slot[] {
  return path.flatMap(({ slots }) => slots.filter(({ argument }) => argument.spec.setsJson));
}

/** What the line or the variable says; `undefined` if another source may. It runs none of the author's code. */
function lookAhead({ parser: { scope, words }, host, config }: Run): boolean | undefined {
  const { path } = scope.innermost;
  const ahead = new Parser((path[0] as Frame).model, words, host);
  // A lazy command that the reading has not reached counts as one without arguments.
  const typeOf = (entry: Subcommand): unknown =>
    path.find((frame) => frame.entry === entry)?.model.type ?? class extends Command {};
  ahead.scope.preloaded = { get: typeOf } as ReadonlyMap<Subcommand, CommandClass>;
  while (ahead.scanner.index < words.length) void ahead.scanner.scan();
  ahead.scanner.end();

  const end = ahead.scope.endOfDefaults();
  const answers = flagsOf(end).map((slot) => {
    const { env, default: fallback } = slot.argument.spec;
    const typed = ahead.occurrences.findLast((occurrence) => occurrence.slot === slot);
    const word = typed ? (typed.values[0] ?? typed.form !== 'negated') : env && host.env[env];
    if (typed || word) return !!booleanOf(String(word));
    return fallback || config.initial || ahead.scope.has('configFile', end) ? undefined : false;
  });
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}
