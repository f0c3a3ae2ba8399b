import { showable } from '../completion/answer.js';
import { complete } from '../completion/complete.js';
import { withPaths } from '../completion/paths.js';
import { completionHost } from '../completion/request.js';
import { scriptFor, SHELLS } from '../completion/shells/index.js';
import type { Args, Program } from '../declare/args.js';
import { CliError } from '../declare/cli-error.js';
import { Command } from '../declare/command.js';
import type { Candidate } from '../declare/completer.js';
import type { Config } from '../declare/config.js';
import { option, positional } from '../declare/factories.js';
import { meta } from '../declare/meta.js';
import { Result } from '../declare/result.js';
import { ownCommand, takeStdout } from '../host/completion-guards.js';
import { OwnedProcess } from '../host/owned-process.js';
import { ProcessHost } from '../host/process-host.js';
import { modelOf } from '../model/command-model.js';
import { syntaxOf } from '../model/syntax.js';
import { runCli } from './run-cli.js';

export async function candidatesFor(program: Program, argv: readonly string[], config: Config): Promise<Candidate[]> {
  const host = completionHost(new ProcessHost(config), config);
  return withPaths(await complete(program, argv, host), host);
}

export async function runCompleterOf(program: Program, config: Config): Promise<number> {
  const host = new OwnedProcess(config);
  if (host.env.ARGCLASS_COMPLETION) {
    return (await import('./serve-completion.js')).serveCompletion(host, program, config, ownCommand());
  }

  class Init extends Command {
    static meta = meta({ summary: 'Print the script that makes a shell ask this completer' });
    static shell = positional.choice([...SHELLS.keys()]).describe('The shell to complete in');
    static command = option.string().placeholder('name').describe('The command to complete');

    override run({ shell, command = modelOf(program, syntaxOf(config)).meta.name }: Args<typeof Init>): void {
      if (command === undefined)
        throw new CliError('The program has no name of its own', { hint: 'Give it with --command.' });
      this.stdout.write(scriptFor(shell, command, ownCommand()));
    }
  }

  class Complete extends Command {
    static meta = meta({ summary: 'Print the candidates for the last word, one a line' });
    static words = positional.rest().describe('The words after the name of the command; put "--" before them');

    override async run({ words }: Args<typeof Complete>): Promise<Result> {
      const write = config.stdout ? (text: string): unknown => this.stdout.write(text) : takeStdout();
      const candidates = showable(await candidatesFor(program, words, config));
      write(candidates.map(({ value }) => `${value}\n`).join(''));
      return Result.forceExit();
    }
  }

  // The completer's own command line has the usual syntax, whatever the program's is.
  const { env, cwd, stdout, stderr, stylingMode, styling } = config;
  return runCli({ Init, Complete }, { env, cwd, stdout, stderr, stylingMode, styling });
}
