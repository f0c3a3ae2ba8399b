import { Command, Default, meta, option, positional, subcommands } from 'argclass';

export class Deploy extends Command {
  static meta = meta({ description: 'Roll a service out.' });
  static service = positional.string().describe('Service to deploy');
  static env = option.choice(['staging', 'prod']).short('e').required();
  static replicas = option.integer().short('r').default(2);
  static dryRun = option.flag();
  static tag = option.string().list().short('t');

  run({ service, env, replicas }) {
    this.stdout.write(`${service} x${replicas} -> ${env}\n`);
  }
}

export class Status extends Command {
  static all = false;

  run({ all }) {
    return all ? 3 : 0;
  }
}

export class Ship extends Command {
  static meta = meta({ name: 'ship', version: '1.2.3' });
  static verbose = option.counter().short('v');
  static quiet = option.flag().short('q');
  static command = subcommands({ Deploy, status: Default(Status) });
}
