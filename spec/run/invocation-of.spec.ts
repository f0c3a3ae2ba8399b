import { expect, it } from '@jest/globals';
import { call, Command, Default, invocationOf, meta, option, positional, subcommands } from 'argclass';
import { invoke } from 'argclass/testing';

class Base extends Command {
  static region = option.string().env('REGION').default('eu');
}

class Helper extends Command {
  static extra = option.flag();
  run() {
    console.log(JSON.stringify(invocationOf(this)));
  }
}

class ListAll extends Base {
  static meta = meta({ aliases: ['ls'] });
  static region = Base.region.describe('Where to look');
  static file = positional.string().optional();
  static dryRun = option.flag().short('n');
  static format = option.switches({ json: 'json', yaml: 'yaml' });
  run() {
    return call(this, Helper, { extra: true });
  }
}

class Apps extends Command {
  static command = subcommands({ ListAll: Default(ListAll) });
}

class App extends Base {
  static token = option.string().secret();
  static command = subcommands({ Apps });
  around(_, next) {
    console.log(JSON.stringify(invocationOf(this)));
    return next();
  }
}

it.each([
  ['apps', {}, []],
  ['apps ls', { env: { REGION: 'us' } }, ['--region env']],
  ['apps ls --region us', {}, ['--region argv']],
  ['--region us apps ls', {}, ['--region argv']],
  ['apps list-all --yaml -n a.txt --token abc', {}, ['--token argv', '<file> argv', '--dry-run argv', '--yaml argv']],
  ['apps', { initial: { token: 'abc' } }, ['--token initial']],
])('gives the path and the arguments of "%s" with %j, also under call()', async (line, settings, given) => {
  const { stdout } = await invoke(App, line.split(' '), settings);
  const expected = JSON.stringify({
    path: ['apps', 'list-all'],
    given: given.map((entry) => entry.split(' ')).map(([name, source]) => ({ name, source })),
  });
  expect(stdout).toBe(`${expected}\n${expected}\n`);
});
