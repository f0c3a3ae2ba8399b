#!/usr/bin/env node
import { Command, Default, meta, option, positional, runCli, subcommands, type Args } from 'argclass';

class Show extends Command {
  static meta = meta({ summary: 'Show a thing' });
  static what = positional.string().describe('The thing');

  run({ what }: Args<typeof Show>): void {
    this.stdout.write(this.argsOf(Mover).verbose ? `Showing ${what}\n` : `${what}\n`);
  }
}

class Move extends Command {
  static meta = meta({ summary: 'Move a thing' });
  static what = positional.string().describe('The thing');
  static where = positional.string().describe('Its new place');

  run({ what, where }: Args<typeof Move>): void {
    this.stdout.write(this.argsOf(Mover).verbose ? `Moving ${what} to ${where}\n` : `${what} -> ${where}\n`);
  }
}

class Mover extends Command {
  static meta = meta({
    name: 'mover',
    version: '1.2.3',
    usage: '%(PROG) [--verbose] show <what>\n%(PROG) [--verbose] [move] <what> <where>\n%(PROG) --version',
  });
  static verbose = option.flag().describe('Use whole sentences');
  static command = subcommands({ Show, move: Default(Move) });
}

runCli(Mover);
