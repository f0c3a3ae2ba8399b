import { option, type Args } from 'argclass';
import { RepositoryCommand } from '../../base.js';

export default class List extends RepositoryCommand {
  static verbose = option.flag().short('v').describe('Show their addresses too');

  run({ verbose }: Args<typeof List>): void {
    for (const [name, url] of this.repository.remotes) this.print(verbose ? `${name} ${url}` : name);
  }
}
