import { describe, expect, it } from '@jest/globals';
import { call, implies, option } from 'argclass';
import { directory, file } from 'argclass/kinds';
import { verify } from 'argclass/testing';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bash, folderWith, root } from '../../support/processes.js';
import { commandWith, messagesOf, run, valuesOf } from '../../support/programs.js';

describe('a path with `resolve`', () => {
  const settings = { repo: './store', key: 'key.txt', map: ['a=x'], more: ['~', '~/b', '../c'], typed: 'as/typed' };
  const top = folderWith({
    'p/app.json': JSON.stringify(settings),
    'p/key.txt': '',
    'p/sub/.keep': '',
    'far/in/.keep': '',
  });
  symlinkSync('../../far/in', join(top, 'p/sub/link'));
  const place = () => option.custom(directory({ resolve: true }));
  const App = commandWith({
    config: option.configFile({ find: ['app.json'] }).negatable(),
    repo: place().env('REPO').default('~/backups'),
    key: option.custom(file({ resolve: true, mustExist: true })),
    map: place()
      .keyValue()
      .default(new Map([['d', 'e']])),
    more: place()
      .list()
      .default(() => ['m']),
    typed: option.custom(directory()),
    log: place().allowNoValue('logs').negatable('off'),
    fast: option.flag(),
    rule: (Self) => implies(Self.fast, Self.log, 'fast'),
  });
  const config = { cwd: join(top, 'p/sub'), env: { HOME: join(top, 'home') } };
  const at = (path) => join(top, path);

  it.each([
    ['', { repo: at('p/store'), key: at('p/key.txt'), map: new Map([['a', at('p/x')]]), typed: 'as/typed' }],
    ['--config ../app.json', { repo: at('p/store'), more: [at('home'), at('home/b'), at('c')] }],
    ['--repo store/ --key=../key.txt --log', { repo: at('p/sub/store'), key: at('p/key.txt'), log: at('p/sub/logs') }],
    ['--repo link/../x --more link/y --no-log', { repo: at('far/x'), more: [at('p/sub/link/y')], log: 'off' }],
    ['--no-config', { repo: at('home/backups'), map: new Map([['d', at('p/sub/e')]]), more: [at('p/sub/m')] }],
    ['--fast', { log: at('p/sub/fast') }],
  ])('starts where it was written, for %j', async (line, values) => {
    expect(await valuesOf(App, line, config)).toMatchObject(values);
  });

  it('may have a default in the home directory, for verify', async () => {
    await expect(verify(commandWith({ repo: place().default('~/backups') }))).resolves.toBeUndefined();
  });

  it('starts at cwd for a variable, for stdin and for call()', async () => {
    const Printing = class extends App {
      run({ repo }) {
        console.log(repo);
      }
    };
    const Calling = class extends commandWith({}) {
      run() {
        return call(this, Printing, { repo: 'r' });
      }
    };
    const runs = [
      run(Printing, '', { ...config, env: { ...config.env, REPO: 'r' } }),
      run(Printing, '--config -', { ...config, stdin: '{ "repo": "r" }' }),
      run(Calling, '', config),
    ];
    expect((await Promise.all(runs)).map(({ stdout }) => stdout)).toEqual(Array(3).fill(`${at('p/sub/r')}\n`));
  });

  it.each([
    ['--repo ~/x', 'Invalid value "~/x" for --repo: there is no home directory for "~"; set HOME'],
    ['', 'Cannot use the path "~/backups": there is no home directory for "~"; set HOME'],
    ['--repo x --key key.txt', expect.stringContaining('there is no such file')],
    ['--repo=', expect.stringContaining('expected the path of a directory')],
  ])('is refused for %j, with no home directory', async (line, message) => {
    expect(await messagesOf(App, `--no-config ${line}`, { cwd: config.cwd })).toEqual([message]);
  });

  const having = (data) => ({ ...config, cwd: folderWith({ 'app.json': JSON.stringify(data) }) });

  it.each(['$HOME', '${HOME}', '%APPDATA%', '~ann'])('may not start with %s in a file', async (start) => {
    expect(await messagesOf(App, '', having({ repo: `${start}/x` }))).toEqual([
      expect.stringContaining('is not expanded'),
    ]);
    expect((await valuesOf(App, `--repo ${start}/x`, config)).repo).toBe(at(`p/sub/${start}/x`));
  });

  it.each(['./$HOME/x', '$RECYCLE.BIN/x', '~draft', 'a/$b'])('may be %s in a file', async (repo) => {
    const place = having({ repo });
    expect((await valuesOf(App, '', place)).repo).toBe(join(place.cwd, repo));
  });

  it('says where a missing path has started, and shows none of a secret one', async () => {
    const place = having({ key: 'hunter2' });
    expect(await messagesOf(App, '', place)).toEqual([
      expect.stringContaining(`there is no such path from "${place.cwd}"`),
    ]);
    const key = option.custom(file({ resolve: true, mustExist: true })).secret();
    const Secret = commandWith({ config: option.configFile().default('app.json'), key });
    for (const word of ['hunter2', 'k9z', '$k9z/a']) {
      const { exitCode, stderr } = await run(Secret, '', having({ key: word }));
      expect([exitCode, /hunter2|k9z/.test(stderr)]).toEqual([1, false]);
    }
  });
});

describe('a working directory that has been deleted', () => {
  const entry = (name) => pathToFileURL(join(root, 'dist', name));
  const cwd = folderWith({
    'main.mjs': `import { Command, option, runCli } from '${entry('index.js')}';
      import { directory } from '${entry('kinds.js')}';
      runCli(class extends Command {
        static config = option.configFile({ find: ['.apprc', '~/.apprc'], user: 'app.json' }).default('app.json');
        static repo = option.custom(directory({ resolve: true }));
        static typed = option.custom(directory());
        run({ repo }) { console.log(repo); }
      });`,
    '.apprc': '{}',
    '.config/app.json': '{ "repo": "store" }',
  });

  it.each([
    ['', `${cwd}/.config/store\n`],
    ['--config ~/.apprc --repo /x --typed /y', '/x\n'],
    ['--repo x', 'Invalid value "x" for --repo: the working directory no longer exists'],
    ['--typed x', 'Invalid value "x" for --typed: the working directory no longer exists'],
    ['--config x', 'Cannot read config file "x": the working directory no longer exists'],
  ])('stops only a relative path, for %j', (line, text) => {
    const script = `mkdir gone && cd gone && rmdir ../gone && node ~/main.mjs ${line} 2>&1`;
    expect(bash(script, { cwd, env: { HOME: cwd, XDG_CONFIG_HOME: '' } }).stdout).toContain(text);
  });
});
