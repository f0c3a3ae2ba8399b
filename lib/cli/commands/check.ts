import { Command, meta, type Args } from 'argclass';
import { checkProgram, programModule } from '../program.js';

export class Check extends Command {
  static meta = meta({
    summary: 'Find the mistakes in the declarations of a program',
    examples: ['%(PROG) src/app.ts'],
  });
  static module = programModule;

  async run({ module }: Args<typeof Check>): Promise<void> {
    await checkProgram(module, this.cwd);
    this.stdout.write('No mistakes\n');
  }
}
