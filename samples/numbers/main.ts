#!/usr/bin/env node
import { Command, Default, meta, option, runCli, subcommands, type Args } from 'argclass';

class Sum extends Command {
  static meta = meta({ summary: 'Add them up' });
}
class Min extends Command {
  static meta = meta({ summary: 'Find the smallest' });
}
class Max extends Command {
  static meta = meta({ summary: 'Find the largest' });
}

class Numbers extends Command {
  static meta = meta({ name: 'numbers' });
  static numbers = option.integer().list().default([1, 2, 3]).describe('What to work on');
  static command = subcommands({ sum: Default(Sum), Min, Max });

  // No subcommand has a `run`, so this one serves them all.
  run({ numbers, command }: Args<typeof Numbers>): void {
    const combine =
      command instanceof Min ? Math.min : command instanceof Max ? Math.max : (a: number, b: number) => a + b;
    this.stdout.write(`${numbers.reduce((result, number) => combine(result, number))}\n`);
  }
}

runCli(Numbers);
