#!/usr/bin/env node
import { Command, meta, positional, Result, runCli, type Args, type Help } from 'argclass';

class Greet extends Command {
  static meta = meta({ name: 'custom-help', version: '2.0.0', description: 'Say hello.' });
  static who = positional.string().default('world').describe('Whom to greet');

  run({ who }: Args<typeof Greet>): void {
    this.stdout.write(`Hello, ${who}!\n`);
  }
}

class BrandedGreet extends Greet {
  onHelp(help: Help): Result {
    for (const section of help.sections) section.title = section.title.toUpperCase();
    help.sections.push({ title: 'EXIT CODES', rows: [{ name: '0', description: 'Someone was greeted' }] });
    this.stdout.write(`*** The greeter ***\n\n${help.render()}`);
    return Result.forceExit(0);
  }

  onVersion(version: string): Result {
    this.stdout.write(`The greeter, edition ${version}\n`);
    return Result.forceExit(0);
  }
}

runCli(BrandedGreet);
