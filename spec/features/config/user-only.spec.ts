import { describe, expect, it } from '@jest/globals';
import { call, meta, option, positional, subcommands } from 'argclass';
import { describeCli, diffCli } from 'argclass/docs';
import { Mcp } from 'argclass/mcp';
import { join } from 'node:path';
import { lineOf } from '../../mcp/client.js';
import { folderWith } from '../../support/processes.js';
import { commandWith, messagesOf, parse, run, valuesOf } from '../../support/programs.js';

const HOST = '{ "host": "h" }';
const appWith = (config, more) => commandWith({ config, host: option.string().env('HOST').userOnly(), ...more });
function within(files, env) {
  const top = folderWith({ 'work/.keep': '', ...files });
  return { cwd: join(top, 'work'), env: { HOME: top, XDG_CONFIG_DIRS: join(top, 'etc'), ...env } };
}

describe('an argument for the user only', () => {
  it.each([
    ['the line', option.configFile(), '--host h', {}],
    ['a variable', option.configFile(), '', {}, { HOST: 'h' }],
    ['a named file', option.configFile({ find: ['a.json'] }), '--config a.json', { 'work/a.json': HOST }],
    ['a file that a variable names', option.configFile().env('F'), '', { 'work/a.json': HOST }, { F: 'a.json' }],
    ['the user’s layer', option.configFile({ user: 'a.json' }), '', { '.config/a.json': HOST }],
    ['the system’s layer', option.configFile({ user: 'a.json' }), '', { 'etc/a.json': HOST }],
    ['a default at home', option.configFile().default('~/a.json'), '', { 'a.json': HOST }],
    ['a found file at home', option.configFile({ find: ['a.json', '~/a.json'] }), '', { 'a.json': HOST }],
    ['a found layer', option.configFile({ find: ['.config/a.json'], user: 'a.json' }), '', { '.config/a.json': HOST }],
  ])('is given by %s', async (_, config, line, files, env = {}) => {
    expect((await valuesOf(appWith(config), line, within(files, env))).host).toBe('h');
  });

  it.each([
    ['a found file', option.configFile({ find: ['a.json', '~/a.json'], unknownKeys: 'ignore' }), HOST, 'host'],
    ['a default file', option.configFile().default('a.json'), HOST, 'host'],
    ['a file that initial names', option.configFile(), HOST, 'host', { config: 'a.json' }],
    ['a profile', option.configFile({ find: ['a.json'] }), `{ "profiles": { "p": ${HOST} } }`, 'profiles.p.host'],
    ['a subcommand’s object', option.configFile({ find: ['a.json'] }), '{ "sub": { "words": "a" } }', 'sub.words'],
  ])('is an error in %s, even where the line gives it', async (_, config, text, key, initial = {}) => {
    const Sub = commandWith({ words: positional.rest().userOnly() });
    const App = appWith(config, { profile: option.profile(), command: subcommands({ Sub }) });
    expect(await messagesOf(App, '--host mine', { ...within({ 'work/a.json': text }), initial })).toEqual([
      expect.stringMatching(new RegExp(`^"${key}" in .*a.json cannot be set by a project's config file$`)),
    ]);
  });

  it('says where it belongs', async () => {
    const config = within({ 'work/a.json': HOST });
    const { errors } = await parse(appWith(option.configFile({ find: ['a.json'], user: 'app/a.json' })), '', config);
    expect(errors[0].hint).toContain(`on the command line, or in HOST, or in ${config.env.HOME}/.config/app/a.json.`);
  });

  it('is neither offered to an agent nor taken from one', async () => {
    const Tool = commandWith({ meta: meta({ tool: true }), yes: option.flag().userOnly(), name: option.string() });
    const App = appWith(option.configFile(), { command: subcommands({ Tool, Mcp }) });
    const answerTo = async (...request) =>
      JSON.parse((await run(App, 'mcp', { stdin: lineOf(1, ...request) })).stdout).result;
    expect(Object.keys((await answerTo('tools/list', {})).tools[0].inputSchema.properties)).toEqual(['name']);
    for (const input of [{ yes: true }, { host: 'h' }])
      expect((await answerTo('tools/call', { name: 'tool', arguments: input })).isError).toBe(true);
  });

  it('is a break when it is added, and none when it is dropped', async () => {
    const [open, closed] = await Promise.all(
      [option.string(), option.string().userOnly()].map((host) => describeCli(commandWith({ host }))),
    );
    expect([diffCli(open, closed), diffCli(closed, open)]).toMatchObject([[{ breaking: true }], [{ breaking: false }]]);
  });
});

describe.each([
  ['the parent', true],
  ['the subcommand', false],
])('a shared option that only %s declares for the user only', (_, isParents) => {
  const Base = commandWith({ host: option.string().default('safe') });
  const guarded = { host: Base.host.userOnly() };
  class Sub extends commandWith({ meta: meta({ tool: true }), ...(!isParents && guarded) }, Base) {
    run({ host }) {
      console.log(host);
    }
  }
  class Other extends commandWith({ meta: meta({ tool: true }) }, Base) {
    run() {
      return call(this, Sub, {});
    }
  }
  const config = option.configFile({ find: ['a.json'], user: 'a.json' });
  const App = commandWith({ config, ...(isParents && guarded), command: subcommands({ Sub, Other, Mcp }) }, Base);
  const callTool = async (name) =>
    JSON.parse((await run(App, 'mcp', { stdin: lineOf(1, 'tools/call', { name, arguments: { host: 'h' } }) })).stdout)
      .result;

  it.each([HOST, `{ "sub": ${HOST} }`])('is an error in a project’s %s, and is read from the user’s', async (text) => {
    expect(await messagesOf(App, 'sub', within({ 'work/a.json': text }))).toEqual([expect.stringMatching(/project/)]);
    expect((await run(App, 'sub', within({ '.config/a.json': text }))).stdout).toBe('h\n');
  });

  it('is refused in a tool call', async () => {
    expect((await callTool('sub')).isError).toBe(true);
  });

  it('holds for a sibling only where the parent declares it', async () => {
    expect((await parse(App, 'sub', within({ 'work/a.json': `{ "other": ${HOST} }` }))).ok).toBe(!isParents);
  });

  it('does not reach the subcommand through a sibling’s call()', async () => {
    const { stdout, stderr, exitCode } = await run(App, 'other', within({ 'work/a.json': HOST }));
    expect([stdout, stderr, exitCode]).toEqual(['', expect.stringMatching(/a\.json.*project's config file/), 1]);
    expect((await callTool('other')).isError).toBe(true);
    expect((await run(App, 'other', within({ '.config/a.json': HOST }))).stdout).toBe('h\n');
    expect((await run(App, 'other --host h', within())).stdout).toBe('h\n');
  });
});
