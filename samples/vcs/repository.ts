import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CliError } from 'argclass';

export interface Commit {
  readonly id: string;
  readonly parent: string | undefined;
  readonly message: string;
  readonly author: string;
  readonly files: Readonly<Record<string, string>>;
}

interface State {
  branch: string;
  commits: Commit[];
  staged: [path: string, content: string][];
  branches: [name: string, commit: string][];
  tags: [name: string, commit: string][];
  remotes: [name: string, url: string][];
  settings: [key: string, value: string][];
}

const FILE = '.vcs.json';

/** A whole history in one JSON file, which is enough to give the commands something real to do. */
export class Repository {
  branch: string;
  readonly commits: Commit[];
  readonly staged: Map<string, string>;
  readonly branches: Map<string, string>;
  readonly tags: Map<string, string>;
  readonly remotes: Map<string, string>;
  readonly settings: Map<string, string>;

  private constructor(
    readonly root: string,
    state: Partial<State>,
  ) {
    this.branch = state.branch ?? 'main';
    this.commits = state.commits ?? [];
    this.staged = new Map(state.staged);
    this.branches = new Map(state.branches);
    this.tags = new Map(state.tags);
    this.remotes = new Map(state.remotes);
    this.settings = new Map(state.settings);
  }

  static async create(root: string, branch: string): Promise<void> {
    await writeFile(join(root, FILE), JSON.stringify({ branch }), { flag: 'wx' }).catch(
      (cause: NodeJS.ErrnoException) => {
        throw new CliError(cause.code === 'EEXIST' ? 'There is a repository here already' : cause.message, { cause });
      },
    );
  }

  static async open(root: string): Promise<Repository> {
    const text = await readFile(join(root, FILE), 'utf8').catch((cause: unknown) => {
      throw new CliError('There is no repository here', { exitCode: 128, hint: 'Run "vcs init" to make one.', cause });
    });
    return new Repository(root, JSON.parse(text) as Partial<State>);
  }

  async save(): Promise<void> {
    const { root, ...state } = this;
    await writeFile(
      join(root, FILE),
      JSON.stringify(state, (_key, value: unknown) => (value instanceof Map ? [...value] : value)),
    );
  }

  /** The commit that a branch, a tag or an id names. */
  find(name: string | undefined): Commit | undefined {
    const id = this.branches.get(name ?? '') ?? this.tags.get(name ?? '') ?? name;
    return this.commits.find((commit) => commit.id === id);
  }

  require(name: string = this.branch): Commit {
    const commit = this.find(name);
    if (!commit) throw new CliError(`"${name}" names no commit`);
    return commit;
  }

  commit(message: string, author: string): Commit {
    const parent = this.find(this.branch);
    const content = {
      parent: parent?.id,
      message,
      author,
      files: { ...parent?.files, ...Object.fromEntries(this.staged) },
    };
    const commit = { id: createHash('sha256').update(JSON.stringify(content)).digest('hex').slice(0, 7), ...content };
    this.commits.push(commit);
    this.branches.set(this.branch, commit.id);
    this.staged.clear();
    return commit;
  }
}
