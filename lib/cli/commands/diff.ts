import { resolve } from 'node:path';
import { CliError, Command, meta, positional, type Args } from 'argclass';
import { diffCli, type CliDescription } from 'argclass/docs';
import { file } from 'argclass/kinds';
import { attempt, readText } from '../files.js';
import { describeProgram, programModule } from '../program.js';

export class Diff extends Command {
  static meta = meta({
    summary: "List the changes to a program's interface, and fail if one is breaking",
    examples: ['%(PROG) cli.json src/app.ts'],
  });
  static old = positional.custom(file({ mustExist: true })).describe('A release, from "argclass docs --format json"');
  static module = programModule;

  async run({ old, module }: Args<typeof Diff>): Promise<number> {
    const text = attempt(`read ${old}`, () => readText(resolve(this.cwd, old)));
    const before = parseDescription(text, old);
    const { description } = await describeProgram(module, this.cwd);
    const changes = diffCli(before, description);

    for (const { breaking, message } of changes)
      this.stdout.write(`${breaking ? 'BREAKING' : 'safe    '} ${message}\n`);
    if (!changes.length) this.stdout.write('No changes\n');
    return changes.some(({ breaking }) => breaking) ? 1 : 0;
  }
}

function parseDescription(text: string, name: string): CliDescription {
  try {
    const description = JSON.parse(text) as CliDescription;
    // Reads all of it, and so throws at whatever the real comparison would.
    diffCli(description, description);
    return description;
  } catch (cause) {
    const isNewer = cause instanceof TypeError && cause.message.includes('newer release');
    if (isNewer) throw new CliError(`${name} was written by a newer release of argclass`, { cause });
    const hint = 'Write one with "argclass docs --format json".';
    throw new CliError(`${name} is not the description of a program`, { hint, cause });
  }
}
