import { statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { call, Command, lazy, meta, option } from 'argclass';
import { saveConfig } from 'argclass/config';
import { date, directory, duration, json, url } from 'argclass/kinds';
import { commandWith, valuesOf } from '../../support/programs.js';
import { programWith, SKY } from '../../support/settings.js';

/** Runs a command that saves these values, for the root unless `type` is given. */
async function saving(fields, values, { line = '', type, ...file } = {}) {
  class Save extends Command {
    async run() {
      this.stdout.write(await saveConfig(this, type ?? program.App, values));
    }
  }
  class Outer extends Command {
    run() {
      return call(this, Save);
    }
  }
  const program = programWith({ ...fields, commands: { ...fields.commands, Outer } }, file);
  return { ...program, ...(await program.sky(`outer ${line}`)) };
}

const fields = { ...SKY, token: option.string().secret() };

describe('saveConfig', () => {
  it.each([
    ['wrk', { token: undefined }, 1],
    ['work', { token: undefined }, 0],
    ['new', { token: undefined, host: 'h' }, 0],
  ])('needs the profile to exist only if it stores nothing: %s, %j', async (profile, values, exitCode) => {
    class Logout extends Command {
      static meta = meta({ liftsRequirements: true });
      async run() {
        await saveConfig(this, App, values);
      }
    }
    const { App, sky } = programWith({ ...SKY, commands: { Logout } }, { text: '{"profiles":{"work":{"token":"t"}}}' });
    const stderr = exitCode ? expect.stringContaining('Did you mean "work"?') : '';
    expect(await sky(`logout --profile ${profile}`)).toMatchObject({ exitCode, stderr });
  });

  it('stores values, removes those that are undefined, and gives the path', async () => {
    const { stdout, path, stored } = await saving(
      fields,
      { token: 't', dryRun: true, tags: undefined },
      { text: '{ "tags": ["a"], "host": "h" }' },
    );
    expect([stdout, stored()]).toEqual([path, '{ "host": "h", "token": "t", "dry-run": true }']);
    expect(statSync(path).mode & 0o777).toBe(0o600);
  });

  it.each([
    [option.custom(duration()), 90_000, '1m30s'],
    [option.custom(date()), new Date('2024-01-02T03:04:05Z'), expect.stringContaining('2024-01-02T')],
    [option.custom(url()), new URL('https://example.com/a'), 'https://example.com/a'],
    [option.custom(json()), { a: [1] }, { a: [1] }],
    [option.switches({ csv: 1, tsv: 2 }), 2, 'tsv'],
    [option.integer().list(), [], []],
    [option.integer().keyValue(), new Map([['a', 1]]), { a: 1 }],
  ])('spells a value of kind %# as the reader takes it', async (descriptor, value, data) => {
    const { stderr, stored, App, cwd, env } = await saving({ value: descriptor }, { value });
    expect([stderr, JSON.parse(stored())]).toEqual(['', { value: data }]);
    expect((await valuesOf(App, [], { cwd, env })).value).toEqual(value);
  });

  it('stores a resolved path as an absolute one', async () => {
    const { stored, cwd } = await saving({ out: option.custom(directory({ resolve: true })) }, { out: 'dist' });
    expect(JSON.parse(stored())).toEqual({ out: join(cwd, 'dist') });
  });

  it.each([
    [option.custom((word) => word.length), 12345, 'would not give it back'],
    [option.custom(() => ({})), { a: 1 }, 'would not give it back'],
    [option.string(), 5, 'would not give it back'],
    [option.integer(), 1.5, 'Invalid value "1.5" for --value'],
    [option.flag().commandLineOnly(), true, 'only on the command line'],
    [option.configFile(), 'a.json', 'no key of a config file sets "value"'],
  ])('stores nothing if it must refuse a value of kind %#', async (descriptor, value, message) => {
    const { exitCode, stderr, stored } = await saving(
      { host: option.string(), value: descriptor },
      { host: 'h', value },
    );
    expect([exitCode, stored(), stderr]).toEqual([1, undefined, expect.stringContaining(message)]);
  });

  it("stores a lazy command's values under its name", async () => {
    const type = commandWith({ port: option.integer() });
    const { stored } = await saving({ commands: { db: lazy(async () => type) } }, { port: 1 }, { type });
    expect(JSON.parse(stored())).toEqual({ db: { port: 1 } });
  });

  it('writes to the chosen profile, or to the one among the values', async () => {
    const text = '{"profiles":{"a":{}}}';
    const chosen = await saving(fields, { host: 'h' }, { text, line: '--profile a' });
    expect(JSON.parse(chosen.stored())).toEqual({ profiles: { a: { host: 'h' } } });
    const given = await saving(fields, { host: 'h', profile: 'b' }, { text });
    expect(JSON.parse(given.stored())).toEqual({ profile: 'b', profiles: { a: {}, b: { host: 'h' } } });
  });

  it('lets a login make its profile, and gives a later run the token', async () => {
    class Login extends Command {
      static meta = meta({ liftsRequirements: true });
      async run() {
        await saveConfig(this, App, { host: this.argsOf(App).host, token: 't' });
      }
    }
    const { App, sky, cwd, env } = programWith({ ...SKY, commands: { Login } });
    expect(await sky('login --host h', { env: { SKY_PROFILE: 'new' } })).toMatchObject({ exitCode: 0, stderr: '' });
    expect(await valuesOf(App, '--profile new', { cwd, env })).toMatchObject({ host: 'h', token: 't' });
  });

  it('tells an author that the option lacks "user"', async () => {
    const { stderr } = await saving(fields, { host: 'h' }, { settings: { user: undefined } });
    expect(stderr).toContain('whose configFile() has "user"');
  });
});
