import type { Args } from '../../core/declare/args.js';
import { CliError } from '../../core/declare/cli-error.js';
import { Command } from '../../core/declare/command.js';
import type { Candidate } from '../../core/declare/completer.js';
import { option, positional } from '../../core/declare/factories.js';
import { meta } from '../../core/declare/meta.js';
import { Result } from '../../core/declare/result.js';
import type { SubcommandTable } from '../../core/declare/subcommands.js';
import type { Messages } from '../../messages/english.js';
import type { RunView } from '../feature.js';
import { showable } from './answer.js';
import { complete } from './complete.js';
import { serveCompletion } from './index.js';
import { withPaths } from './paths.js';
import { takeStdout } from './reply-output.js';
import { completionHost } from './request.js';
import { scriptFor, SHELL_NAMES } from './scripts/index.js';

/** The candidates for the last word, paths included. */
export async function candidatesFor(run: RunView, argv: readonly string[]): Promise<Candidate[]> {
  const host = completionHost(run);
  return withPaths(await complete(argv, host), host);
}

/** Answers a script that asks a separate completer, if one is asking, and gives the exit code. */
export function serveScript(run: RunView): Promise<number> | undefined {
  return run.host.env.ARGCLASS_COMPLETION ? serveCompletion(run, ownCommand()) : undefined;
}

/** The commands of a separate completer. `target` is a run of the program that it completes for. */
export function completerCommands(target: RunView, messages: Messages): SubcommandTable {
  const { config } = target;

  class Init extends Command {
    static meta = meta({ summary: messages.initSummary });
    static shell = positional.choice(SHELL_NAMES).describe(messages.shellArgument);
    static command = option.string().placeholder(messages.namePlaceholder).describe(messages.commandOption);

    override async run({ shell, command }: Args<typeof Init>): Promise<void> {
      const root = target.parser.scope.innermost.model;
      const name = command ?? root.meta.name;
      if (name === undefined) throw new CliError(messages.namelessProgram, { hint: messages.namelessProgramHint });
      this.stdout.write(await scriptFor(shell, { name, root, completer: ownCommand() }, config));
    }
  }

  class Complete extends Command {
    static meta = meta({ summary: messages.completeSummary });
    static words = positional.rest().describe(messages.wordsArgument);

    override async run({ words }: Args<typeof Complete>): Promise<Result> {
      const write = config.stdout ? (text: string): unknown => this.stdout.write(text) : takeStdout();
      const candidates = showable(await candidatesFor(target, words));
      write(candidates.map(({ value }) => `${value}\n`).join(''));
      return Result.forceExit();
    }
  }

  return { Init, Complete };
}

/** The words that start this executable from any directory. */
function ownCommand(): string[] {
  const script = process.argv[1] ?? '';
  const fs = process.getBuiltinModule('node:fs');
  try {
    // Without Node's own path, the script outlives an upgrade of Node.
    fs.accessSync(script, fs.constants.X_OK);
    if (process.platform !== 'win32' && fs.readFileSync(script, 'latin1').startsWith('#!')) return [script];
  } catch {
    // The script is not executable by itself.
  }
  return [process.execPath, ...process.execArgv, script];
}
