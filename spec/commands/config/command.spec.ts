import { chmodSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { Command, completeArgs, Default, execute, lazy, option, subcommands } from 'argclass';
import { Completion } from 'argclass/completion';
import { ConfigCommand } from 'argclass/config';
import { invoke } from 'argclass/testing';
import { directory, duration, json } from 'argclass/kinds';
import { toml } from 'argclass/toml';
import { personWho } from '../../support/person.js';
import { commandWith } from '../../support/programs.js';
import { programWith, SKY } from '../../support/settings.js';

const SECRET = 'sk-9f8e7d6c5b4a';
const skyWith = (data, more) => programWith(SKY, { text: data && JSON.stringify(data), ...more });
const done = { exitCode: 0, stdout: '', stderr: '' };

describe('config set', () => {
  it.each([
    ['host h', { host: 'h' }],
    ['dry-run yes', { 'dry-run': true }],
    ['tags a b,c', { tags: ['a', 'b,c'] }],
    ['deploy.replicas 3', { deploy: { replicas: 3 } }],
    ['db.port -5', { db: { port: -5 } }],
    ['host h --profile work', { profiles: { work: { host: 'h' } } }],
    ['profiles.work.deploy.env prod', { profiles: { work: { deploy: { env: 'prod' } } } }],
  ])('stores %s, without the values that the parents require', async (line, data) => {
    const { sky, stored } = skyWith();
    expect(await sky(`config set ${line}`)).toMatchObject(done);
    expect(JSON.parse(stored())).toEqual(data);
  });

  it.each([
    [option.counter(), ['3'], 3],
    [option.flag(), ['false'], false],
    [option.number(), ['1.50'], '1.50'],
    [option.bigint(), ['12345678901234567890'], '12345678901234567890'],
    [option.integer().keyValue(), ['a=1', '__proto__=2'], JSON.parse('{"a":1,"__proto__":2}')],
    [option.string().lists(), ['["a","b"]', '["c"]'], [['a', 'b'], ['c']]],
    [option.custom(duration()), ['90s'], '90s'],
    [option.custom(json()), ['{"a":[1,null]}'], { a: [1, null] }],
    [option.custom((word) => word.length), ['abc'], 'abc'],
    [option.color(), ['never'], 'never'],
  ])('stores a value of kind %# so that get gives its words back', async (value, words, data) => {
    const { sky, stored } = programWith({ value });
    expect(await sky(['config', 'set', 'value', ...words])).toMatchObject(done);
    expect(JSON.parse(stored())).toEqual({ value: data });
    expect((await sky('config get value')).stdout).toBe(`${words.join('\n')}\n`);
  });

  it.each([
    ['hots h', 'Error: Unknown key "hots"', 'Did you mean "host"?'],
    ['deploy.replicsa 3', 'Unknown key "deploy.replicsa"', 'Did you mean "deploy.replicas"?'],
    ['port 1', 'Unknown key "port"', 'Did you mean "db.port"?'],
    ['deploy.env prd', 'Invalid value "prd" for --env: expected staging or prod', 'Did you mean "prod"?'],
    ['deploy.replicas many', 'Invalid value "many" for --replicas', ''],
    ['host a b', 'Invalid value "b" for --host: expected a single value', ''],
    ['host', 'Missing the value for "host"', ''],
    ['yes true', 'can be given only on the command line', ''],
    ['profiles.work.profile work', 'Unknown key', ''],
    ['config x.json', 'Unknown key "config"', ''],
    ['profile wrk', 'no config file has this profile', 'Did you mean "work"?'],
  ])('refuses %s, and changes nothing', async (line, message, hint) => {
    const { sky, stored } = skyWith({ profiles: { work: {} } });
    const { exitCode, stderr } = await sky(`config set ${line}`);
    expect([exitCode, stored()]).toEqual([1, '{"profiles":{"work":{}}}']);
    expect(stderr).toContain(message);
    expect(stderr).toContain(hint);
  });

  it.each([option.counter(), option.custom(json())])('refuses a second word for a single value %#', async (value) => {
    expect((await programWith({ value }).sky('config set value 1 2')).stderr).toContain(
      'Invalid value "2" for --value',
    );
  });

  it('refuses a value that a file would not give back', async () => {
    const { sky, stored } = programWith({ value: option.custom(json()) });
    expect((await sky('config set value null')).stderr).toContain('a config file would not give it back');
    expect(stored()).toBeUndefined();
  });

  it('stores a resolved path as an absolute one', async () => {
    const { sky, stored, cwd } = programWith({ out: option.custom(directory({ resolve: true })) });
    await sky('config set out dist');
    expect(JSON.parse(stored())).toEqual({ out: join(cwd, 'dist') });
  });

  it.each([
    ['dry-run false', { dryRun: true }, { dryRun: false }],
    ['dry-run false', { dryRun: true, 'dry-run': true }, { dryRun: false }],
    ['db.host b', { db: { host: 'a' } }, { db: { host: 'b' } }],
    ['csv true', { tsv: true }, { csv: true }],
    ['csv false', { tsv: true }, { tsv: true, csv: false }],
    ['limit 2', {}, { limit: 2 }],
  ])('puts %s into %j under the spelling that the file has', async (line, before, after) => {
    const fields = {
      dryRun: option.flag(),
      dbHost: option.string().long('db.host'),
      format: option.switches({ csv: 'csv', tsv: 'tsv' }),
      commands: { show: Default(lazy(async () => commandWith({ limit: option.integer() }))) },
    };
    const { sky, stored } = programWith(fields, { text: JSON.stringify(before) });
    expect(await sky(`config set ${line}`)).toMatchObject(done);
    expect(JSON.parse(stored())).toEqual(after);
  });

  it('does not replace another value to make room', async () => {
    const { sky, stored } = skyWith({ deploy: 'soon' });
    expect((await sky('config set deploy.replicas 2')).stderr).toContain('"deploy" holds something else');
    expect(stored()).toBe('{"deploy":"soon"}');
  });

  it('says so if a higher source hides the value', async () => {
    const { sky, cwd } = skyWith(undefined, { files: { 'work/sky.json': '{"dry-run":true}' } });
    expect((await sky('config set dry-run false')).stderr).toContain(join(cwd, 'sky.json'));
    expect(await sky('config set host h', { env: { SKY_HOST: 'x' } })).toMatchObject({
      exitCode: 0,
      stderr: 'Warning: "host" is stored, but the value from $SKY_HOST wins\n',
    });
  });

  it('writes to the name in "user" that exists', async () => {
    const { sky, stored, path } = programWith(SKY, {
      name: 'b.yaml',
      text: '',
      settings: { user: ['sky/a.json', 'sky/b.yaml'] },
    });
    await sky('config set host h');
    expect([stored(), (await sky('config path')).stdout]).toEqual(['host: h\n', `${path}\n`]);
  });

  it.each([
    ['config.toml', { formats: [toml] }],
    ['config.js', {}],
    ['config.json', { parse: JSON.parse }],
  ])('refuses %s with %j, and names the file', async (name, settings) => {
    const { sky, stored, path } = programWith(SKY, { name, settings });
    expect((await sky('config set host h')).stderr).toContain(`Cannot change "${path}": only JSON and YAML`);
    expect(stored()).toBeUndefined();
  });

  it('says that there is no home directory', async () => {
    expect((await skyWith().sky('config set host h', { env: { XDG_CONFIG_HOME: '' } })).stderr).toContain('HOME');
  });
});

describe('a secret', () => {
  it('is asked for, unseen, if it is left out', async () => {
    const { App, cwd, env, stored } = skyWith();
    const person = personWho(`${SECRET}\r`);
    await execute(App, ['config', 'set', 'token'], { cwd, env, ...person });
    expect(JSON.parse(stored())).toEqual({ token: SECRET });
    expect(person.stderr.text).not.toContain(SECRET);
  });

  it('is read from stdin if it is left out', async () => {
    const { sky, stored } = skyWith();
    expect(await sky('config set token', { stdin: `${SECRET}\n` })).toMatchObject(done);
    expect(JSON.parse(stored())).toEqual({ token: SECRET });
    expect((await sky('config set token', { stdin: '' })).stderr).toContain('Missing the value for "token"');
  });

  it('makes the file private, as a new file is', async () => {
    const { sky, path } = skyWith();
    const modeAfter = async (line) => (await sky(line), statSync(path).mode & 0o777);
    expect(await modeAfter('config set host a')).toBe(0o600);
    chmodSync(path, 0o644);
    expect(await modeAfter('config set host b')).toBe(0o644);
    expect(await modeAfter(`config set db.password ${SECRET}`)).toBe(0o600);
  });

  it('needs --reveal', async () => {
    const { sky } = skyWith({ token: SECRET });
    expect(await sky('config get token')).toMatchObject({ exitCode: 1, stdout: '' });
    expect((await sky('config get token --reveal')).stdout).toBe(`${SECRET}\n`);
  });

  it.each([
    `set tokn ${SECRET}`,
    `set token=${SECRET}`,
    `set token ${SECRET} --typo`,
    `set token ${SECRET} more`,
    `set token more ${SECRET}`,
    `set pin ${SECRET}`,
    'list',
    'list --json',
    'get host',
  ])('is not shown by config %s', async (line) => {
    const data = {
      token: SECRET,
      tokn: SECRET,
      host: { a: SECRET },
      db: { password: SECRET },
      broken: { key: SECRET },
    };
    const commands = { ...SKY.commands, broken: lazy(() => Promise.reject(new Error('gone'))) };
    const text = JSON.stringify({ ...data, profiles: { work: data } });
    const { stdout, stderr } = await programWith({ ...SKY, pin: option.integer().secret(), commands }, { text }).sky(
      `config ${line}`,
    );
    expect(stdout + stderr).toMatch(/\w/);
    expect(stdout + stderr).not.toContain(SECRET);
  });

  it('is masked if only a subcommand declares the shared option secret', async () => {
    class Base extends Command {
      static key = option.string();
    }
    const Push = commandWith({ key: Base.key.secret() }, Base);
    const { App, cwd, env } = programWith({ commands: { Push } }, { text: `{"key":"${SECRET}"}` });
    Object.setPrototypeOf(App, Base);
    Object.setPrototypeOf(App.prototype, Base.prototype);
    expect((await invoke(App, ['config', 'list'], { cwd, env })).stdout).toMatch(/^key +\*\*\* /);
  });
});

it("leaves the words of the program's other errors readable", async () => {
  const { sky } = programWith({ commands: { deploy: commandWith({}) } });
  expect((await sky('frobnicate')).stderr).toContain('Unknown command "frobnicate"');
  expect((await sky('deploy --typo abc')).stderr).toContain('sky deploy --typo abc');
  for (const line of ['confg set token', 'config st token'])
    for (const program of [sky, skyWith().sky])
      expect((await program(`${line} ${SECRET}`)).stderr).not.toContain(SECRET);
});

describe('config get', () => {
  it.each([
    ['host', 'api.example.com\n'],
    ['host --profile work', 'w\n'],
    ['profiles.work.host', 'w\n'],
    ['deploy.replicas', '5\n'],
    ['dry-run', 'false\n'],
  ])('gives the value in effect for %s', async (line, stdout) => {
    const files = { 'work/sky.json': '{"deploy":{"replicas":5}}' };
    const { sky } = skyWith({ deploy: { replicas: 2 }, profiles: { work: { host: 'w' } } }, { files });
    expect(await sky(`config get ${line}`)).toMatchObject({ ...done, stdout });
  });

  it.each(['deploy.env', 'tags', 'host --profile typo'])('fails for %s', async (line) => {
    expect(await skyWith().sky(`config get ${line}`)).toMatchObject({ exitCode: 1, stdout: '' });
  });

  it('reads the file that the line names, and makes its paths absolute', async () => {
    const files = { 'other/a.json': '{"out":"dist"}' };
    const { sky, folder } = programWith({ out: option.custom(directory({ resolve: true })) }, { files });
    expect((await sky('--config ../other/a.json config get out')).stdout).toBe(`${join(folder, 'other/dist')}\n`);
  });

  it('gives the value with its source as JSON', async () => {
    const { sky, path } = skyWith({ deploy: { replicas: 2 } });
    const source = { kind: 'config', file: path, key: 'deploy.replicas' };
    expect(JSON.parse((await sky('config get deploy.replicas --json')).stdout)).toEqual({
      key: source.key,
      value: 2,
      source,
    });
  });

  it('escapes control characters on a terminal', async () => {
    const { App, cwd, env } = skyWith({ host: 'a\x1b[2Jb' });
    let text = '';
    await execute(App, ['config', 'get', 'host'], {
      cwd,
      env,
      stdout: { isTTY: true, write: (part) => (text += part) },
    });
    expect(text).toBe('a\\u001b[2Jb\n');
  });
});

describe('config list', () => {
  const data = {
    tags: ['a', 'b c'],
    token: SECRET,
    profile: 'work',
    profiles: { work: { db: { port: 1 } }, old: { host: 'o' } },
  };

  it('has each key with its value and source, and those that no run would get last', async () => {
    const { sky, path } = skyWith(data);
    const { stdout, stderr } = await sky('config list', { env: { SKY_HOST: 'h' } });
    expect(stderr).toBe('');
    expect(stdout.replaceAll(path, 'FILE').split('\n')).toEqual([
      'db.port            1        FILE, profile work',
      'host               h        $SKY_HOST',
      'profile            work     FILE',
      "tags               a 'b c'  FILE",
      'profiles.old.host  o        FILE, profile old (not in effect)',
      'token              ***      FILE (not in effect)',
      '',
    ]);
  });

  it('aligns wide characters', async () => {
    const { stdout } = await skyWith({ host: '東京', tags: 'abcdefgh' }).sky('config list');
    expect(stdout).toMatch(/^host {2}東京 {6}\/.*\ntags {2}abcdefgh {2}\//);
  });

  it('is a list under the JSON flag', async () => {
    const { sky, path } = skyWith({ tags: ['a'] });
    const source = { kind: 'config', file: path, key: 'tags' };
    expect(JSON.parse((await sky('config list --json')).stdout)).toEqual([
      { key: 'tags', value: ['a'], source, inEffect: true },
    ]);
    expect(await skyWith().sky('config list')).toMatchObject(done);
  });
});

it.each([
  ['set hots h', 'unknown-config-key'],
  ['set deploy.env prd', 'invalid-value'],
  ['set host', 'missing-argument'],
  ['get deploy.env', 'no-value'],
])('gives config %s the code %s under the JSON flag', async (line, code) => {
  const { stderr } = await skyWith().sky(`config ${line} --json`);
  expect(JSON.parse(stderr.trim().split('\n').at(-1)).errors).toMatchObject([{ code }]);
});

describe('config unset', () => {
  const data = {
    host: 'h',
    dryRun: true,
    hots: 1,
    deploy: { replicas: 2, x: 1 },
    profiles: { 'a.b': {}, work: { host: 'w' } },
  };

  it.each([
    ['host', { host: undefined }],
    ['dry-run', { dryRun: undefined }],
    ['hots', { hots: undefined }],
    ['deploy.x', { deploy: { replicas: 2 } }],
    ['tags', {}],
    ['host --profile work', { profiles: { 'a.b': {}, work: {} } }],
    ['profiles.work.host', { profiles: { 'a.b': {}, work: {} } }],
    ['profiles.work', { profiles: { 'a.b': {} } }],
    ['profiles.a.b', { profiles: { work: { host: 'w' } } }],
  ])('removes %s', async (line, change) => {
    const { sky, stored } = skyWith(data);
    expect((await sky(`config unset ${line}`)).exitCode).toBe(0);
    expect(JSON.parse(stored())).toEqual({ ...data, ...change });
  });

  it.each(['tgas', 'profiles', 'profiles.typo', 'deploy'])('refuses %s', async (line) => {
    const { sky, stored } = skyWith(data);
    expect([(await sky(`config unset ${line}`)).exitCode, JSON.parse(stored())]).toEqual([1, data]);
  });

  it.each(['host --profile wrk', 'profiles.wrk.host'])('suggests a profile for %s', async (line) => {
    expect(await skyWith(data).sky(`config unset ${line}`)).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('Did you mean "work"?'),
    });
  });

  it('removes a key that has dots in place of objects', async () => {
    const { sky, stored } = skyWith({ 'deploy.replicas': 1, deploy: { replicas: 2 } });
    expect(await sky('config unset deploy.replicas')).toMatchObject(done);
    expect(JSON.parse(stored())).toEqual({ deploy: {} });
  });

  it('takes profiles.NAME.profile for a stray key of that profile, and not for the default profile', async () => {
    const { sky, stored } = skyWith({ profile: 'a', profiles: { a: { profile: 'a' } } });
    expect((await sky('config unset profiles.a.profile')).exitCode).toBe(0);
    expect((await sky('config unset profiles.a.profile')).exitCode).toBe(1);
    expect(JSON.parse(stored())).toEqual({ profile: 'a', profiles: { a: {} } });
  });

  it('makes no file', async () => {
    const { sky, stored } = skyWith();
    expect([(await sky('config unset host')).exitCode, stored()]).toEqual([0, undefined]);
  });

  it('warns if the default profile is gone', async () => {
    const { sky } = skyWith({ profile: 'work', profiles: { work: {} } });
    expect((await sky('config unset profiles.work')).stderr).toContain('no config file has this profile');
  });
});

describe('profiles', () => {
  it("get the values, and the default profile's own key goes to the top level", async () => {
    const { sky, stored } = skyWith({ profiles: { a: null, b: {} } });
    for (const line of ['set profile b', 'set profile a', 'set host h'])
      expect(await sky(`config ${line}`)).toMatchObject(done);
    expect(JSON.parse(stored())).toEqual({ profile: 'a', profiles: { a: { host: 'h' }, b: {} } });
  });

  it("are not written to if a project's file has chosen them", async () => {
    const { sky, stored } = skyWith({ profiles: { work: {} } }, { files: { 'work/sky.json': '{"profile":"work"}' } });
    expect((await sky('config set host h')).stderr).toContain("a project's file has chosen it");
    expect(stored()).toBe('{"profiles":{"work":{}}}');
    expect(await sky('config set host h --profile work')).toMatchObject(done);
  });

  it.each(['config.json', 'config.yaml'])('can be called __proto__ in %s', async (name) => {
    const { sky, stored } = programWith(SKY, { name });
    expect(await sky('--profile __proto__ config set host h')).toMatchObject(done);
    expect((await sky('--profile __proto__ config get host')).stdout).toBe('h\n');
    expect([{}.host, (await sky('config get host')).stdout]).toEqual([undefined, 'api.example.com\n']);
    await sky('config unset profiles.__proto__');
    expect(stored()).not.toContain('__proto__');
  });
});

describe('while a file has a wrong value', () => {
  it('get and list warn of it, and set mends it', async () => {
    const { sky } = skyWith({ token: SECRET, deploy: { replicas: 'many' } });
    expect((await sky('deploy')).exitCode).toBe(1);
    for (const line of ['config list', 'config get deploy.replicas']) {
      const { exitCode, stdout, stderr } = await sky(line);
      expect([exitCode, stdout, stderr]).toEqual([
        0,
        expect.stringContaining('many'),
        expect.stringMatching(/^Warning: Invalid value "many"/),
      ]);
    }
    expect(await sky('config set deploy.replicas 2')).toMatchObject(done);
    expect((await sky('deploy')).stdout).toBe('{"replicas":2}');
  });
});

describe('TAB', () => {
  it('offers a shared option once, and no key of a command that reads no file', async () => {
    const Base = commandWith({ host: option.string() });
    const login = commandWith({ host: Base.host.required(), user: option.string() }, Base);
    const file = option.configFile({ user: 'sky.json' });
    const App = commandWith({ file, command: subcommands({ login, Completion, config: ConfigCommand }) }, Base);
    const offered = await completeArgs(App, ['config', 'set', ''], { env: {} });
    expect(offered.map(({ value }) => value).filter((value) => value[0] !== '-')).toEqual(['host', 'login.user']);
  });

  const fields = {
    ...SKY,
    out: option.custom(directory()),
    app: option.string().complete((_, { args }) => [`${args.host}-app`]),
  };

  it.each([
    ['get|d', ['db.password', 'db.port', 'deploy.env', 'deploy.replicas', 'dry-run']],
    ['get|y', []],
    ['unset|profiles.', ['profiles.work']],
    ['get|profiles.work.h', ['profiles.work.host']],
    ['set deploy.env|p', ['prod']],
    ['set dry-run|t', ['true']],
    ['set profile|w', ['work']],
    ['set app|h', ['h-app']],
    ['set out|s', ['src/']],
    ['set nothing|x', []],
  ])('after config %s offers %j', async (line, values) => {
    const { App, cwd, env } = programWith(fields, {
      text: '{"host":"h","profiles":{"work":{}}}',
      files: { 'work/src/a': '' },
    });
    const offered = await completeArgs(App, ['config', ...line.split(/[ |]/)], { cwd, env });
    expect(offered.map(({ value }) => value)).toEqual(values);
  });
});
