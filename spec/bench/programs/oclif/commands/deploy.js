import { Args, Command, Flags } from '@oclif/core';

export default class Deploy extends Command {
  static description = 'Roll a service out';
  static args = { service: Args.string({ required: true, description: 'Service to deploy' }) };
  static flags = {
    verbose: Flags.boolean({ char: 'v', description: 'Say more' }),
    env: Flags.string({ char: 'e', options: ['staging', 'prod'], required: true, description: 'Where to deploy' }),
    replicas: Flags.integer({ char: 'r', default: 2, description: 'How many copies' }),
    'dry-run': Flags.boolean({ description: 'Change nothing' }),
    tag: Flags.string({ multiple: true, description: 'Labels' }),
  };

  async run() {
    const { args, flags } = await this.parse(Deploy);
    const { env, replicas, tag, verbose } = flags;
    globalThis.ran({ service: args.service, env, replicas, dryRun: flags['dry-run'], tag, verbose });
  }
}
