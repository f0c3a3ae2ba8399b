import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { CliError, option, positional, type Args } from 'argclass';
import { z } from 'zod';
import { RepositoryCommand } from '../base.js';

export class Add extends RepositoryCommand {
  static paths = positional.string().list().complete('file').describe('Files to stage');
  static dryRun = option.flag().short('n').describe('Only check that they can be read');

  async run({ paths, dryRun }: Args<typeof Add>): Promise<void> {
    for (const path of paths) {
      const content = await readFile(resolve(this.root, path), 'utf8').catch((cause: unknown) => {
        throw new CliError(`Cannot read "${path}"`, { cause });
      });
      if (!dryRun) this.repository.staged.set(path, content);
    }
  }
}

export class Reset extends RepositoryCommand {
  static paths = positional
    .string()
    .list()
    .optional()
    .complete('file')
    .describe('Files to unstage; all if none is named');

  run({ paths }: Args<typeof Reset>): void {
    const { staged } = this.repository;
    for (const path of paths.length ? paths : [...staged.keys()]) staged.delete(path);
  }
}

export class Status extends RepositoryCommand {
  run(): void {
    this.note(`On ${this.repository.branch}`);
    for (const path of this.repository.staged.keys()) this.print(`staged: ${path}`);
  }
}

export class Commit extends RepositoryCommand {
  static message = option.string().short('m').required().describe('What the commit does');
  static author = option
    .custom(z.email())
    .placeholder('email')
    .env('VCS_AUTHOR')
    .describe('In place of the setting user.email');
  static allowEmpty = option.flag().describe('Commit even if nothing is staged');

  run({ message, author, allowEmpty }: Args<typeof Commit>): void {
    const { repository } = this;
    if (!repository.staged.size && !allowEmpty) throw new CliError('Nothing is staged');
    const { id } = repository.commit(message, author ?? repository.settings.get('user.email') ?? 'unknown');
    this.note(`[${repository.branch} ${id}] ${message}`);
  }
}
