import { CliError, mutuallyExclusive, option, positional, type Args } from 'argclass';
import { namesOf, RepositoryCommand } from '../base.js';

const refName = positional
  .string()
  .validate((name) => /^\w[\w./-]*$/.test(name) || 'expected letters, digits, ".", "/" and "-"');

export class Branch extends RepositoryCommand {
  static name = refName.optional().describe('Branch to make at the present commit');
  static delete = option
    .string()
    .short('d')
    .placeholder('branch')
    .complete(namesOf('branches'))
    .describe('Delete a branch');
  static action = mutuallyExclusive(this.name, this.delete);

  run(args: Args<typeof Branch>): void {
    const { branches, branch } = this.repository;
    if (args.delete === branch)
      throw new CliError(`"${branch}" is the present branch`, { hint: 'Switch to another first.' });
    if (args.delete && !branches.delete(args.delete)) throw new CliError(`There is no branch "${args.delete}"`);
    if (args.name) branches.set(args.name, this.repository.require().id);
    if (args.name || args.delete) return;
    for (const name of branches.keys()) this.print(`${name === branch ? '*' : ' '} ${name}`);
  }
}

export class Switch extends RepositoryCommand {
  static branch = refName.complete(namesOf('branches')).describe('Where further commits go');
  static create = option.flag().short('c').describe('Make the branch first');

  run({ branch, create }: Args<typeof Switch>): void {
    const { repository } = this;
    if (create) repository.branches.set(branch, repository.require().id);
    if (!repository.branches.has(branch))
      throw new CliError(`There is no branch "${branch}"`, { hint: 'Add -c to make it.' });
    repository.branch = branch;
    this.note(`On ${branch}`);
  }
}

export class Tag extends RepositoryCommand {
  static name = refName.optional().describe('Tag to make');
  static commit = positional
    .string()
    .optional()
    .complete(namesOf('branches'))
    .describe('What to tag; the present commit if absent');

  run({ name, commit }: Args<typeof Tag>): void {
    if (name) this.repository.tags.set(name, this.repository.require(commit).id);
    else for (const [tag, id] of this.repository.tags) this.print(`${tag} ${id}`);
  }
}
