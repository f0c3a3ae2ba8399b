import yargs from 'yargs';

const describeDeploy = (deploy) =>
  deploy
    .positional('service', { type: 'string', describe: 'Service to deploy' })
    .option('env', { alias: 'e', choices: ['staging', 'prod'], demandOption: true, describe: 'Where to deploy' })
    .option('replicas', { alias: 'r', type: 'number', default: 2, describe: 'How many copies' })
    .option('dry-run', { type: 'boolean', describe: 'Change nothing' })
    .option('tag', { type: 'array', string: true, describe: 'Labels' });

export const main = () =>
  yargs(process.argv.slice(2))
    .scriptName('ship')
    .version('1.2.3')
    .option('verbose', { alias: 'v', type: 'boolean', describe: 'Say more' })
    .command(
      'deploy <service>',
      'Roll a service out',
      describeDeploy,
      ({ service, env, replicas, dryRun, tag, verbose }) => {
        globalThis.ran({ service, env, replicas, dryRun, tag, verbose });
      },
    )
    .command('status', 'Show what runs', { all: { type: 'boolean', describe: 'Stopped services too' } }, () => {})
    .strict()
    .parse();
