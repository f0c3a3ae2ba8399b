import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { Command, meta, option, positional, type Args } from 'argclass';
import { directory, file } from 'argclass/kinds';
import { bundle } from '../bundle/bundle.js';
import { replaceOutput } from '../bundle/output.js';
import { attempt, pathOf } from '../files.js';

export class Build extends Command {
  static meta = meta({
    summary: 'Build a program that is ready to ship, and starts fast',
    examples: ['%(PROG) src/main.ts'],
  });
  static entry = positional.custom(file({ mustExist: true })).describe('The module that calls runCli');
  static out = option.custom(directory()).default('dist').describe('The folder to write to');

  async run({ entry, out }: Args<typeof Build>): Promise<void> {
    const path = attempt(`read ${entry}`, () => realpathSync(pathOf(entry, this.cwd)));
    const files = await bundle(path, this.cwd, (text) => this.stderr.write(`Warning: ${text}\n`));
    attempt(`write ${out}`, () => replaceOutput(pathOf(out, this.cwd), out, files));
    this.stdout.write(`Built ${join(out, 'bin.cjs')}\n`);
  }
}
