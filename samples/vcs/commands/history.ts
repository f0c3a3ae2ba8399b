import { CliError, mutuallyExclusive, option, positional, type Args } from 'argclass';
import { z } from 'zod';
import { namesOf, RepositoryCommand } from '../base.js';

export class Log extends RepositoryCommand {
  static from = positional
    .string()
    .optional()
    .complete(namesOf('branches', 'tags'))
    .describe('Branch, tag or id to start at');
  static maxCount = option
    .custom(z.coerce.number().int().positive())
    .short('n')
    .placeholder('count')
    .describe('Stop after so many');
  static oneline = option.flag().group('Format').describe('Leave the authors out');
  static json = option.flag().group('Format').describe('Print an object a line');
  static format = mutuallyExclusive(this.oneline, this.json);

  run({ from, maxCount = Infinity, oneline, json }: Args<typeof Log>): void {
    let next: string | undefined = this.repository.require(from).id;
    for (let shown = 0; next && shown < maxCount; shown++) {
      const { id, author, message, parent } = this.repository.require(next);
      this.print(
        json ? JSON.stringify({ id, author, message }) : oneline ? `${id} ${message}` : `${id} ${message} (${author})`,
      );
      next = parent;
    }
  }
}

export class Show extends RepositoryCommand {
  static path = positional.string().complete('file').describe('The file');
  static at = option.string().placeholder('commit').complete(namesOf('branches', 'tags')).describe('Branch, tag or id');

  run({ path, at }: Args<typeof Show>): void {
    const { id, files } = this.repository.require(at);
    if (!Object.hasOwn(files, path)) throw new CliError(`"${path}" is not in ${id}`);
    this.stdout.write(files[path] ?? '');
  }
}
