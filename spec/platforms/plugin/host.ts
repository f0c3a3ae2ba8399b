import { CliError, Command, meta, option, runCli, subcommands, type Args } from 'argclass';
import * as plugin from 'plugin';

const other = plugin.core;

/** The host's own class, with the plugin's base, descriptors, rule and result. */
class Mixed extends plugin.Base {
  static own = option.flag();
  static foreign = other.option.integer();
  static pair = other.requiredTogether(this.own, this.foreign);

  run(args: Args<typeof Mixed>) {
    return other.Result.error(JSON.stringify(args), 8);
  }
}

class App extends Command {
  static meta = meta({ name: 'host' });
  static verbose = other.option.flag().short('v');
  static command = subcommands({
    greet: plugin.greetFor(this),
    idle: plugin.Idle,
    silent: plugin.Silent,
    tree: plugin.Tree,
    Mixed,
    completion: plugin.Completion,
  });

  run({ command }: Args<typeof App>): void {
    this.stdout.write(`the host serves ${command === other.None ? 'None' : command.constructor.name}\n`);
  }
}

/** The plugin's tools, on the host's classes. */
const tools = {
  copies: () => (other.Command === Command ? 'one' : 'two'),
  instanceof: () => [new other.CliError('') instanceof CliError, new plugin.Leaf() instanceof Command],
  invoke: () => plugin.invoke(App, ['mixed']),
  toArgv: () => plugin.toArgv(App, { verbose: true, command: { Mixed: { own: true, foreign: 3 } } }),
  describeCli: async () => (await plugin.describeCli(App)).command.subcommands.map(({ name }) => name),
  verify: () => plugin.verify(App).then(() => 'correct'),
};

const tool = tools[process.env.TOOL as keyof typeof tools];
if (tool) Promise.resolve(tool()).then((result) => console.log(JSON.stringify(result)));
else runCli(App);
