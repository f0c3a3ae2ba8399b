import { Command, meta, option, positional, runCli, subcommands } from 'argclass';

class Deploy extends Command {
  static meta = meta({ description: 'Roll a service out' });
  static service = positional.string().describe('Service to deploy');
  static env = option.choice(['staging', 'prod']).short('e').required().describe('Where to deploy');
  static replicas = option.integer().short('r').default(2).describe('How many copies');
  static dryRun = option.flag().describe('Change nothing');
  static tag = option.string().list().describe('Labels');

  run({ service, env, replicas, dryRun, tag }) {
    globalThis.ran({ service, env, replicas, dryRun, tag, verbose: this.argsOf(App).verbose });
  }
}

class Status extends Command {
  static meta = meta({ description: 'Show what runs' });
  static all = option.flag().describe('Stopped services too');

  run() {}
}

export class App extends Command {
  static meta = meta({ name: 'ship', version: '1.2.3' });
  static verbose = option.flag().short('v').describe('Say more');
  static command = subcommands({ Deploy, Status });
}

export const main = () => runCli(App);
