import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { CliError, Command, meta, option, requires, type Args } from 'argclass';
import { file } from 'argclass/kinds';
import { attempt, readText, replaceFile } from '../files.js';
import { FORMATS } from '../formats.js';
import { inspect } from '../inspection.js';
import { programModule } from '../program.js';

export class Docs extends Command {
  static meta = meta({
    summary: "Write a program's manual, its description or the schema of its config file",
    examples: [
      '%(PROG) src/app.ts --format man --out ship.1',
      { command: '%(PROG) src/app.ts --format markdown --out MANUAL.md --check', description: 'In CI' },
    ],
  });
  static module = programModule;
  static format = option.choice(['markdown', 'man', 'json', 'schema']).required().describe('What to write');
  static out = option.custom(file()).describe('Write to this file, and not to stdout');
  static check = option.flag().describe('Write nothing, and fail if the file is out of date');
  static checkNeedsFile = requires(this.check, this.out);

  async run({ module, format, out, check }: Args<typeof Docs>): Promise<void> {
    const { isOwn } = FORMATS[format];
    if (check && out === '-') throw new CliError('--check needs a file, and "-" stands for stdout');
    if (!out || out === '-') return void this.stdout.write(await inspect(this, 'render', module, format));

    const path = resolve(this.cwd, out);
    const old = attempt(`read ${out}`, () => oldText(path, out));
    const text = await inspect(this, 'render', module, format, old);
    if (text === old) return void this.stdout.write('The file is up to date\n');

    if (check) {
      const hint = 'To write it, run this again without --check.';
      throw new CliError(`${out} is ${old === undefined ? 'missing' : 'out of date'}`, { hint });
    }
    if (old && !isOwn(old)) {
      const hint = 'Name another file, or delete this one first.';
      throw new CliError(`${out} exists, and was not written with --format ${format}`, { hint });
    }
    attempt(`write ${out}`, () => replaceFile(path, text));
    this.stdout.write(`Wrote ${out}\n`);
  }
}

function oldText(path: string, name: string): string | undefined {
  const found = statSync(path, { throwIfNoEntry: false });
  if (found && !found.isFile())
    throw new CliError(`${name} is not a regular file`, { hint: 'Leave out --out to print to stdout.' });
  return found && readText(path);
}
