import type { Args } from '../core/declare/args.js';
import { Command } from '../core/declare/command.js';
import type { Candidate, CompletionContext } from '../core/declare/completer.js';
import type { MultiPositional } from '../core/declare/descriptor-types.js';
import { positional } from '../core/declare/factories.js';
import { stringKind } from '../core/declare/kinds.js';
import { meta, type Meta } from '../core/declare/meta.js';
import { Result, type Awaitable, type Outcome } from '../core/declare/result.js';
import type { Frame } from '../core/parse/frame.js';
import type { Scope } from '../core/parse/scope.js';
import type { InternalCompletionContext } from '../features/completion/values.js';
import { phrase } from '../messages/phrase.js';
import { runOf, type Run } from '../run/run.js';

/** By `namesCommand` in a description, `toSkill` knows where a program has mounted `Reference`. */
const commandNameKind = { ...stringKind, namesCommand: true as const };

/**
 * A subcommand that prints a line for each command of the program, or of one branch. Under `option.jsonOutput()` it
 * prints their description. It needs none of its parents' required arguments, and reads no config file.
 *
 * @example
 * static command = subcommands({ Deploy, Reference }); // ship reference, ship reference deploy
 */
export class Reference extends Command {
  /** The summary. */
  static meta: Meta = meta({
    summary: phrase('referenceSummary') as never,
    liftsRequirements: true,
    standsAlone: true,
  });
  /** The names that lead from the root to the branch. */
  static command: MultiPositional<string, string[]> = positional
    .custom<string>({ '~kind': commandNameKind })
    .list()
    .optional()
    .commandLineOnly()
    .complete(nextNames)
    .describe(phrase('referenceArgument') as never);

  /** Prints the reference. */
  override run({ command: names }: Args<typeof Reference>): Awaitable<Outcome> {
    return answer(runOf(this), names);
  }
}

async function answer(run: Run, names: readonly string[]): Promise<Outcome> {
  const frame = await follow(run.parser.scope, names);
  const entries = frame.path.flatMap(({ entry }) => entry ?? []);
  const wrong = names[entries.length];
  if (wrong === undefined) {
    return (await import('../tools/docs/branch.js')).branchResult(run, (frame.path[0] as Frame).model, entries);
  }
  const words = run.parser.occurrences.filter(({ slot }) => slot.argument.spec.kind === commandNameKind);
  const { unknownSubcommand } = await import('../print/errors/unknown-subcommand.js');
  run.parser.report({ ...(await unknownSubcommand(wrong, frame, run.config)), index: words[entries.length]?.index });
  await run.presenter.usageErrors();
  return Result.forceExit(run.errorExitCode);
}

/** Goes down from the root for as long as each name is a visible subcommand's, and loads only those commands. */
async function follow(scope: Scope, names: readonly string[]): Promise<Frame> {
  let frame = scope.innermost.path[0] as Frame;
  for (const name of names) {
    const entry = scope.subcommandOf(frame, name);
    const child = entry && !entry.meta.hidden && (scope.childOf(frame, entry) ?? (await scope.load({ frame, entry })));
    // A lazy command's class may hide it too.
    if (!child || (entry.meta.hidden ?? child.model.meta.hidden)) break;
    frame = child;
  }
  return frame;
}

async function nextNames(_prefix: string, context: CompletionContext): Promise<Candidate[]> {
  const { parser, config } = (context as InternalCompletionContext)['~run'];
  const names = context.argsOf(Reference).command ?? [];
  const { path, model } = await follow(parser.scope, names);
  const entries = path.length > names.length ? (model.subcommands?.entries ?? []) : [];
  const visible = entries.filter((entry) => !entry.meta.hidden);
  // On demand, so that a program which mounts this command loads no further file to start.
  const { summaryOf } = await import('../core/model/texts.js');
  const { described } = await import('../features/completion/names.js');
  return described(
    visible.map((entry) => ({ value: entry.name, text: summaryOf(entry.meta) })),
    config,
  );
}
