import { beforeAll, describe, expect, it } from '@jest/globals';
import { DefinitionError, option, positional } from 'argclass';
import { chmodSync, chownSync, cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { folderWith, node, root } from '../../support/processes.js';
import { commandWith, messagesOf, parse, run, valuesOf } from '../../support/programs.js';

const port = (value) => JSON.stringify({ port: value });
const appWith = (config, more) => commandWith({ config, port: option.integer(), host: option.string(), ...more });
const finding = () => option.configFile({ find: ['.apprc', 'app.json', 'package.json'], key: 'app' });

describe('the search for a config file', () => {
  const App = appWith(finding().default('~/home.json').negatable().env('CONFIG'));
  const within = (files) => {
    const top = folderWith({ 'a/b/.keep': '', ...files });
    return { top, cwd: join(top, 'a/b'), env: { HOME: top } };
  };

  it.each([
    [{ 'a/b/app.json': port(1), 'a/b/.apprc': port(2) }, 'a/b/.apprc', 2],
    [{ 'a/app.json': port(1), '.apprc': port(2), 'home.json': port(3) }, 'a/app.json', 1],
    [{ 'a/package.json': '{ "//": 1, "//": 2, "port": "x", "app": { "port": 1 } }' }, 'a/package.json', 1],
    [{ 'a/package.json': port(1), 'a/b/.apprc/file': '', 'app.json': port(2) }, 'app.json', 2],
    [{ 'app.json': Buffer.from(`\ufeff${port(1)}\r\n`, 'utf16le') }, 'app.json', 1],
    [{ 'home.json': port(3) }, 'home.json', 3],
  ])('%# takes the nearest, and last the default', async (files, name, value) => {
    const { top, ...config } = within(files);
    expect(await valuesOf(App, '', config)).toMatchObject({ config: join(top, name), port: value });
  });

  it.each([
    ['app.json', '{', 'Cannot read config file "FILE": line 1, column 2: expected "}"'],
    ['app.json', port('x'), 'Invalid value "x" for --port (from "port" in FILE): expected an integer'],
    ['package.json', '{ "app": { "nope": 1 } }', 'Unknown key "app.nope" in FILE'],
    ['package.json', '{ "app": 1 }', 'Cannot read config file "FILE": expected an object of settings under "app"'],
  ])('%# names the file that it found in an error', async (name, content, message) => {
    const { top, ...config } = within({ [name]: content });
    expect(await messagesOf(App, '', config)).toEqual([message.replace('FILE', join(top, name))]);
  });

  it('does not happen if a file is named, or none is wanted', async () => {
    const cwd = folderWith({ 'app.json': '{', 'other.json': port(1) });
    expect(await valuesOf(App, '--config other.json', { cwd })).toMatchObject({ config: 'other.json', port: 1 });
    expect((await valuesOf(App, '--no-config', { cwd })).config).toBe(false);
    expect((await valuesOf(App, '', { cwd, env: { CONFIG: 'false' } })).config).toBe(false);
    expect((await valuesOf(App, '', { cwd, initial: { config: false } })).config).toBe(false);
  });

  it('tries a name in the home directory, or an absolute one, after all others', async () => {
    const { top, ...config } = within({ 'a/.apprc': port(1), 'home.json': port(2), 'fixed.json': port(3) });
    const found = async (...find) => (await valuesOf(appWith(option.configFile({ find })), '', config)).port;
    expect(await found('~/home.json', join(top, 'fixed.json'), '.apprc')).toBe(1);
    expect(await found('.none', '~/home.json', join(top, 'fixed.json'))).toBe(2);
  });

  it('passes over a broken package.json that does not mention the key', async () => {
    const config = within({ 'a/package.json': '{ "name": ', 'app.json': port(1) });
    expect(await valuesOf(App, '', config)).toMatchObject({ port: 1 });
  });

  it('passes over a package.json in another encoding, unless it has the key', async () => {
    const beside = (text) => within({ 'a/package.json': Buffer.from(text, 'latin1'), 'app.json': port(1) });
    expect(await valuesOf(App, '', beside('{ "name": "app", "author": "Zoë" }'))).toMatchObject({ port: 1 });
    expect(await valuesOf(App, '', beside('\0\0\0{\0\0\0}'))).toMatchObject({ port: 1 });
    expect((await parse(App, '', beside('{ "app": {}, "author": "Zoë" }'))).errors[0].message).toContain('UTF-8');
  });

  it('knows no home directory if the env that it is given has none', () => {
    const script = `import { Command, option } from ${JSON.stringify(join(root, 'dist/index.js'))};
      import { invoke } from ${JSON.stringify(join(root, 'dist/testing.js'))};
      class App extends Command {
        static config = option.configFile({ find: ['~/app.json'], user: '../app.json' }).default('~/app.json');
        static port = option.integer();
        run({ port }) { console.log(port); }
      }
      for (const words of [[], ['--config=~/app.json'], ['@~/app.json']]) {
        const { stdout, stderr } = await invoke(App, words, { responseFiles: true });
        console.log((stdout + stderr).split('\\n')[0]);
      }`;
    const cwd = folderWith({ 'main.mjs': script, 'app.json': port(1) });
    expect(node(['main.mjs'], { cwd, env: { HOME: cwd } }).stdout.split('\n')).toEqual([
      'undefined',
      'Error: Cannot read config file "~/app.json": there is no home directory for "~"; set HOME',
      'Error: Cannot read response file "~/app.json": there is no home directory for "~"; set HOME',
      '',
    ]);
  });

  it('meets a requirement', async () => {
    const Required = appWith(finding().required());
    expect(await valuesOf(Required, '', { cwd: folderWith({ 'app.json': port(1) }) })).toMatchObject({ port: 1 });
    expect((await parse(Required, '', { cwd: folderWith() })).errors).toMatchObject([{ code: 'missing-argument' }]);
  });

  it('needs a key to find a package.json', async () => {
    await expect(parse(appWith(option.configFile({ find: ['package.json'] })), '')).rejects.toThrow(DefinitionError);
  });

  // Only root can make a file that is another's.
  (process.getuid?.() === 0 ? it : it.skip)('refuses what another user has left in a directory of all', async () => {
    const cwd = folderWith({ 'app.json': port(1) });
    chmodSync(cwd, 0o1777);
    expect(await valuesOf(App, '', { cwd })).toMatchObject({ port: 1 });
    chownSync(join(cwd, 'app.json'), 12345, 12345);
    expect(await messagesOf(App, '', { cwd })).toEqual([expect.stringContaining('belongs to another user')]);
    expect(await valuesOf(App, '--config app.json', { cwd })).toMatchObject({ port: 1 });
  });
});

(process.getuid?.() === 0 ? describe : describe.skip)('a user with no entry among the system’s users', () => {
  const [USER, OTHER] = [54321, 54322];
  const MODULE = 'export default { port: 1 };';
  const program = `import { Command, option, runCli } from './dist/index.js';
    runCli(class extends Command {
      static config = option.configFile({ find: ['app.mjs', '.config/app.mjs', '.config/app.json', 'app.json', 'package.json'], key: 'app', user: ['app/a.json', 'app/b.json'] });
      static port = option.integer();
      run({ port }) { console.log(port); }
    });`;
  const home = folderWith({ 'main.js': program, 'package.json': '{ "type": "module" }' });
  beforeAll(() => {
    cpSync(join(root, 'dist'), join(home, 'dist'), { recursive: true });
    chmodSync(home, 0o755);
  });

  it.each([
    ['reads their own file', 'app.json', port(1), { 'app.json': USER }, /^1/],
    ['runs their own module', 'app.mjs', MODULE, { 'app.mjs': USER }, /^1/],
    ['runs that of root', '.config/app.mjs', MODULE, {}, /^1/],
    [
      'runs that of whose directory they are in',
      'a/app.mjs',
      MODULE,
      { a: OTHER, 'a/b': OTHER, 'a/app.mjs': OTHER },
      /^1/,
    ],
    ['runs none of a stranger', 'a/app.mjs', MODULE, { 'a/app.mjs': OTHER }, /program that belongs to another user/],
    ['runs none in a stranger’s directory', 'a/app.mjs', MODULE, { a: OTHER, 'a/app.mjs': OTHER }, /another user/],
    [
      'runs none below a shared one',
      '.config/app.mjs',
      MODULE,
      { '.config': OTHER, '.config/app.mjs': OTHER },
      /another user/,
    ],
    [
      'reads none below a shared one',
      '.config/app.json',
      port(1),
      { '.config': OTHER },
      /\.config" belongs to another user/,
    ],
    ['reads a colleague’s data', 'a/app.json', port(1), { 'a/app.json': OTHER }, /^1/],
    ['passes over an unrelated package.json', 'package.json', '{}', { 'package.json': OTHER }, /^undefined/],
    ['refuses one with the key', 'package.json', `{ "app": {} }`, { 'package.json': OTHER }, /another user/],
  ])('%s', (_, name, content, owners, output) => {
    const top = folderWith({ 'a/b/.keep': '', [name]: content });
    chmodSync(top, 0o1777);
    for (const [path, uid] of Object.entries(owners)) chownSync(join(top, path), uid, uid);
    const { stdout, stderr } = node([join(home, 'main.js')], { cwd: join(top, 'a/b'), uid: USER, gid: USER });
    expect(stdout + stderr).toMatch(output);
  });

  it('is warned of a layer in a directory that they cannot enter', () => {
    const cwd = folderWith({ 'own/app/a.json': port(1), 'etc/app/a.json': port(2) });
    chmodSync(cwd, 0o755);
    chmodSync(join(cwd, 'own/app'), 0o700);
    const env = { XDG_CONFIG_HOME: join(cwd, 'own'), XDG_CONFIG_DIRS: join(cwd, 'etc') };
    expect(node([join(home, 'main.js')], { cwd, env, uid: USER, gid: USER })).toMatchObject({
      stdout: '2\n',
      stderr: `Warning: Cannot read config file "${cwd}/own/app/a.json": permission denied\n`,
    });
  });

  it('does not run a stranger’s module through a link of their own', () => {
    const cwd = folderWith({ 'far/real.mjs': MODULE });
    chmodSync(cwd, 0o755);
    chownSync(join(cwd, 'far/real.mjs'), OTHER, OTHER);
    symlinkSync('far/real.mjs', join(cwd, 'app.mjs'));
    expect(node([join(home, 'main.js')], { cwd, uid: USER, gid: USER }).stderr).toContain('another user');
  });
});

describe('of two config files', () => {
  const cwd = folderWith({ 'app.json': '{ "port": 1, "host": "h" }', 'named.json': port(2), 'env.json': port(3) });
  const named = option.configFile().env('NAMED');

  it.each([
    [{ named, other: option.configFile().default('app.json') }],
    [{ other: option.configFile().default('app.json'), named }],
    [{ named, other: finding() }],
  ])('%# the one that the user names wins, and the other fills the gaps', async (fields) => {
    const App = appWith(option.configFile().env('CONFIG'), fields);
    expect(await valuesOf(App, '--named named.json', { cwd })).toMatchObject({ port: 2, host: 'h' });
    expect(await valuesOf(App, '', { cwd, env: { NAMED: 'env.json' } })).toMatchObject({ port: 3 });
    expect(await valuesOf(App, '--config named.json', { cwd, env: { NAMED: 'env.json' } })).toMatchObject({ port: 2 });
  });

  const SOURCES = ['the line', 'a variable', 'initial', 'a default'];
  const PAIRS = SOURCES.flatMap((higher, at) => SOURCES.slice(at + 1).map((lower) => [higher, lower]));

  it.each(PAIRS)('the one that %s names beats the one that %s names, in either order of fields', async (...sources) => {
    for (const fields of [
      ['a', 'b'],
      ['b', 'a'],
    ]) {
      const [line, env, initial, declared] = [
        [],
        {},
        {},
        { a: option.configFile().env('a'), b: option.configFile().env('b') },
      ];
      for (const [at, file] of ['named.json', 'env.json'].entries()) {
        const field = fields[at];
        if (sources[at] === 'the line') line.push(`-${field}`, file);
        if (sources[at] === 'a variable') env[field] = file;
        if (sources[at] === 'initial') initial[field] = file;
        if (sources[at] === 'a default') declared[field] = declared[field].default(file);
      }
      expect((await valuesOf(appWith(option.configFile(), declared), line, { cwd, env, initial })).port).toBe(2);
    }
  });
});

describe('the name of a file', () => {
  const App = appWith(option.configFile().env('CONFIG'), { words: positional.string().list().optional() });
  const cwd = folderWith({
    ...{ 'c.json': port(1), 'real/c.json': port(2), 'home/c.json': port(3), '~/c.json': port(4) },
    ...{ f: 'here', 'real/f': 'real', 'home/f': 'home', '~/f': 'tilde', 'real/in/up': '@../f' },
    ...{ 'via-link': '@link/../f', 'real/via-home': '@~/f', 'via-tilde': '@./~/f' },
  });
  symlinkSync('real/in', join(cwd, 'link'));
  const config = { cwd, env: { HOME: join(cwd, 'home') }, responseFiles: true };

  it.each([
    ['--config link/../c.json', { port: 2 }],
    [`--config ${cwd}/link/../c.json`, { port: 2 }],
    ['--config=~/c.json', { port: 3, config: join(cwd, 'home/c.json') }],
    ['--config ./~/c.json', { port: 4 }],
    ['@link/../f @link/up @via-link', { words: ['real', 'real', 'real'] }],
    ['@~/f @real/via-home @via-tilde', { words: ['home', 'home', 'tilde'] }],
  ])('in %s means what it does to a shell', async (line, values) => {
    expect(await valuesOf(App, line, config)).toMatchObject(values);
  });

  it('may be - for stdin', async () => {
    const stdin = Readable.from([Buffer.from(`\ufeff${port(5)}`, 'utf16le')]);
    expect(await valuesOf(App, '--config -', { stdin })).toMatchObject({ config: '-', port: 5 });
    expect((await run(App, '--config -', { stdin: '[' })).stderr).toContain('Cannot read config file "<stdin>"');
    const endless = Readable.from(
      (function* () {
        for (;;) yield ' '.repeat(2 ** 20);
      })(),
    );
    expect(await messagesOf(App, '--config -', { stdin: endless })).toEqual([expect.stringContaining('16 MiB')]);
  });
});

describe.each([
  ['main.mjs', `import * as argclass from ${JSON.stringify(join(root, 'dist/index.js'))};`],
  ['main.cjs', `const argclass = require(${JSON.stringify(join(root, 'dist/index.cjs'))});`],
])('a JavaScript config file of %s', (main, head) => {
  const program = `${head}
    const { Command, option, runCli } = argclass;
    runCli(class extends Command {
      static config = option.configFile({ find: [process.env.FIND ?? 'app.config.js'] });
      static port = process.env.SECRET ? option.integer().secret() : option.integer();
      run({ port }) { console.log(port); }
    });`;
  const outputOf = (name, content, env) => {
    const cwd = folderWith({ [main]: program, [name]: content, 'package.json': '{ "type": "module" }' });
    const { stdout, stderr } = node([main, ...(name === 'app.config.js' ? [] : ['--config', name])], { cwd, env });
    return stdout + stderr;
  };

  it.each([
    ['app.config.js', 'export default { port: await 1 };', /^1\n$/],
    ['a #%?.cjs', 'module.exports = { port: 2 };', /^2\n$/],
    ['c.cjs', 'exports.__esModule = true; exports.default = Promise.resolve({ port: 3 });', /^3\n$/],
    ['c.mjs', 'export const port = 1;', /"c.mjs": expected an object of settings as its default export/],
    ['c.mjs', '\nexport default { port: hunter2 };', /"c.mjs": line 2: hunter2 is not defined/],
    ['c.mjs', 'export default { port: hunter2 };', /line 1: loading it failed with ReferenceError/, { SECRET: '1' }],
    ['c.mjs', 'export default { port: 1 };', /does not run JavaScript config files/, { FIND: 'app.json' }],
    ['c.mjs', 'export default { port: 4 };', /^4\n$/, { NODE_OPTIONS: '--disallow-code-generation-from-strings' }],
  ])('%# gives its default export, or the cause', (...[name, content, output, env]) => {
    expect(outputOf(name, content, env)).toMatch(output);
  });
});
