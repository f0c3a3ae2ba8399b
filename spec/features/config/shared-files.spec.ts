import { describe, expect, it } from '@jest/globals';
import { DefinitionError, option } from 'argclass';
import { describeCli, diffCli, toManPage } from 'argclass/docs';
import { verify } from 'argclass/testing';
import { toml } from 'argclass/toml';
import { join } from 'node:path';
import { folderWith } from '../../support/processes.js';
import { commandWith, helpOf, messagesOf, parse, valuesOf } from '../../support/programs.js';

const PYPROJECT = { name: 'pyproject.toml', key: ['tool', 'sky'] };
const FIND = [PYPROJECT, { name: 'package.json', key: ['config', 'sky'] }, 'sky.json'];
const appWith = (settings) =>
  commandWith({
    config: option.configFile({ find: FIND, formats: [toml], ...settings }),
    profile: option.profile(),
    port: option.integer(),
  });
const App = appWith();
function within(files) {
  const top = folderWith({ 'a/b/.keep': '', 'sky.json': '{ "port": 9 }', ...files });
  return { cwd: join(top, 'a/b'), env: { HOME: top } };
}

describe('a table of a shared file', () => {
  it.each([
    ['pyproject.toml', '[project]\nport = "x"\n[tool.sky]\nport = 1', 1],
    ['pyproject.toml', '[tool.sky]\nprofile = "p"\n[tool.sky.profiles.p]\nport = 1', 1],
    ['pyproject.toml', '[tool.sky]', undefined],
    ['package.json', '{ "config": { "sky": { "port": 1 } } }', 1],
    ...['[tool.other]\nport = 1', 'tool = 1', '', '[broken'].map((text) => ['pyproject.toml', text, 9]),
    ['pyproject.toml', Buffer.from('author = "Zoë"', 'latin1'), 9],
  ])('in %s with %j is read alone, or the file is passed over', async (name, text, port) => {
    expect((await valuesOf(App, '', within({ [`a/${name}`]: text }))).port).toBe(port);
  });

  it.each([
    ['', '[tool.sky]\nprot = 1', 'Unknown key "tool.sky.prot"'],
    ['', '[tool]\nsky = 1', 'expected an object of settings under "tool.sky"'],
    ['', '[tool.sky]\nport = ', 'line 2'],
    ['--config ../pyproject.toml', 'port = 1', 'expected an object of settings under "tool.sky"'],
  ])('for %j with %j is an error', async (line, text, message) => {
    const config = within({ 'a/pyproject.toml': text });
    expect(await messagesOf(App, line, config)).toEqual([expect.stringContaining(message)]);
  });

  it('is named in help by its file', async () => {
    expect((await helpOf(App)).replace(/\s+/g, ' ')).toContain('looks for pyproject.toml, package.json');
  });
});

describe('stopAt', () => {
  it.each([
    [{ 'a/.git/HEAD': '' }, undefined],
    [{ 'a/.git': 'gitdir: x', 'a/sky.json': '{ "port": 1 }' }, 1],
    [{ 'a/b/.git': '', 'a/sky.json': '{ "port": 1 }', 'home.json': '{ "port": 2 }' }, 2],
    [{}, 9],
  ])('ends the search with the directory that has the entry, in %j', async (files, port) => {
    const Stopping = appWith({ find: ['sky.json', '~/home.json'], stopAt: '.git' });
    expect((await valuesOf(Stopping, '', within(files))).port).toBe(port);
  });

  it('is in the man page', async () => {
    expect(toManPage(await describeCli(appWith({ stopAt: '.git' })))).toContain('up to the first that has .git');
  });
});

it.each([{ find: [{ name: 'a' }] }, { find: [{ name: 'a', key: 'b.c' }] }, { stopAt: '' }])(
  'configFile() cannot be declared with %j',
  async (settings) => {
    await expect(parse(appWith(settings), '')).rejects.toThrow(DefinitionError);
    await expect(verify(appWith(settings))).rejects.toThrow('configFile() takes');
  },
);

it.each([
  [{ find: [PYPROJECT] }, { find: [{ ...PYPROJECT, key: ['sky'] }] }, [true]],
  [{ find: [PYPROJECT] }, { find: ['pyproject.toml'] }, [true]],
  [{ find: ['package.json'], key: 'sky' }, { find: [{ name: 'package.json', key: ['sky'] }] }, []],
  [{}, { stopAt: '.git' }, [true]],
  [{ stopAt: '.git' }, {}, [false]],
])('diffCli judges a change from %j to %j', async (before, after, verdicts) => {
  const [old, now] = await Promise.all([before, after].map((settings) => describeCli(appWith(settings))));
  expect(diffCli(old, now).map(({ breaking }) => breaking)).toEqual(verdicts);
});
