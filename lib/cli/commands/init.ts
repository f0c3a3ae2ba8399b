import { existsSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { CliError, Command, meta, positional, type Args } from 'argclass';
import { directory } from 'argclass/kinds';
import { attempt, createFiles, pathOf } from '../files.js';
import { manifest, ownTarball, starterFiles } from '../own-package.js';
import { programName } from '../program-name.js';

export class Init extends Command {
  static meta = meta({
    summary: 'Start a TypeScript program that is ready to test, pack and install',
    examples: ['%(PROG) greeter'],
  });
  static dir = positional.custom(directory()).describe('A new or empty folder. The program is named after it');

  run({ dir }: Args<typeof Init>): void {
    const folder = pathOf(dir, this.cwd);
    const [entry] = existsSync(folder) ? attempt(`read ${dir}`, () => readdirSync(folder)) : [];
    if (entry)
      throw new CliError(`${dir} is not empty: it has ${entry}`, { hint: 'Name a new folder, or an empty one.' });

    const name = programName(basename(folder));
    const tarball = `vendor/argclass-${manifest.version}.tgz`;
    const files: Record<string, string | Uint8Array> = { [tarball]: ownTarball() };
    for (const [path, text] of Object.entries(starterFiles()))
      files[path] = text.replaceAll('greeter', name).replace('vendor/argclass.tgz', tarball);
    attempt(`write ${dir}`, () => createFiles(folder, files));

    this.stdout.write(`Wrote the program ${name}. In its folder, run:

  npm install
  npm test
  npx ${name} greet
  npm pack
`);
  }
}
