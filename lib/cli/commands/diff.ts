import { CliError, Command, meta, positional, type Args } from 'argclass';
import { diffCli, type CliDescription } from 'argclass/docs';
import { input } from 'argclass/kinds';
import { inspect } from '../inspection.js';
import { programModule } from '../program.js';

export class Diff extends Command {
  static meta = meta({
    summary: "List the changes to a program's interface, and fail if one is breaking",
    examples: ['%(PROG) cli.json src/app.ts'],
  });
  static old = positional.custom(input()).describe('A release, from "argclass docs --format json"');
  static module = programModule;

  async run({ old, module }: Args<typeof Diff>): Promise<number> {
    const before = parseDescription(await old.text(), old.path);
    const changes = diffCli(before, await inspect(this, 'describe', module));
    const lines = changes.map(({ breaking, message }) => `${breaking ? 'BREAKING' : 'safe    '} ${message}\n`);
    const exitCode = changes.some(({ breaking }) => breaking) ? 1 : 0;
    // A reader that stops early, as `head` does, can end the process during the write.
    process.exitCode = exitCode;
    this.stdout.write(lines.join('') || 'No changes\n');
    return exitCode;
  }
}

function parseDescription(text: string, name: string): CliDescription {
  try {
    const description = JSON.parse(text) as CliDescription;
    // Reads the whole description, and so throws wherever the real comparison would.
    diffCli(description, description);
    return description;
  } catch (cause) {
    const isNewer = cause instanceof TypeError && cause.message.includes('newer release');
    if (isNewer) throw new CliError(`${name} was written by a newer release of argclass`, { cause });
    const hint = 'Write one with "argclass docs --format json".';
    throw new CliError(`${name} is not the description of a program`, { hint, cause });
  }
}
