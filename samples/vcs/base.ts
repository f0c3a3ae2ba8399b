import { resolve } from 'node:path';
import { Command, option, type Args, type CompletionContext, type Outcome } from 'argclass';
import { Repository } from './repository.js';

/** Every command inherits these, so each is one option wherever it is typed. */
export abstract class Base extends Command {
  static C = option
    .string()
    .placeholder('dir')
    .complete('directory')
    .env('VCS_DIR')
    .group('Common options')
    .describe('Work in this directory');
  static quiet = option.flag().short('q').group('Common options').describe('Print only what was asked for');

  get root(): string {
    return resolve(this.cwd, this.argsOf(Base).C ?? '.');
  }

  print(line: string): void {
    this.stdout.write(`${line}\n`);
  }

  note(line: string): void {
    if (!this.argsOf(Base).quiet) this.print(line);
  }
}

/** A command that works on an existing repository. */
export abstract class RepositoryCommand extends Base {
  repository!: Repository;

  /** Opens the repository, and saves it unless the command throws. */
  async around(_args: Args<typeof Base>, next: () => Promise<Outcome>): Promise<Outcome> {
    this.repository = await Repository.open(this.root);
    const outcome = await next();
    await this.repository.save();
    return outcome;
  }
}

/** Completes the names of branches, tags or remotes. */
export function namesOf(...lists: ('branches' | 'tags' | 'remotes')[]) {
  return async (_prefix: string, { cwd, argsOf }: CompletionContext): Promise<string[]> => {
    const repository = await Repository.open(resolve(cwd, argsOf(Base).C ?? '.'));
    return lists.flatMap((list) => [...repository[list].keys()]);
  };
}
