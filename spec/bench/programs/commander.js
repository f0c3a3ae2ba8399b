import { Command, Option } from 'commander';

export const program = new Command('ship').version('1.2.3').option('-v, --verbose', 'Say more');
program
  .command('deploy')
  .description('Roll a service out')
  .argument('<service>', 'Service to deploy')
  .addOption(new Option('-e, --env <env>', 'Where to deploy').choices(['staging', 'prod']).makeOptionMandatory())
  .option('-r, --replicas <count>', 'How many copies', (text) => Number.parseInt(text), 2)
  .option('--dry-run', 'Change nothing')
  .option('--tag <tags...>', 'Labels')
  .action((service, _options, command) => globalThis.ran({ service, ...command.optsWithGlobals() }));
program
  .command('status')
  .description('Show what runs')
  .option('--all', 'Stopped services too')
  .action(() => {});

export const main = () => program.parse();
