import { Command, lazy, meta, option, settings, subcommands, withOptions } from 'argclass';
import { Mcp } from 'argclass/mcp';
import { Reference } from 'argclass/reference';
import { Apps } from './commands/apps.js';
import { Copy } from './commands/copy.js';
import { Deploy } from './commands/deploy.js';
import { Logs } from './commands/logs.js';
import { findPlugins } from './commands/plugins.js';
import { Connection } from './connection.js';

const session = () => import('./commands/session.js');

export class Cloud extends withOptions(Command, Connection) {
  static meta = meta({
    name: 'cloud',
    version: '1.0.0',
    description: 'Deploy apps to a cloud, and read their logs.',
    examples: [
      { command: 'cloud login --profile work', description: 'Sign in, and keep the token in a profile' },
      { command: 'cloud config set profile work', description: 'Use that profile from now on' },
      { command: 'cloud logs web --follow --json', description: 'Stream a log as lines of JSON' },
    ],
  });
  static settings = settings({ envPrefix: 'CLOUD' });

  static config = option.configFile({ find: ['cloud.json'], user: 'cloud/config.json', stopAt: '.git' });
  static profile = option.profile().userOnly();
  static json = option.jsonOutput();
  static noInput = option.flag().stopsPrompts().userOnly().describe('Fail instead of asking');

  static command = subcommands({
    // First, so that no plugin can replace a command of ours.
    ...findPlugins(),
    login: lazy(async () => (await session()).Login, { summary: 'Sign in, and store the token' }),
    logout: lazy(async () => (await session()).Logout, { summary: 'Forget the stored token' }),
    apps: Apps,
    deploy: Deploy,
    logs: Logs,
    copy: Copy,
    config: lazy(async () => (await import('argclass/config')).ConfigCommand, { summary: 'Read and change settings' }),
    completion: lazy(async () => (await import('argclass/completion')).Completion, { summary: 'Set up TAB' }),
    reference: Reference,
    mcp: Mcp,
  }).required();
}
