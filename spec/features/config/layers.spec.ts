import { describe, expect, it } from '@jest/globals';
import { completeArgs, DefinitionError, meta, option, positional, subcommands } from 'argclass';
import { describeCli, diffCli, toManPage } from 'argclass/docs';
import { directory } from 'argclass/kinds';
import { Mcp } from 'argclass/mcp';
import { yaml } from 'argclass/yaml';
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { lineOf } from '../../mcp/client.js';
import { folderWith } from '../../support/processes.js';
import { commandWith, helpOf, hintOf, messagesOf, plain, run, valuesOf } from '../../support/programs.js';

const json = JSON.stringify;
const layered = (settings) =>
  option.configFile({ find: ['.apprc'], user: ['app/config.yaml', 'app/config.json'], formats: [yaml], ...settings });
const fields = {
  config: layered().negatable(),
  a: option.string(),
  b: option.string(),
  c: option.string(),
  tag: option.string().list(),
  log: option.string().allowNoValue('app.log'),
  format: option.switches({ json: 'j', text: 't' }),
};
const App = commandWith(fields);

/** A project in `work/`, and variables in which `@` is the top folder. */
function within(files, variables = {}) {
  const top = folderWith({ 'work/sub/.keep': '', ...files });
  const all = Object.entries({ HOME: '@/home', XDG_CONFIG_DIRS: '@/etc:@/usr', ...variables });
  const env = Object.fromEntries(all.map(([name, value]) => [name, value?.replaceAll('@', top)]));
  return { top, cwd: join(top, 'work/sub'), env };
}
const USER = 'home/.config/app/config.json';

describe('the layers of a config file', () => {
  const FILES = {
    'work/.apprc': json({ a: 'project', tag: ['p'] }),
    'work/sub/named.json': json({ a: 'named' }),
    [USER]: json({ a: 'user', b: 'user', tag: ['u'] }),
    'etc/app/config.yaml': 'b: etc\nc: etc',
    'etc/app/config.json': 'not read',
    'usr/app/config.json': json({ c: 'usr', log: 'usr' }),
  };

  it.each([
    ['', { a: 'project', b: 'user', c: 'etc', log: 'usr', tag: ['p'] }],
    ['--config named.json -b line', { config: 'named.json', a: 'named', b: 'line', c: 'etc', tag: ['u'] }],
    ['--no-config', { config: false, a: undefined, b: undefined, c: undefined }],
  ])('each give what no higher one has, for %j', async (line, values) => {
    expect(await valuesOf(App, line, within(FILES))).toMatchObject(values);
  });

  it('make the highest file the value, which meets a requirement', async () => {
    const Required = commandWith({ ...fields, config: layered().required() });
    const { top, ...config } = within({ [USER]: '{}', 'etc/app/config.json': '{}' });
    expect((await valuesOf(Required, '', config)).config).toBe(join(top, USER));
  });

  it('are named by sourceOf and by errors', async () => {
    const Sourced = class extends App {
      run() {
        console.log(this.sourceOf(App, 'c').file);
      }
    };
    const { top, ...config } = within(FILES);
    expect((await run(Sourced, '', config)).stdout).toBe(`${top}/etc/app/config.yaml\n`);
    const broken = within({ ...FILES, [USER]: json({ nope: 1 }), 'usr/app/config.json': '{' });
    expect(await messagesOf(App, '', broken)).toEqual([
      `Unknown key "nope" in ${broken.top}/${USER}`,
      `Cannot read config file "${broken.top}/usr/app/config.json": line 1, column 2: expected "}"`,
    ]);
  });

  it.each([
    [{ XDG_CONFIG_HOME: '@/xdg' }, 'xdg'],
    [{ XDG_CONFIG_HOME: '' }, 'home'],
    [{ XDG_CONFIG_HOME: '../../xdg' }, 'home'],
    [{ XDG_CONFIG_HOME: '@/none' }, 'etc'],
    [{ HOME: undefined }, 'etc'],
    [{ HOME: '', XDG_CONFIG_DIRS: ':../../xdg:@/etc/' }, 'etc'],
    [{ HOME: '', XDG_CONFIG_DIRS: '' }, undefined],
  ])('follow the XDG specification with %j', async (env, a) => {
    const files = {
      [USER]: json({ a: 'home' }),
      'xdg/app/config.json': json({ a: 'xdg' }),
      'etc/app/config.json': json({ a: 'etc' }),
    };
    expect((await valuesOf(App, '', within(files, env))).a).toBe(a);
  });

  it('let a higher one turn off what a lower one turns on', async () => {
    const config = within({
      'work/.apprc': json({ log: false, json: false }),
      [USER]: json({ log: true, json: true }),
    });
    expect(await valuesOf(App, '', config)).toMatchObject({ log: undefined, format: undefined });
  });

  it.each([USER, 'home/.config/app', 'work/.apprc'])(
    'are skipped with a warning where %s is a dangling link',
    async (link) => {
      const { top, ...config } = within({ 'etc/app/config.json': json({ a: 'etc' }) });
      mkdirSync(dirname(join(top, link)), { recursive: true });
      symlinkSync(join(top, 'gone'), join(top, link));
      const { stderr, exitCode } = await run(App, '', config);
      expect(stderr).toMatch(/^Warning: Cannot read config file ".*": a symbolic link on its path leads nowhere\n$/);
      expect([exitCode, (await valuesOf(App, '', config)).a]).toEqual([0, 'etc']);
    },
  );

  it('read a file once, if it is two of them', async () => {
    const Warning = commandWith({ config: layered({ unknownKeys: 'warn' }) });
    const { stderr } = await run(Warning, '--config ~/.config/app/config.json', within({ [USER]: json({ nope: 1 }) }));
    expect(stderr.match(/Unknown key/g)).toHaveLength(1);
  });

  it('rank below the main file of any option, of which the later field wins', async () => {
    const Base = commandWith({ first: option.configFile().default('1.json'), a: option.string(), b: option.string() });
    const Two = commandWith({ second: layered().default('2.json') }, Base);
    const files = {
      'work/sub/1.json': json({ a: 1, b: 1 }),
      'work/sub/2.json': json({ a: 2 }),
      [USER]: json({ b: 3 }),
    };
    expect(await valuesOf(Two, '', within(files))).toMatchObject({ a: '2', b: '1' });
  });

  it.each([{ user: '' }, { user: [1] }, { formats: yaml }, { formats: [{ parse() {} }] }])(
    'cannot be declared with %j',
    async (settings) => {
      await expect(run(commandWith({ config: layered(settings) }), '')).rejects.toThrow(DefinitionError);
    },
  );

  it('reach a completer and a tool, whose call may give what no file can', async () => {
    const Tool = class extends commandWith({
      meta: meta({ tool: true }),
      repo: option.custom(directory({ resolve: true })),
      name: option.string().complete((_, { args }) => [args.repo]),
      yes: option.flag().commandLineOnly(),
    }) {
      run({ repo, yes }) {
        console.log(repo, yes);
      }
    };
    const Served = commandWith({ config: layered(), command: subcommands({ Tool, Mcp }) });
    const { top, ...config } = within({ [USER]: json({ tool: { repo: '../store' } }) });
    const repo = join(top, 'home/.config/store');
    expect(await completeArgs(Served, ['tool', '--name', ''], config)).toEqual([{ value: repo }]);
    const stdin = lineOf(1, 'tools/call', { name: 'tool', arguments: { yes: true } });
    expect((await run(Served, 'mcp', { ...config, stdin })).stdout).toContain(`${repo} true`);
  });

  it('are in help and in the man page', async () => {
    const words = async (env) => (await helpOf(App, '--help', { env })).replace(/\s+/g, ' ');
    expect(await words({})).toContain(
      '(looks for .apprc; also reads ~/.config/app/config.yaml or ~/.config/app/config.json)',
    );
    expect(await words({ XDG_CONFIG_HOME: '/x' })).toContain('also reads $XDG_CONFIG_HOME/app/config.yaml');
    expect(toManPage(await describeCli(App))).toMatch(
      /\.SH "FILES".*\.apprc.*\/\.config\/app\/config\.yaml.*\/etc\/xdg\/app\/config\.yaml/s,
    );
  });
});

describe('a nested key', () => {
  const Db = commandWith({ host: option.string() });
  const dotted = {
    config: option.configFile().default('app.json'),
    host: option.string().long('db.host'),
    size: option.integer().long('db.pool.size'),
  };
  const withData = (data) => ({ cwd: folderWith({ 'app.json': json(data) }) });

  it.each([
    [{}, { db: { host: 'h', pool: { size: 2 } } }, { host: 'h', size: 2 }],
    [{}, { 'db.pool': { size: 2 }, db: null }, { size: 2 }],
    [{}, { db: { 'pool.size': 2 } }, { size: 2 }],
    [{}, { db: { host: 'nested' }, 'db.host': 'flat' }, { host: 'flat' }],
    [{ db: option.flag() }, { db: { host: 'h' } }, { db: false, host: 'h' }],
    [{ db: option.string().keyValue() }, { db: { host: 'h' } }, { db: new Map([['host', 'h']]), host: undefined }],
    [{ command: subcommands({ Db }) }, { db: { host: 'h' } }, { host: undefined }],
  ])('%# sets the option with a dotted name, unless another has the key', async (more, data, values) => {
    expect(plain(await valuesOf(commandWith({ ...dotted, ...more }), '', withData(data)))).toMatchObject(values);
  });

  it.each([
    [{ db: { hots: 'h' } }, 'Unknown key "db.hots" in app.json\nDid you mean "db.host"?'],
    [{ db: 'h' }, 'Invalid value for "db" in app.json: expected an object'],
    [{ db: { pool: { size: 'x' } } }, 'for --db.pool.size (from "db.pool.size" in app.json): expected an integer'],
    [{ db: { host: 'a' }, 'db.host': 'b' }, 'Warning: The nested "db.host" in app.json is ignored'],
  ])('in %j is named in full', async (data, text) => {
    expect((await run(commandWith(dotted), '', withData(data))).stderr).toContain(text);
  });

  it.each([
    [{ dbb: { host: 'h' } }, 'Did you mean "db"?'],
    [{ db: { pol: { size: 1 } } }, 'Did you mean "db.pool"?'],
    [{ db: { keep: 1 } }, 'Move it out of "db".'],
    [{ prune: { keep: 1 } }, 'Move it out of "prune".'],
    [{ user: 'u' }, 'Put it in an object under "db".'],
    [{ config: 'other.json' }, 'A config file cannot name another.'],
  ])('that is misplaced or misspelled in %j gets a hint', async (data, hint) => {
    const more = { keep: option.integer(), login: option.string().long('db.user') };
    const Nested = commandWith({ ...dotted, ...more, command: subcommands({ Prune: commandWith({}) }) });
    expect(await hintOf(Nested, '', withData(data))).toBe(hint);
  });
});

describe('an argument for the command line only', () => {
  const guarded = (unknownKeys) =>
    commandWith({
      config: option.configFile({ unknownKeys }).default('app.json'),
      yes: option.flag().alias('force').env('YES').commandLineOnly(),
      name: option.string().commandLineOnly().prompt(),
      words: positional.rest().commandLineOnly(),
    });

  it.each(['error', 'warn', 'ignore'])('is an error in a file, with unknownKeys %j', async (unknownKeys) => {
    const cwd = folderWith({ 'app.json': json({ force: true, words: ['a'] }) });
    expect(await messagesOf(guarded(unknownKeys), '', { cwd })).toEqual([
      '"force" in app.json can be given only on the command line',
      '"words" in app.json can be given only on the command line',
    ]);
  });

  it('has no variable, and is never suggested as a key', async () => {
    const config = { env: { YES: '1', APP_NAME: 'n' }, envPrefix: 'APP' };
    expect(await valuesOf(guarded(), '', config)).toMatchObject({ yes: false, name: undefined });
    expect(await helpOf(guarded(), '--help', config)).not.toMatch(/YES|APP_NAME/);
    expect(await hintOf(guarded(), '', { cwd: folderWith({ 'app.json': json({ nam: 1 }) }) })).toBe('');
  });

  it('is given by the line, by initial and by a prompt', async () => {
    const Printing = class extends guarded() {
      run({ yes, name, words }) {
        console.log(yes, name, words);
      }
    };
    const { stdout } = await run(Printing, 'a', { initial: { yes: true }, answers: { name: 'n' } });
    expect(stdout).toBe("true n [ 'a' ]\n");
  });
});

it.each([
  [{ config: layered({ user: 'app/config.yaml' }) }, true],
  [{ config: layered({ user: ['app/config.json', 'app/config.yaml'] }) }, true],
  [{ config: layered({ user: ['app/config.yaml', 'app/config.json', 'apprc'] }) }, false],
  [{ config: layered({ formats: [] }) }, true],
  [{ out: option.custom(directory()).commandLineOnly() }, true],
  [{ out: option.custom(directory({ resolve: true })) }, true],
])('%# diffCli says whether a change to config files is breaking', async (changed, breaking) => {
  const before = { config: layered(), out: option.custom(directory()) };
  const [old, now] = await Promise.all([before, { ...before, ...changed }].map((all) => describeCli(commandWith(all))));
  expect([...new Set(diffCli(old, now).map((change) => change.breaking))]).toEqual([breaking]);
});
