import { CliError, positional, type Args } from 'argclass';
import { namesOf, RepositoryCommand } from '../../base.js';

export default class Remove extends RepositoryCommand {
  static name = positional.string().complete(namesOf('remotes')).describe('The remote');

  run({ name }: Args<typeof Remove>): void {
    if (!this.repository.remotes.delete(name)) throw new CliError(`There is no remote "${name}"`);
  }
}
