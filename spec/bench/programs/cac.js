import { cac } from 'cac';

const cli = cac('ship').option('-v, --verbose', 'Say more');
cli
  .command('deploy <service>', 'Roll a service out')
  .option('-e, --env <env>', 'Where to deploy')
  .option('-r, --replicas <count>', 'How many copies', { default: 2 })
  .option('--dry-run', 'Change nothing')
  .option('--tag <tag>', 'Labels')
  .action((service, { env, replicas, dryRun, tag, verbose }) => {
    globalThis.ran({ service, env, replicas, dryRun, tag, verbose });
  });
cli
  .command('status', 'Show what runs')
  .option('--all', 'Stopped services too')
  .action(() => {});
cli.help().version('1.2.3', '--version');

export const main = () => cli.parse();
