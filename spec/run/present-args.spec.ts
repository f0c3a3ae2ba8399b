import { describe, expect, it } from '@jest/globals';
import { call, Command, implies, option, positional, presentArgs, subcommands, unrecognized } from 'argclass';
import { folderWith } from '../support/processes.js';
import { commandWith, parse, run } from '../support/programs.js';

class Build extends Command {
  static files = positional.string().list().optional();
  static watch = option.flag().env('WATCH');
  static cache = option.flag().default(true);
  static tag = option.string().list();
  static verbose = option.counter();
  static out = option.string().default(undefined);
  static sum = option.number().action((sum, value) => sum + value, 0);
  static color = option.color();
  static config = option.configFile().default('build.json');
  static toString = option.callback(() => {});
  static others = unrecognized();
  static quiet = implies(this.tag, this.watch, false);
  run() {
    this.stdout.write(JSON.stringify(presentArgs(this, Build)));
  }
}

describe('presentArgs', () => {
  const cwd = folderWith({ 'build.json': '{ "verbose": 2 }' });

  it.each([
    ['', {}, { cache: true }],
    ['a --no-watch --no-color', {}, { files: ['a'], watch: false, cache: true, color: false }],
    ['--tag x', {}, { tag: ['x'], watch: false, cache: true }],
    ['--what --sum 0', {}, { cache: true, sum: 0, others: ['--what'] }],
    ['', { env: { WATCH: '1' }, initial: { out: 'o' } }, { watch: true, cache: true, out: 'o' }],
    ['', { cwd }, { cache: true, verbose: 2, config: 'build.json' }],
  ])('has for %j with %j only what is set', async (line, config, present) => {
    const { command } = await parse(Build, line, config);
    expect(presentArgs(command, Build)).toStrictEqual(present);
  });

  it("gives a parent's plain fields, without its subcommand", async () => {
    const App = commandWith({ jobs: 2, command: subcommands({ Build }) });
    expect(presentArgs((await parse(App, 'build')).command, App)).toStrictEqual({ jobs: 2 });
  });

  it('gives a called command what it was called with', async () => {
    class App extends Command {
      run() {
        return call(this, Build, { tag: ['x'], files: [], out: undefined });
      }
    }
    expect(JSON.parse((await run(App, '')).stdout)).toEqual({ tag: ['x'], files: [], watch: false, cache: true });
  });
});
