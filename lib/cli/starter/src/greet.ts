import { Command, meta, option, positional, type Args } from 'argclass';

export class Greet extends Command {
  static meta = meta({ summary: 'Greet someone' });
  static who = positional.string().default('world').describe('Whom to greet');
  static shout = option.flag().short('s').describe('Use capitals');

  run({ who, shout }: Args<typeof Greet>): void {
    const greeting = `Hello, ${who}!`;
    this.stdout.write(`${shout ? greeting.toUpperCase() : greeting}\n`);
  }
}
