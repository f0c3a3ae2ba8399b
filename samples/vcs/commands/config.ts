import { Default, meta, positional, subcommands, type Args } from 'argclass';
import { Base, RepositoryCommand } from '../base.js';

class List extends RepositoryCommand {
  static meta = meta({ summary: 'Print all settings' });

  run(): void {
    for (const [key, value] of this.repository.settings) this.print(`${key}=${value}`);
  }
}

class Get extends RepositoryCommand {
  static meta = meta({ summary: 'Print one setting, or fail' });
  static key = positional.string().describe('Its name');

  run({ key }: Args<typeof Get>): number {
    const value = this.repository.settings.get(key);
    if (value !== undefined) this.print(value);
    return value === undefined ? 1 : 0;
  }
}

class Put extends RepositoryCommand {
  static meta = meta({ summary: 'Change settings' });
  static settings = positional.string().keyValue().placeholder('key=value').describe('The new values');

  run({ settings }: Args<typeof Put>): void {
    for (const [key, value] of settings) this.repository.settings.set(key, value);
  }
}

export default class Config extends Base {
  static command = subcommands({ list: Default(List), Get, set: Put });
}
