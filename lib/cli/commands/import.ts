import { Command, meta, positional, type Args } from 'argclass';
import { convert } from '../import/convert.js';
import { loadCommander } from '../import/load.js';
import { printModule, printNotes } from '../import/print.js';

export class Import extends Command {
  static meta = meta({
    summary: 'Print the classes that declare the same interface as a commander program',
    examples: ['%(PROG) bin/cli.js > src/app.ts'],
  });
  static module = positional
    .string()
    .complete('file')
    .describe('The file that exports or parses the program, or file#name to choose an export');

  async run({ module }: Args<typeof Import>): Promise<void> {
    const { program, stoppedAt } = await loadCommander(module, this.cwd);
    const classes = convert(program);
    this.stdout.write(printModule(classes));
    if (stoppedAt) this.stderr.write(`Stopped the module at ${stoppedAt}(). What it declares after that is missing.\n`);
    for (const line of printNotes(classes)) this.stderr.write(`${line}\n`);
  }
}
