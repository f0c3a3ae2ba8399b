import {
  Command,
  Default,
  lazy,
  meta,
  mutuallyExclusive,
  option,
  positional,
  runCli,
  subcommands,
  type Args,
} from 'argclass';
import { bold } from 'argclass/ansi';
import { toArgv } from 'argclass/argv';

class App extends Command {
  static port = option.integer().default(80);

  run(args: Args<typeof App>) {
    // @ts-expect-error no such argument
    void args.prot;
    // @ts-expect-error no such field
    this.sourceOf(App, 'prot');
  }
}

export class Loosened extends Command {
  // @ts-expect-error an exit code is a number
  run() {
    return 'done';
  }
}
// @ts-expect-error the base's run relies on a number
export class Retyped extends App {
  static port = option.string();
}

// @ts-expect-error a flag has no values
option.flag().list();
// @ts-expect-error a run has one profile
option.profile().list();
// @ts-expect-error the profile is needed before any question
option.profile().prompt();
// @ts-expect-error no file and no tool call can set a callback anyway
option.callback(() => {}).userOnly();
// @ts-expect-error the key of a table is a list
option.configFile({ find: [{ name: 'pyproject.toml', key: 'tool.sky' }] });
// @ts-expect-error a flag has no values
option.flag().arity(1);
// @ts-expect-error a counter has no values
option.counter().validate(() => true);
// @ts-expect-error a callback has no value
option.callback(() => {}).default(1);
// @ts-expect-error one value has no arity
option.string().arity(2);
// @ts-expect-error it is a list already
option.string().list().list();
// @ts-expect-error the default would be of the wrong type
option.string().default('a').describe('x').list();
// @ts-expect-error the keys would be lost
option
  .string()
  .keyValue()
  .action((sum: number) => sum, 0);
// @ts-expect-error a positional has no names
positional.string().short('s');
// @ts-expect-error a positional has no occurrences
positional.string().lists();
// @ts-expect-error a positional is its value
positional.string().allowNoValue('x');
// @ts-expect-error only an option can be a flag
positional.flag();
// @ts-expect-error only a positional can be the rest
option.rest();
// @ts-expect-error not an integer
option.integer().default('1');
// @ts-expect-error not a choice
option.choice(['a']).default('b');
// @ts-expect-error not a list
option.string().list().default('a');
// @ts-expect-error it gets the converted value
option.integer().validate((text: string) => !!text);
// @ts-expect-error a rule needs two
mutuallyExclusive(App.port);
// @ts-expect-error not a descriptor
mutuallyExclusive(App.port, false);
// @ts-expect-error no such key
meta({ title: 'x' });
// @ts-expect-error not a command
subcommands({ other: class {} });
// @ts-expect-error a default already
Default(Default(App));
// @ts-expect-error no default export
lazy(async () => ({ App }));
// @ts-expect-error an instance
void runCli(new App());
// @ts-expect-error no such setting
void runCli(App, { bundle: true });
// @ts-expect-error not an integer
void runCli(App, { initial: { port: '80' } });
// @ts-expect-error not an integer
toArgv(App, { port: '80' });
// @ts-expect-error no such argument
toArgv(App, { prot: 80 });
// @ts-expect-error no such color
bold.purple('x');
