#!/usr/bin/env node
import { Command, Default, lazy, meta, option, positional, runCli, subcommands, type Args } from 'argclass';

class Deploy extends Command {
  static meta = meta({
    description: 'Roll a service out.',
    examples: [{ command: '%(PROG) web --env prod -r 4', description: 'Run four replicas of web in production' }],
  });
  static service = positional
    .string()
    .describe('Service to deploy')
    .complete(() => ['api', 'web', 'worker']);
  static env = option.choice(['staging', 'prod']).short('e').required().describe('Where to deploy');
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

  run({ all }: Args<typeof Status>): number {
    this.stdout.write(all ? 'web: up\nworker: stopped\n' : 'web: up\n');
    return all ? 3 : 0;
  }
}

class App extends Command {
  static meta = meta({ name: 'ship', version: '1.2.3', description: 'Deploy services and watch them run.' });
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
