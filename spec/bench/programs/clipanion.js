import { Builtins, Cli, Command, Option } from 'clipanion';
import * as t from 'typanion';

class Deploy extends Command {
  static paths = [['deploy']];
  static usage = Command.Usage({ description: 'Roll a service out' });
  service = Option.String();
  verbose = Option.Boolean('-v,--verbose', { description: 'Say more' });
  env = Option.String('-e,--env', { required: true, validator: t.isEnum(['staging', 'prod']) });
  replicas = Option.String('-r,--replicas', '2', { validator: t.isNumber() });
  dryRun = Option.Boolean('--dry-run', { description: 'Change nothing' });
  tag = Option.Array('--tag', { description: 'Labels' });

  async execute() {
    const { service, env, replicas, dryRun, tag, verbose } = this;
    globalThis.ran({ service, env, replicas, dryRun, tag, verbose });
  }
}

class Status extends Command {
  static paths = [['status']];
  static usage = Command.Usage({ description: 'Show what runs' });
  all = Option.Boolean('--all', { description: 'Stopped services too' });

  async execute() {}
}

const commands = [Deploy, Status, Builtins.HelpCommand, Builtins.VersionCommand];

export const main = () =>
  Cli.from(commands, { binaryName: 'ship', binaryVersion: '1.2.3' }).runExit(process.argv.slice(2));
