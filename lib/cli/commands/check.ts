import { Command, meta, type Args } from 'argclass';
import { oneLine } from '../import/source-text.js';
import { inspect } from '../inspection.js';
import { programModule } from '../program.js';

export class Check extends Command {
  static meta = meta({
    summary: 'Find the mistakes in the declarations of a program',
    examples: ['%(PROG) src/app.ts'],
  });
  static module = programModule;

  async run({ module }: Args<typeof Check>): Promise<void> {
    for (const warning of await inspect(this, 'check', module)) this.stderr.write(`Warning: ${oneLine(warning)}\n`);
    this.stdout.write('No mistakes\n');
  }
}
