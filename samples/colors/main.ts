#!/usr/bin/env node
import { Command, meta, option, positional, runCli, type Args } from 'argclass';
import { blue, bold, cyan, green, noStyle, red } from 'argclass/ansi';

class Colors extends Command {
  static meta = meta({
    name: 'colors',
    description: `Print text in ${red('red')}, ${green('green')} or ${blue('blue')}.`,
  });
  static text = positional.string().list().describe('What to print');
  static ink = option.choice({ red, green, blue }).short('i').default(green).describe('The color');
  static bold = option
    .flag()
    .short('b')
    .describe(`Make it ${bold('bold')}`);
  static color = option.color();

  run(args: Args<typeof Colors>): void {
    const style = !args.color ? noStyle : args.bold ? args.ink.bold : args.ink;
    this.stdout.write(`${style(args.text.join(' '))}\n`);
  }
}

runCli(Colors, { styling: { argumentName: cyan, positionalArgumentValue: cyan } });
