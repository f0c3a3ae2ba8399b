import { lazy, meta, presets, settings, subcommands } from 'argclass';
import { Base } from './base.js';

const changes = () => import('./commands/changes.js');
const history = () => import('./commands/history.js');
const refs = () => import('./commands/refs.js');

export class App extends Base {
  static meta = meta({
    name: 'vcs',
    version: '0.9.0',
    description: 'Keep the history of a directory.',
    examples: [
      { command: 'vcs init && vcs add notes.txt && vcs commit -m "First notes"', description: 'Start a history' },
    ],
  });
  static settings = settings(presets.gnu);
  static command = subcommands({
    init: lazy(() => import('./commands/init.js'), { summary: 'Make an empty repository' }),
    add: lazy(async () => (await changes()).Add, { summary: 'Stage files for the next commit' }),
    reset: lazy(async () => (await changes()).Reset, { summary: 'Take files out of the next commit' }),
    status: lazy(async () => (await changes()).Status, { summary: 'Show what is staged', aliases: ['st'] }),
    commit: lazy(async () => (await changes()).Commit, { summary: 'Record the staged files', aliases: ['ci'] }),
    log: lazy(async () => (await history()).Log, { summary: 'List commits' }),
    show: lazy(async () => (await history()).Show, { summary: 'Print a file as it was committed' }),
    branch: lazy(async () => (await refs()).Branch, { summary: 'List, make or delete branches' }),
    switch: lazy(async () => (await refs()).Switch, { summary: 'Commit to another branch from now on' }),
    tag: lazy(async () => (await refs()).Tag, { summary: 'List or make tags' }),
    remote: lazy(() => import('./commands/remote/index.js'), { summary: 'Manage the addresses of other repositories' }),
    config: lazy(() => import('./commands/config.js'), { summary: 'Read and change settings' }),
    completion: lazy(async () => (await import('argclass/completion')).Completion, {
      summary: 'Set up tab completion',
    }),
  });
}
