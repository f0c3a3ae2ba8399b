import { Command, meta, presets, Result, settings, subcommands, type Outcome } from 'argclass';
import { Completion } from 'argclass/completion';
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
    description: 'Start a command-line program, check it, and write its manual.',
  });
  static settings = settings(presets.gnu);
  static command = subcommands({ Init, Check, Docs, Diff, Import, Completion }).required();

  // An author's module may leave a timer or a connection open, which would keep this process from ending.
  async around(_args: unknown, next: () => Promise<Outcome>): Promise<Outcome> {
    const outcome = (await next()) ?? 0;
    return typeof outcome === 'number' ? Result.forceExit(outcome) : outcome;
  }
}
