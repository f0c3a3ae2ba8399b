#!/usr/bin/env node
import {
  Command,
  Default,
  lazy,
  meta,
  option,
  positional,
  presets,
  Result,
  runCli,
  settings,
  subcommands,
  type Args,
} from 'argclass';

class Deploy extends Command {
  static meta = meta({
    description: 'Roll a service out.',
    examples: [{ command: '%(PROG) web --env prod -r 4', description: 'Run four replicas of web in production' }],
  });
  static service = positional
    .string()
    .describe('Service to deploy')
    .complete(() => ['api', 'web', 'worker']);
  static env = option
    .choice(['staging', 'prod'])
    .short('e')
    .required()
    .describe('Where to deploy')
    .describeChoices({ staging: 'Seen only by the team', prod: 'Seen by customers' });
  static replicas = option.integer().short('r').default(2).describe('How many copies to run');
  static dryRun = option.flag().describe('Only show what would change');

  run({ service, env, replicas }: Args<typeof Deploy>): void {
    if (this.argsOf(App).verbose > 0) this.stdout.write(`${service} x${replicas} -> ${env}\n`);
  }
}

class Canary extends Deploy {
  static meta = meta({ description: 'Roll a service out to some of its users.' });
  static percent = option.number().default(5).describe('Share of the traffic');
}

class Status extends Command {
  static meta = meta({ description: 'Show what is running.' });
  // No descriptors in this class, so plain fields are options.
  static all = false;

  run({ all }: Args<typeof Status>): Result {
    const services = all ? { web: 'up', worker: 'stopped' } : { web: 'up' };
    return Result.data(services, undefined, { exitCode: Object.values(services).includes('stopped') ? 3 : 0 });
  }
}

class App extends Command {
  static meta = meta({ name: 'ship', version: '1.2.3', description: 'Deploy services and watch them run.' });
  static settings = settings(presets.gnu);
  static verbose = option.counter().short('v').describe('Say what is being done');
  static command = subcommands({
    Deploy,
    Canary,
    status: Default(Status),
    completion: lazy(async () => (await import('argclass/completion')).Completion, {
      summary: 'Set up tab completion.',
    }),
  });
}

runCli(App);
