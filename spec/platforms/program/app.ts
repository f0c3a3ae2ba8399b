import { CliError, Command, lazy, meta, option, positional, subcommands, type Args } from 'argclass';

export class Deploy extends Command {
  static meta = meta({ description: 'Roll a service out.' });
  static service = positional
    .string()
    .describe('Service to deploy')
    .complete(() => ['api', 'db', 'web', 'worker']);
  static env = option.choice(['staging', 'prod']).short('e').required();
  static replicas = option.integer().default(2).env('SHIP_REPLICAS');

  run({ service, env, replicas }: Args<typeof Deploy>): void {
    if (service === 'db') throw new CliError('db is locked', { exitCode: 7, hint: 'Try again later.' });
    this.stdout.write(`${service} x${replicas} -> ${env}${this.argsOf(App).verbose ? ' (verbose)' : ''}\n`);
  }
}

export class App extends Command {
  static meta = meta({ name: 'ship', version: '1.2.3' });
  static verbose = option.flag().short('v');
  static config = option.configFile();
  static command = subcommands({
    Deploy,
    report: lazy(() => import('./report.js'), { summary: 'Sum up the last days.' }),
    completion: lazy(async () => (await import('argclass/completion')).Completion),
  });
}

export const config = { responseFiles: true };
