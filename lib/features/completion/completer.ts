import { showable } from './answer.js';
import { scriptFor, SHELL_NAMES } from './scripts/index.js';
import type { Args, Program } from '../../core/declare/args.js';
import { CliError } from '../../core/declare/cli-error.js';
import { Command } from '../../core/declare/command.js';
import type { Config } from '../../core/declare/config.js';
import { option, positional } from '../../core/declare/factories.js';
import { meta } from '../../core/declare/meta.js';
import { Result } from '../../core/declare/result.js';
import { ownCommand, takeStdout } from './guards.js';
import { OwnedProcess } from '../../host/owned-process.js';
import { messagesFor } from '../../messages/load.js';
import { modelOf } from '../../core/model/command-model.js';
import { syntaxOf } from '../../core/model/syntax.js';
import { candidatesFor } from '../../run/candidates.js';
import { runCli } from '../../run/run-cli.js';

export async function runCompleterOf(program: Program, config: Config): Promise<number> {
  const host = new OwnedProcess(config);
  if (host.env.ARGCLASS_COMPLETION) {
    return (await import('./index.js')).serveCompletion(host, program, config, ownCommand());
  }

  const messages = await messagesFor(config);

  class Init extends Command {
    static meta = meta({ summary: messages.initSummary });
    static shell = positional.choice(SHELL_NAMES).describe(messages.shellArgument);
    static command = option.string().placeholder(messages.namePlaceholder).describe(messages.commandOption);

    override async run({ shell, command }: Args<typeof Init>): Promise<void> {
      const root = modelOf(program, syntaxOf(config));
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
      const candidates = showable(await candidatesFor(program, words, config));
      write(candidates.map(({ value }) => `${value}\n`).join(''));
      return Result.forceExit();
    }
  }

  // The completer's own command line has the usual syntax, whatever the program's is.
  const { env, cwd, stdout, stderr, stylingMode, styling } = config;
  return runCli({ Init, Complete }, { env, cwd, stdout, stderr, stylingMode, styling, messages });
}
