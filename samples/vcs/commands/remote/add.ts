import { CliError, positional, type Args } from 'argclass';
import { z } from 'zod';
import { RepositoryCommand } from '../../base.js';

export default class Add extends RepositoryCommand {
  static name = positional.string().describe('What to call it');
  static url = positional.custom(z.url()).describe('Its address');

  run({ name, url }: Args<typeof Add>): void {
    if (this.repository.remotes.has(name)) throw new CliError(`There is a remote "${name}" already`);
    this.repository.remotes.set(name, url);
  }
}
