import { describe, expect, it } from '@jest/globals';
import { Ajv } from 'ajv';
import { atLeastOne, call, Command, completeArgs, Default, DefinitionError, meta, option, subcommands } from 'argclass';
import { toArgv } from 'argclass/argv';
import { describeCli, diffCli, toJsonSchema } from 'argclass/docs';
import { Mcp } from 'argclass/mcp';
import { verify } from 'argclass/testing';
import { join } from 'node:path';
import { lineOf } from '../../mcp/client.js';
import { folderWith } from '../../support/processes.js';
import {
  codesOf,
  commandWith,
  helpOf,
  hintOf,
  messagesOf,
  parse,
  plain,
  run,
  valuesOf,
} from '../../support/programs.js';

class Show extends commandWith({ meta: meta({ tool: true }), replicas: option.integer() }) {
  run() {
    console.log(JSON.stringify([this.argsOf(App).host, this.sourceOf(App, 'host')]));
  }
}
const fields = {
  config: option.configFile({ find: ['app.json'], user: 'app.json' }),
  profile: option.profile().env('PROFILE').negatable(),
  host: option.string(),
  region: option.string(),
  token: option.string().secret(),
};
const App = commandWith({ ...fields, command: subcommands({ Show, Mcp }) });

function within(project, user, env) {
  const files = Object.entries({ 'work/app.json': project, 'user/app.json': user }).filter(([, data]) => data);
  const text = (data) => (typeof data === 'string' ? data : JSON.stringify(data));
  const top = folderWith({ 'work/.keep': '', ...Object.fromEntries(files.map(([name, data]) => [name, text(data)])) });
  return { cwd: join(top, 'work'), env: { XDG_CONFIG_HOME: join(top, 'user'), XDG_CONFIG_DIRS: top, ...env } };
}
const PROJECT = { host: 'project', region: 'project', profiles: { dev: { host: 'project dev' } } };
const USER = {
  token: 'plain token',
  profiles: { dev: { host: 'user dev', token: 'dev token' }, prod: { host: 'user prod', show: { replicas: 3 } } },
};

describe('a profile', () => {
  it.each([
    ['', {}, { profile: undefined, host: 'project', token: 'plain token' }],
    ['--profile dev', {}, { profile: 'dev', host: 'project dev', region: 'project', token: 'dev token' }],
    ['--profile prod show', {}, { host: 'user prod', token: undefined, command: { replicas: 3 } }],
    ['', { PROFILE: 'prod' }, { profile: 'prod', host: 'user prod' }],
    ['--profile dev --host line', { PROFILE: 'prod' }, { host: 'line', token: 'dev token' }],
  ])('ranks above all plain values, and takes no plain secret, for %j and %j', async (line, env, values) => {
    expect(plain(await valuesOf(App, line, within(PROJECT, USER, env)))).toMatchObject(values);
  });

  it.each([
    ['', 'plain token'],
    ['--profile dev', 'dev token'],
    ['--profile prod', 'none'],
  ])('gives a called command that makes a shared option secret, for %j, %s', async (line, token) => {
    const Base = commandWith({ token: option.string() });
    class Push extends commandWith({ token: Base.token.secret().default('none') }, Base) {
      run({ token }) {
        console.log(token);
      }
    }
    class Release extends Command {
      run() {
        return call(this, Push);
      }
    }
    const { config, profile, host } = fields;
    const Root = commandWith({ config, profile, host, command: subcommands({ Release, Show }) }, Base);
    expect((await run(Root, `release ${line}`, within(undefined, USER))).stdout).toBe(`${token}\n`);
  });

  it('that no file has is the only error, and not what it would have given', async () => {
    const Strict = commandWith({
      ...fields,
      host: fields.host.required(),
      command: subcommands({ Show }),
      either: (C) => atLeastOne(C.region, C.token),
    });
    expect(await codesOf(Strict, '--profile dve', within(undefined, USER))).toEqual(['invalid-value']);
    expect(await codesOf(Strict, '--profile prod', within(undefined, USER))).toEqual(['missing-one-of']);
  });

  it('is chosen by the line, then by a file, then by initial, then by its default', async () => {
    const Defaulting = commandWith({ ...fields, profile: fields.profile.default('main') });
    const profiles = { a: { host: 'a' }, b: { host: 'b' }, c: { host: 'c' }, main: { host: 'main' } };
    const hostOf = async (line, user, initial) =>
      (await valuesOf(Defaulting, line, { ...within({ host: 'plain', profiles }, user), initial })).host;
    expect(await hostOf('--profile a', { profile: 'b' }, { profile: 'c' })).toBe('a');
    expect(await hostOf('', { profile: 'b' }, { profile: 'c' })).toBe('b');
    expect(await hostOf('', {}, { profile: 'c' })).toBe('c');
    expect(await hostOf('', {})).toBe('main');
    expect(await hostOf('--no-profile', { profile: 'b' })).toBe('plain');
    expect(await valuesOf(Defaulting, '', within())).toMatchObject({ profile: 'main' });
  });

  it('may be empty, or have any name', async () => {
    const config = within('{ "profiles": { "__proto__": { "host": "h" }, "a.b": null } }');
    expect((await valuesOf(App, '--profile __proto__', config)).host).toBe('h');
    expect(await valuesOf(App, '--profile a.b', config)).toMatchObject({ profile: 'a.b', host: undefined });
    expect((await parse(App, '--profile constructor', config)).ok).toBe(false);
  });

  it('must exist, and a near name is suggested and offered', async () => {
    const config = within(PROJECT, USER);
    expect(await messagesOf(App, '--profile prd', config)).toEqual([
      'Invalid value "prd" for --profile: no config file has this profile (found: "dev", "prod")',
    ]);
    expect(await hintOf(App, '', within(PROJECT, { ...USER, profile: 'prd' }))).toBe('Did you mean "prod"?');
    expect(await completeArgs(App, ['--profile', ''], config)).toEqual([{ value: 'dev' }, { value: 'prod' }]);
    expect(await completeArgs(App, ['show', '--profile=p'], config)).toEqual([{ value: '--profile=prod' }]);
  });

  it('is not blamed where a file cannot be read', async () => {
    expect(await messagesOf(App, '--profile dev', within(undefined, '{'))).toEqual([expect.stringMatching(/^Cannot/)]);
  });

  it.each([
    [{}, true],
    [{ profile: 'a', profiles: { a: { show: { replicas: 1 } }, b: null } }, true],
    [{ profiles: null }, true],
    [{ profiles: [] }, /^Invalid value for "profiles" in .*: expected an object$/],
    [{ profiles: { a: 1 } }, /^Invalid value for "profiles.a" in .*: expected an object$/],
    [{ profiles: { a: { hots: 1 } } }, /^Unknown key "profiles.a.hots"/],
    [{ profiles: { a: { profiles: {} } } }, /^Unknown key "profiles.a.profiles"/],
    [{ profiles: { a: { profile: 'a' } } }, /a profile cannot choose another$/],
    [{ show: { profiles: {} } }, /^Unknown key "show.profiles"/],
  ])('in %j is judged alike by the reader and the schema', async (data, verdict) => {
    const fits = new Ajv({ strict: true }).compile(toJsonSchema(await describeCli(App)));
    expect(fits(data)).toBe(verdict === true);
    const messages = await messagesOf(App, '', within(data));
    expect(messages).toEqual(verdict === true ? undefined : [expect.stringMatching(verdict)]);
  });

  it('is named by sourceOf', async () => {
    const config = within(PROJECT);
    expect(JSON.parse((await run(App, '--profile dev show', config)).stdout)[1]).toEqual({
      kind: 'config',
      file: join(config.cwd, 'app.json'),
      key: 'profiles.dev.host',
      profile: 'dev',
    });
  });

  it.each(['dev token', 'plain token', 'other token'])('keeps %j out of an error', async (region) => {
    const Checked = commandWith({ ...fields, region: option.integer() });
    const user = { ...USER, region, profiles: { ...USER.profiles, other: { token: 'other token' } } };
    const { stderr } = await run(Checked, '--profile dev', within(undefined, user));
    expect([stderr.includes('for --region'), stderr.includes(region)]).toEqual([true, false]);
  });

  it('is the server’s to choose, and no tool call’s', async () => {
    const call = async (input) => {
      const stdin = lineOf(1, 'tools/call', { name: 'show', arguments: input });
      return (await run(App, '--profile prod mcp', { ...within(PROJECT, USER), stdin })).stdout;
    };
    expect(await call({})).toContain('user prod');
    expect(await call({ profile: 'dev' })).toContain('"isError":true');
  });

  it('is in help, in toArgv and in diffCli', async () => {
    expect(await helpOf(App)).toMatch(/profile <profile>, --no-profile\s+Use this profile of the config files/);
    expect(await toArgv(App, { profile: 'dev' })).toEqual(['--profile=dev']);
    const [before, after] = await Promise.all(
      [fields, { ...fields, profile: option.string().env('PROFILE').negatable() }].map((all) =>
        describeCli(commandWith(all)),
      ),
    );
    expect(diffCli(before, after)).toContainEqual({ breaking: true, message: expect.stringContaining('its kind') });
  });

  it.each([
    [{ ...fields, profiles: option.string() }, 'reserves the key "profiles"'],
    [{ ...fields, dir: option.string().long('profiles.dir') }, 'reserves the key "profiles"'],
    [{ ...fields, command: subcommands({ Profiles: commandWith({}) }) }, 'reserves the key "profiles"'],
    [{ ...fields, command: subcommands({ A: Default(commandWith({ profiles: option.flag() })) }) }, 'reserves'],
    [{ ...fields, second: option.profile() }, 'only once'],
    [{ profile: option.profile() }, 'needs a configFile()'],
  ])('%# cannot be declared so', async (all, text) => {
    await expect(run(commandWith(all), '', within())).rejects.toThrow(DefinitionError);
    await expect(verify(commandWith(all))).rejects.toThrow(text);
  });

  it.each([false, true])('may come from a base that the subcommands share (derived: %j)', async (isDerived) => {
    const Base = commandWith({ profile: option.profile(), host: option.string() });
    const Sub = commandWith(isDerived ? { profile: Base.profile.describe('Which') } : {}, Base);
    const Shared = commandWith({ config: fields.config, command: subcommands({ Sub }) }, Base);
    await verify(Shared);
    const values = await valuesOf(Shared, 'sub --profile a', within({ host: 'h', profiles: { a: { host: 'a' } } }));
    expect(plain(values)).toMatchObject({ host: 'a', command: { profile: 'a', host: 'a' } });
  });

  it('reserves no key in a program without the option', async () => {
    const Plain = commandWith({ config: fields.config, profiles: option.string() });
    expect((await valuesOf(Plain, '', within({ profiles: 'a' }))).profiles).toBe('a');
  });
});
