import { statSync } from 'node:fs';
import { CliError, Command, meta, option, requires, type Args } from 'argclass';
import { file } from 'argclass/kinds';
import { changeFile } from '../../host/files/change-file.js';
import { attempt, pathOf, readText, textOf } from '../files.js';
import { inspect } from '../inspection.js';
import { mayBeUnmarkedOutput, withMark, withoutMark } from '../own-output.js';
import { programModule } from '../program.js';

const UP_TO_DATE = 'The file is up to date\n';

export class Docs extends Command {
  static meta = meta({
    summary: "Write a program's manual, description or skill, or the schema of its config file",
    examples: [
      '%(PROG) src/app.ts --format man --out ship.1',
      '%(PROG) src/app.ts --format skill --out skills/ship/SKILL.md',
      { command: '%(PROG) src/app.ts --format markdown --out MANUAL.md --check', description: 'In CI' },
    ],
  });
  static module = programModule;
  static format = option.choice(['markdown', 'man', 'json', 'schema', 'skill']).required().describe('What to write');
  static out = option.custom(file()).describe('Write to this file, and not to stdout');
  static check = option.flag().describe('Write nothing, and fail if the file is out of date');
  static checkNeedsFile = requires(this.check, this.out);

  async run({ module, format, out, check }: Args<typeof Docs>): Promise<void> {
    if (check && out === '-') throw new CliError('--check needs a file, and "-" stands for stdout');
    const render = (old?: string): Promise<string> => inspect(this, 'render', module, format, old);
    if (!out || out === '-') return void this.stdout.write(await render());

    const path = pathOf(out, this.cwd);
    const found = attempt(`read ${out}`, () => statSync(path, { throwIfNoEntry: false }));
    if (found && !found.isFile())
      throw new CliError(`${out} is not a regular file`, { hint: 'Leave out --out to print to stdout.' });

    if (check) {
      const stored = found && attempt(`read ${out}`, () => readText(path));
      const old = stored && withoutMark(stored, format);
      if (old === (await render(old))) return void this.stdout.write(UP_TO_DATE);
      const hint = 'To write it, run this again without --check.';
      throw new CliError(`${out} is ${found ? 'out of date' : 'missing'}`, { hint });
    }

    const change = async (bytes: Buffer = Buffer.alloc(0)): Promise<Buffer> => {
      const stored = textOf(bytes);
      const old = withoutMark(stored, format);
      const text = await render(old);
      if (stored && stored === old && old !== text) {
        if (!mayBeUnmarkedOutput(old, format)) {
          const hint = 'Name another file, or delete this one first.';
          throw new CliError(`${out} exists, and was not written with --format ${format}`, { hint });
        }
        const copy = out + (await keepCopy(path, bytes));
        this.stdout.write(`${out} has no mark of argclass docs and may be your own work, so it is kept as ${copy}\n`);
      }
      return stored === withMark(text, format) ? bytes : Buffer.from(withMark(text, format));
    };
    const hasChanged = await attempt(`write ${out}`, () => changeFile(path, change));
    this.stdout.write(hasChanged ? `Wrote ${out}\n` : UP_TO_DATE);
  }
}

/** Saves a file's bytes beside it, over no other file. Resolves to what the copy has after the file's name. */
async function keepCopy(path: string, bytes: Buffer): Promise<string> {
  for (let count = 1; ; count++) {
    const suffix = count > 1 ? `.${count}.bak` : '.bak';
    let copy = bytes;
    await changeFile(path + suffix, (other) => (copy = other ?? bytes), { newFileMode: statSync(path).mode });
    if (copy.equals(bytes)) return suffix;
  }
}
