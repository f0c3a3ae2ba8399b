import type { Program, ProgramArgs } from '../core/declare/args.js';
import type { Command } from '../core/declare/command.js';
import type { Config } from '../core/declare/config.js';
import type { UsageError } from '../core/declare/usage-error.js';
import { configOf } from '../core/model/settings.js';
import { ProcessHost } from '../host/process-host.js';
import type { Stop } from './check.js';
import { Run } from './run.js';
import { read } from './stages.js';

/** A command line that was read whole. */
export interface ParseSuccess<Values> {
  /** Tells this from a failure. */
  ok: true;
  /** Always 0. */
  exitCode: 0;
  /** The root command's values. */
  args: Values;
  /** The innermost command of the chosen path. */
  command: Command;
  /** The unknown words, where those are allowed. */
  unrecognized: string[];
}

/** A command line that leaves nothing to run. */
export interface ParseFailure<Values> {
  /** Tells this from a success. */
  ok: false;
  /** What the program should exit with; 0 after `--help`. */
  exitCode: number;
  /** Whether a hook or a callback forced the exit, as opposed to a usage error. */
  forced: boolean;
  /** Every mistake, in command-line order. */
  errors: UsageError[];
  /** The values read so far. */
  args: Partial<Values>;
}

/** What `parseArgs` and `parseKnownArgs` resolve to. */
export type ParseResult<Values> = ParseSuccess<Values> | ParseFailure<Values>;

/**
 * Parses a command line, and prints help and errors. It calls no `run`.
 *
 * @example
 * const result = await parseArgs(App, process.argv.slice(2));
 * if (result.ok) console.log(result.args.verbose);
 * else process.exitCode = result.exitCode;
 */
export function parseArgs<P extends Program>(
  program: P,
  argv: readonly string[],
  config?: Config<NoInfer<ProgramArgs<P>>>,
): Promise<ParseResult<ProgramArgs<P>>> {
  return parse(program, argv, config as Config, false);
}

/**
 * Like {@link parseArgs}, but unknown words are returned and are no error.
 *
 * @example
 * const result = await parseKnownArgs(App, ['-v', '--inspect']);
 * if (result.ok) spawn('node', result.unrecognized);
 */
export function parseKnownArgs<P extends Program>(
  program: P,
  argv: readonly string[],
  config?: Config<NoInfer<ProgramArgs<P>>>,
): Promise<ParseResult<ProgramArgs<P>>> {
  return parse(program, argv, config as Config, true);
}

async function parse<Values>(
  program: Program,
  argv: readonly string[],
  given: Config | undefined,
  allowsUnknown: boolean,
): Promise<ParseResult<Values>> {
  const config = configOf(program, given);
  const run = new Run(new ProcessHost(config), program, argv, config);
  run.parser.allowsUnknown = allowsUnknown;
  let stop: Stop | undefined;
  try {
    stop = await read(run);
  } finally {
    const ending = run.presenter.end?.(stop?.exitCode ?? 0);
    if (ending) await ending;
  }
  const args = run.instances.args[0] as Values;
  if (stop) return { ok: false, ...stop, args };
  const command = run.instances.commands.at(-1) as Command;
  return { ok: true, exitCode: 0, args, command, unrecognized: run.parser.unrecognized };
}
