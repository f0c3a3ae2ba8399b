import { Command, lazy, meta, presets, settings, subcommands } from 'argclass';
import manifest from '../package.json' with { type: 'json' };
import { Greet } from './greet.ts';

export class App extends Command {
  static meta = meta({ name: 'greeter', version: manifest.version, description: manifest.description });
  static settings = settings(presets.gnu);
  static command = subcommands({
    Greet,
    completion: lazy(async () => (await import('argclass/completion')).Completion, {
      summary: 'Turn on tab completion',
    }),
  }).required();
}
