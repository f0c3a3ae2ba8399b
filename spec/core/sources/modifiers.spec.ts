import { describe, expect, it } from '@jest/globals';
import { Default, lazy, option, positional, subcommands } from 'argclass';
import { json } from 'argclass/kinds';
import { folderWith } from '../../support/processes.js';
import { commandWith, messagesOf, plain, run, valuesOf } from '../../support/programs.js';

const config = option.configFile().default('app.json');
const withFile = (data) => ({ cwd: folderWith({ 'app.json': JSON.stringify(data) }) });

describe('every source', () => {
  it.each([
    [option.integer().default(1).negatable(), 'false', false, false],
    [option.string().list().negatable(), 'false', false, false],
    [option.string().default('a').negatable(null), 'false', false, null],
    [option.integer().forceNoValue(9).negatable(0), 'off', false, 0],
    [option.string().allowNoValue(true), 'true', true, true],
    [option.choice(['a']).allowNoValue(true), 'true', true, true],
    [option.string().allowNoValue(true), 'false', 'false', 'false'],
    [option.choice([true, false]).allowNoValue(true).default(true), 'false', false, false],
    [option.string().list().split(':'), 'a,b:c', ['a,b', 'c'], ['a,b', 'c']],
    [option.string().list().split(false), 'a,b', 'a,b', ['a,b']],
    [option.choice(['Fast']).ignoreCase(), 'FAST', 'fast', 'Fast'],
    [option.switches({ json: 'j', yaml: 'y' }), 'yaml', 'yaml', 'y'],
    [option.counter(), '2', 2, 2],
    [option.color(), 'always', true, true],
    [option.custom(json()), '{"a":[1,null]}', { a: [1, null] }, { a: [1, null] }],
    [option.custom(json()).list().split(false), '[1]', [[1]], [[1]]],
  ])('%# gives the same value', async (theOne, text, data, value) => {
    const App = commandWith({ config, theOne });
    const sources = [
      { envPrefix: 'APP', env: { APP_THE_ONE: text } },
      withFile({ theOne: data }),
      { initial: { theOne: value } },
    ];
    for (const source of sources) expect((await valuesOf(App, '', source)).theOne).toEqual(value);
  });

  it('can name the config file, and fill the words after the end', async () => {
    const App = commandWith({ file: option.configFile(), rest: positional.afterEnd() });
    const settings = { ...withFile({ rest: ['-x'] }), envPrefix: 'APP', env: { APP_FILE: 'app.json' } };
    expect((await valuesOf(App, '', settings)).rest).toEqual(['-x']);
    expect((await valuesOf(App, '', { initial: { rest: ['-y'] } })).rest).toEqual(['-y']);
  });
});

describe('the keys of a config file', () => {
  const Serve = commandWith({ port: option.integer(), host: option.string() });
  const fields = {
    userIDs: option.integer().alias('uid'),
    jobs: option.integer().allowNoValue(4),
    format: option.switches({ json: 'j', plainText: 'p' }),
    host: option.string(),
    command: subcommands({ Serve: Default(Serve), other: commandWith({}) }),
  };
  const App = commandWith({ config, ...fields });

  it.each([
    [{ uid: 1, $schema: 'a' }, { userIDs: 1 }],
    [{ 'user-i-ds': 1 }, { userIDs: 1 }],
    [{ json: false, 'plain-text': true }, { format: 'p' }],
    [
      { port: 1, host: 'a' },
      { host: 'a', command: { port: 1, host: undefined } },
    ],
    [{ serve: { port: 2 }, port: 1 }, { command: { port: 2 } }],
  ])('may be %j', async (data, values) => {
    expect(plain(await valuesOf(App, '', withFile(data)))).toMatchObject(values);
  });

  it('follow nameStyle', async () => {
    const settings = { ...withFile({ plainText: true, Serve: { port: 1 } }), nameStyle: 'verbatim' };
    expect(plain(await valuesOf(App, '', settings))).toMatchObject({ format: 'p', command: { port: 1 } });
  });

  it.each([
    [{ jobs: 'false' }, 'Invalid value "false" for --jobs (from "jobs" in app.json): expected an integer'],
    [{ json: true, plainText: true }, '"plainText" in app.json repeats "json"'],
    [{ json: 'x' }, expect.stringContaining('"json" in app.json: expected true or false')],
  ])('may not be %j', async (data, message) => {
    expect(await messagesOf(App, '', withFile(data))).toEqual([message]);
  });

  it('of a lazy Default are checked when it is chosen', async () => {
    const command = subcommands({ serve: Default(lazy(async () => Serve)), other: commandWith({}) });
    const Lazy = commandWith({ config, command });
    expect(await messagesOf(Lazy, 'other', withFile({ port: 1 }))).toBeUndefined();
    expect(await messagesOf(Lazy, '', withFile({ port: 1, nope: 1 }))).toEqual(['Unknown key "nope" in app.json']);
  });

  it('that are unknown may be warned of, or ignored', async () => {
    const appWith = (unknownKeys) =>
      commandWith({ config: option.configFile({ unknownKeys }).default('app.json'), ...fields });
    expect(await run(appWith('warn'), '', withFile({ prot: 1 }))).toMatchObject({
      exitCode: 0,
      stderr: 'Warning: Unknown key "prot" in app.json. Did you mean "port"?\n',
    });
    const many = withFile(Object.fromEntries(Array.from({ length: 25 }, (_, at) => [`key${at}`, 1])));
    expect((await run(appWith('warn'), '', many)).stderr).toMatch(
      /^(.*\n){20}Warning: app.json has 5 more unknown keys\n$/,
    );
    expect(await run(appWith('ignore'), '', many)).toMatchObject({ exitCode: 0, stderr: '' });
  });

  it('may stand among long runs of blanks, which a text keeps', async () => {
    const blanks = ' '.repeat(2000);
    const cwd = folderWith({ 'app.json': `${blanks}{ /*${blanks}*/ "host":${blanks}"${blanks}" }${blanks}` });
    expect((await valuesOf(App, '', { cwd })).host).toBe(blanks);
  });
});
