import { CliError, Command, meta, presets, settings, subcommands, type Outcome } from 'argclass';
import { Completion } from 'argclass/completion';
import { Build } from './commands/build.js';
import { Check } from './commands/check.js';
import { Diff } from './commands/diff.js';
import { Docs } from './commands/docs.js';
import { Import } from './commands/import.js';
import { Init } from './commands/init.js';
import { manifest } from './own-package.js';

export class App extends Command {
  static meta = meta({
    name: 'argclass',
    version: manifest.version,
    description: 'Start a command-line program, build it, check it, and write its manual.',
  });
  static settings = settings(presets.gnu);
  static command = subcommands({ Init, Build, Check, Docs, Diff, Import, Completion }).required();

  around(_args: unknown, next: () => Promise<Outcome>): Promise<Outcome> {
    try {
      void this.cwd;
    } catch (cause) {
      throw new CliError('The working directory no longer exists', { hint: 'Change to another one first.', cause });
    }
    return next();
  }
}
