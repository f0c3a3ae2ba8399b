import { describe, expect, it } from '@jest/globals';
import {
  call,
  Command,
  Default,
  implies,
  lazy,
  mutuallyExclusive,
  option,
  positional,
  Result,
  subcommands,
} from 'argclass';
import { invoke } from 'argclass/testing';
import { folderWith } from '../support/processes.js';
import { commandWith, plain, valuesOf } from '../support/programs.js';

const DOCUMENT = '{\n  "ok": true\n}\n';
const noisy = (text) => (console.log('noise'), text);

describe('the JSON flag', () => {
  class Implied extends Command {
    static ci = option.flag().env('BUILD');
    static json = option.jsonOutput();
    static trace = option.callback(() => console.log('noise'));
    static list = option.callback(() => Result.data({ ok: true }, () => 'text'));
    static tag = option.custom(noisy);
    static quiet = implies(this.ci, this.json, true);
    run() {
      return Result.data({ ok: true }, () => 'text');
    }
  }

  it.each([
    ['--ci --trace', {}],
    ['--trace --ci', {}],
    ['--tag x --ci', {}],
    ['--trace', { BUILD: '1' }],
    ['--ci --trace --list', {}],
    ['--trace --list --ci', {}],
  ])('leaves one document for %s with %j, where a rule turns it on', async (line, env) => {
    expect(await invoke(Implied, line.split(' '), { env })).toMatchObject({ stdout: DOCUMENT, stderr: 'noise\n' });
  });

  it.each(['--trace', '--ci --no-json --trace'])('lets the text through for %s', async (line) => {
    expect(await invoke(Implied, line.split(' '))).toMatchObject({ stdout: 'noise\ntext\n', stderr: '' });
  });

  it.each(['sub --tag x --json', '--trace --json sub'])('on a subcommand diverts what %s prints', async (line) => {
    const App = commandWith({ trace: Implied.trace, command: subcommands({ sub: Implied }) });
    const result = await invoke(App, line.split(' '), { optionsBeforeCommand: true });
    expect(result).toMatchObject({ stdout: DOCUMENT, stderr: 'noise\n' });
  });

  it('diverts a converter where a config file or a Default turns it on', async () => {
    const cwd = folderWith({ 'app.json': '{ "json": true, "tag": "x" }' });
    const App = commandWith({ config: option.configFile().default('app.json') }, Implied);
    expect(await invoke(App, [], { cwd })).toMatchObject({ stdout: '', stderr: 'noise\n' });
    const Outer = commandWith({ outer: Implied.tag, command: subcommands({ sub: Default(Implied) }) });
    const result = await invoke(Outer, ['--outer', 'x'], { env: { BUILD: '1' } });
    expect(result).toMatchObject({ stdout: DOCUMENT, stderr: 'noise\n' });
  });

  it('is not on by a variable that a rule silences', async () => {
    class App extends Command {
      static json = option.jsonOutput().env('JSON');
      static yaml = option.flag();
      static trace = Implied.trace;
      static format = mutuallyExclusive(this.json, this.yaml);
      run() {}
    }
    expect((await invoke(App, ['--trace', '--yaml'], { env: { JSON: '1' } })).stdout).toBe('noise\n');
  });
});

describe('help', () => {
  const App = commandWith({
    color: option.color().env('COLOR'),
    name: option.string(),
    words: positional.rest(),
    fancy: option.flag(),
    rule: (C) => implies(C.fancy, C.color, true),
  });

  it.each([
    ['', { COLOR: 'true' }, true],
    ['', { COLOR: 'false', FORCE_COLOR: '1' }, false],
    ['--no-color', { COLOR: 'true' }, false],
    ['x --color', {}, false],
    ['x --no-color', { FORCE_COLOR: '1' }, true],
    ['--name x --color', {}, true],
    ['--fancy', {}, true],
    ['--fancy --no-color', {}, false],
  ])('after %j with %j is styled as option.color() says', async (line, env, isStyled) => {
    const words = line.split(' ').filter(Boolean);
    expect((await valuesOf(App, line, { env })).color).toBe(isStyled);
    expect((await invoke(App, ['--help', ...words], { env })).stdout.includes('\x1b[')).toBe(isStyled);
  });
});

describe('an option before its command', () => {
  const Child = commandWith({ c: option.integer(), x: option.flag(), count: option.flag() });
  const App = commandWith({ c: option.string(), command: subcommands({ run: lazy(async () => Child) }) });

  it.each([
    ['-c 7 run', { c: '7', command: { x: false, count: false } }],
    ['-c7 run', { c: '7', command: { x: false, count: false } }],
    ['-cseven -x run', { c: 'seven', command: { x: true, count: false } }],
    ['-count run', { command: { x: false, count: true } }],
    ['run -c7', { command: { c: 7, x: false, count: false } }],
  ])('is read in %s', async (line, values) => {
    expect(plain(await valuesOf(App, line, { optionsBeforeCommand: true }))).toEqual(values);
  });
});

describe('call()', () => {
  class Base extends Command {
    static verbose = option.flag();
  }
  class Lint extends Base {
    static diff = option.string().negatable();
    static files = option.string().list();
    static stash = option.flag().default(true);
    static noStash = implies(this.diff, this.stash, false);
    static filesOnly = implies(this.files, this.stash, false);
    static loud = implies(this.stash, this.verbose, true, { when: false });
    run({ stash, verbose }) {
      this.stdout.write(`${stash} ${verbose} `);
    }
  }

  it.each([
    [{ diff: 'x' }, 'false false'],
    [{ files: ['a'] }, 'false false'],
    [{ diff: 'x', stash: true }, 'true false'],
    [{ diff: false, files: [] }, 'true false'],
    [{ stash: false }, 'false true'],
  ])('implies from %j what the line would, and changes nothing of the caller', async (values, printed) => {
    class App extends Base {
      async run() {
        await call(this, Lint, values);
        this.stdout.write(String(this.argsOf(App).verbose));
      }
    }
    expect((await invoke(App, [])).stdout).toBe(`${printed} false`);
  });
});
