// Gets a copy of argclass of its own.
import { CliError, Command, Default, lazy, meta, mutuallyExclusive, None, option, positional } from 'argclass';
import { Result, subcommands, type Args, type CommandClass } from 'argclass';

export * as core from 'argclass';
export { toArgv } from 'argclass/argv';
export { Completion } from 'argclass/completion';
export { describeCli } from 'argclass/docs';
export { invoke, verify } from 'argclass/testing';

export function greetFor(Host: CommandClass) {
  return class Greet extends Command {
    static meta = meta({ summary: 'Greet from the plugin', aliases: ['hi'] });
    static who = positional.string().complete(() => ['wendy', 'will']);
    static times = option.integer().default(1).env('TIMES');
    static loud = option.flag();
    static soft = option.flag();
    static voice = mutuallyExclusive(this.loud, this.soft);
    static licence = option.callback(() => Result.forceExit(4));

    run({ who, times }: Args<typeof Greet>): Result {
      if (who === 'result') return Result.error('bad', 5);
      if (who === 'throw') throw new CliError('worse', { exitCode: 6, hint: 'Ask the plugin.' });
      const { verbose } = this.argsOf(Host) as { verbose: boolean };
      const facts = {
        who,
        times,
        verbose,
        from: this.sourceOf(Greet, 'times').kind,
        below: this.parent instanceof Host,
      };
      this.stdout.write(`${JSON.stringify(facts)}\n`);
      return Result.success;
    }
  };
}

export class Leaf extends Command {
  static depth = 1;

  run({ depth }: Args<typeof Leaf>): void {
    this.stdout.write(`leaf ${depth}\n`);
  }
}

export class Idle extends Command {
  static command = subcommands({ Leaf });

  run({ command }: Args<typeof Idle>): void {
    this.stdout.write(`none: ${command === None}\n`);
  }
}

/** Has no `run`, so the host's serves it. */
export class Silent extends Command {}

export class Tree extends Command {
  static command = subcommands({ leaf: Default(lazy(async () => Leaf)) });
}

export class Base extends Command {
  static region = option.string().default('north');
}
