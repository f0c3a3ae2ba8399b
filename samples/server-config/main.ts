#!/usr/bin/env node
import { Command, meta, option, runCli, type Args, type Source } from 'argclass';
import { directory } from 'argclass/kinds';
import { toml } from 'argclass/toml';
import { yaml } from 'argclass/yaml';

class Server extends Command {
  static meta = meta({ name: 'server-config', description: 'Print each setting with where it came from.' });
  static config = option
    .configFile({ find: ['server.yaml'], user: 'server/config.toml', formats: [yaml, toml] })
    .short('c')
    .env('SERVER_CONFIG')
    .default('server.json');
  static host = option.string().env('SERVER_HOST').default('localhost').userOnly().describe('Name to listen on');
  static port = option
    .integer()
    .short('p')
    .env('SERVER_PORT')
    .default(80)
    .validate((port) => (port > 0 && port < 65536) || 'expected a port from 1 to 65535')
    .describe('Port to listen on');
  static allow = option.string().list().env('SERVER_ALLOW').placeholder('origin').describe('Who may call');
  static cache = option.flag().default(true).env('SERVER_CACHE').describe('Keep answers in memory');
  static token = option.string().env('SERVER_TOKEN').secret().userOnly().describe('What callers must present');
  static root = option.custom(directory({ resolve: true })).describe('What to serve');
  static dbHost = option.string().long('db.host').placeholder('host').userOnly().describe('Where the data is');
  static reset = option.flag().commandLineOnly().describe('Drop all data first');

  run(args: Args<typeof Server>): void {
    for (const field of ['host', 'port', 'allow', 'cache', 'token', 'root', 'dbHost'] as const) {
      const value = field === 'token' && args.token ? '(set)' : (JSON.stringify(args[field]) ?? '(not set)');
      this.stdout.write(`${field.padEnd(6)} ${value.padEnd(28)} ${origin(this.sourceOf(Server, field))}\n`);
    }
  }
}

function origin(source: Source): string {
  if (source.kind === 'config') return `config: "${source.key}" in ${source.file}`;
  return 'name' in source ? `${source.kind}: ${source.name}` : source.kind;
}

runCli(Server, { responseFiles: true });
