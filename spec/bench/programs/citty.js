import { defineCommand, runMain } from 'citty';

const deploy = defineCommand({
  meta: { name: 'deploy', description: 'Roll a service out' },
  args: {
    service: { type: 'positional', description: 'Service to deploy' },
    verbose: { type: 'boolean', alias: 'v', description: 'Say more' },
    env: { type: 'enum', options: ['staging', 'prod'], alias: 'e', required: true, description: 'Where to deploy' },
    replicas: { type: 'string', alias: 'r', default: '2', description: 'How many copies' },
    'dry-run': { type: 'boolean', description: 'Change nothing' },
    tag: { type: 'string', description: 'Labels' },
  },
  run({ args, rawArgs }) {
    const { service, env, verbose } = args;
    // citty keeps only the last of a repeated option.
    const tag = rawArgs.filter((_, at) => rawArgs[at - 1] === '--tag');
    globalThis.ran({ service, env, replicas: Number(args.replicas), dryRun: args['dry-run'], tag, verbose });
  },
});

const status = defineCommand({
  meta: { name: 'status', description: 'Show what runs' },
  args: { all: { type: 'boolean', description: 'Stopped services too' } },
  run() {},
});

export const main = () =>
  runMain(defineCommand({ meta: { name: 'ship', version: '1.2.3' }, subCommands: { deploy, status } }));
