import { Command, meta, positional, type Args } from 'argclass';
import { inspect } from '../inspection.js';

export class Import extends Command {
  static meta = meta({
    summary: 'Print the classes that declare the same interface as a commander program',
    examples: ['%(PROG) bin/cli.js > src/app.ts'],
  });
  static module = positional
    .string()
    .complete('file')
    .describe(
      'The file that exports or parses the program, or file#name to choose an export. Its code runs up to parse()',
    );

  async run({ module }: Args<typeof Import>): Promise<void> {
    const { source, notes } = await inspect(this, 'convert', module);
    this.stdout.write(source);
    for (const note of notes) this.stderr.write(`${note}\n`);
  }
}
