import { describe, expect, it } from '@jest/globals';
import { call, Default, lazy, mutuallyExclusive, option, subcommands } from 'argclass';
import { toArgv } from 'argclass/argv';
import { folderWith } from '../../support/processes.js';
import { commandWith, messagesOf, parse, plain, run, valuesOf } from '../../support/programs.js';

/** A root and its subcommand `deploy`, which both extend a base with `env`. Each may declare it anew. */
function programWith(env, ofDeploy, { ofApp = undefined, more = {}, list = (Deploy) => Deploy } = {}) {
  const Base = commandWith({ env, ...more });
  const Deploy = commandWith(ofDeploy ? { env: ofDeploy(env) } : {}, Base);
  const own = ofApp ? { env: ofApp(env) } : {};
  return Object.assign(commandWith({ ...own, command: subcommands({ deploy: list(Deploy) }) }, Base), { Deploy });
}
const staging = option.string().default('staging');
const described = (env) => env.describe('Where to deploy');

/** What the root and the subcommand see. */
async function seen(App, line, config) {
  const { env, command } = plain(await valuesOf(App, line, config));
  return [env, command.env];
}

describe('an option that is derived from that of a shared base', () => {
  it.each([
    ['--env prod deploy', 'prod'],
    ['deploy --env prod', 'prod'],
    ['--env test deploy --env prod', 'prod'],
    ['deploy', 'staging'],
  ])('gives both commands the value of %s', async (line, env) => {
    expect(await seen(programWith(staging, described), line)).toEqual([env, env]);
    expect(await seen(programWith(staging, undefined, { ofApp: described }), line)).toEqual([env, env]);
    expect(await seen(programWith(staging, described, { ofApp: described }), line)).toEqual([env, env]);
    const list = (Deploy) => lazy(async () => Deploy);
    expect(await seen(programWith(staging, described, { list }), line)).toEqual([env, env]);
  });

  it('reaches a Default, and a parent under a further name', async () => {
    expect(await seen(programWith(staging, described, { list: Default }), '--env prod')).toEqual(['prod', 'prod']);
    const App = programWith(staging, (env) => env.long('environment', 'env').short('e'));
    expect(await seen(App, 'deploy -e prod')).toEqual(['prod', 'prod']);
  });

  it('collects a list and a count from both sides of the name, in order', async () => {
    const both = (value) => [value, value];
    const list = programWith(option.string().list(), described);
    expect(await seen(list, '--env=a --env=b deploy --env=c')).toEqual(both(['a', 'b', 'c']));
    expect(await seen(programWith(option.counter(), described), '--env deploy --env')).toEqual(both(2));
    expect(await seen(programWith(option.flag(), described), '--env deploy --no-env')).toEqual(both(false));
  });

  it('leaves each command its default and its type', async () => {
    expect(
      await seen(
        programWith(staging, (env) => env.default('dev')),
        'deploy',
      ),
    ).toEqual(['staging', 'dev']);
    const App = programWith(option.string(), (env) => env.list());
    expect(await seen(App, '--env a deploy --env b')).toEqual(['b', ['a', 'b']]);
  });

  it('leaves each command its checks, and reports a fault once', async () => {
    const required = programWith(option.string(), (env) => env.required());
    expect(await seen(required, '--env prod deploy')).toEqual(['prod', 'prod']);
    expect(await messagesOf(required, '')).toBeUndefined();
    expect(await messagesOf(required, 'deploy')).toHaveLength(1);
    expect(await messagesOf(programWith(option.string().required(), described), 'deploy')).toHaveLength(1);

    const checked = programWith(option.integer(), (env) => env.validate(async (value) => value < 5 || 'too many'));
    expect(await messagesOf(checked, '--env 7')).toBeUndefined();
    expect(await messagesOf(checked, '--env 7 deploy')).toEqual(['Invalid value "7" for --env: too many']);
    expect(await messagesOf(checked, '--env x deploy')).toHaveLength(1);
    const pair = programWith(option.string().list(), (env) => env.arity(2));
    expect((await parse(pair, '--env a deploy')).errors).toMatchObject([{ code: 'missing-value' }]);
  });

  it("stays under its base's rules", async () => {
    const more = { all: option.flag(), rule: (Base) => mutuallyExclusive(Base.env, Base.all) };
    expect(await messagesOf(programWith(staging, described, { more }), '--all deploy --env x')).toHaveLength(1);
  });

  it('gets the value of any other source, once', async () => {
    const env = { ENV: 'a,b' };
    const list = option.string().list();
    expect(await seen(programWith(list.env('ENV'), described), 'deploy', { env })).toEqual([
      ['a', 'b'],
      ['a', 'b'],
    ]);
    expect(
      await seen(
        programWith(staging, (one) => one.env('ENV')),
        'deploy',
        { env },
      ),
    ).toEqual(['a,b', 'a,b']);
    expect(await seen(programWith(staging, described), 'deploy', { initial: { env: 'x' } })).toEqual(['x', 'x']);

    const App = programWith(staging, described, { more: { config: option.configFile({ find: ['app.json'] }) } });
    const cwd = folderWith({ 'app.json': '{ "env": "filed" }' });
    expect(await seen(App, 'deploy', { cwd })).toEqual(['filed', 'filed']);
    expect(await seen(App, '--env typed deploy', { cwd })).toEqual(['typed', 'typed']);
  });

  it('takes no variable where a command allows only the line', async () => {
    const App = programWith(staging.env('ENV'), (env) => env.commandLineOnly());
    expect(await seen(App, 'deploy', { env: { ENV: 'prod' } })).toEqual(['prod', 'staging']);
  });

  it('is asked for once, and deprecated once', async () => {
    const App = programWith(option.string().required().prompt().deprecated(), described);
    App.Deploy.prototype.run = function ({ env }) {
      console.log(env, this.argsOf(App).env);
    };
    expect(await run(App, 'deploy', { answers: { env: 'prod' } })).toMatchObject({ stdout: 'prod prod\n' });
    expect((await run(App, '--env prod deploy')).stderr.match(/Warning/g)).toHaveLength(1);
  });

  it('is masked wherever it is typed, if one command makes it secret', async () => {
    const App = programWith(option.string(), (env) => env.secret());
    expect((await run(App, '--env hunter2 deploy --bad')).stderr).not.toContain('hunter2');
  });

  it.each([
    ['--env prod', {}, 'prod argv prod\n'],
    ['', {}, 'dev default staging\n'],
    ['--env prod', { env: 'given' }, 'given call prod\n'],
    ['', { env: 'given' }, 'given call staging\n'],
    ['--env bad', {}, ''],
  ])('reaches a command under call() from "%s", and %j stays with that command', async (line, values, stdout) => {
    const App = programWith(staging, (env) => env.default('dev').validate((name) => name !== 'bad'));
    App.Deploy.prototype.run = function ({ env }) {
      console.log(env, this.sourceOf(App.Deploy, 'env').kind, this.argsOf(App).env);
    };
    App.prototype.run = function () {
      return call(this, App.Deploy, values);
    };
    expect(await run(App, line)).toMatchObject({ exitCode: stdout ? 0 : 1, stdout });
  });

  it('is written once by toArgv', () => {
    const argv = (App, outer, inner) => toArgv(App, { env: outer, command: { deploy: { env: inner } } });
    expect(
      argv(
        programWith(option.string().list(), (env) => env.required()),
        ['a'],
        ['a'],
      ),
    ).toEqual(['--env=a', 'deploy']);
    const App = programWith(staging, (env) => env.default('dev'));
    expect(argv(App, 'staging', 'dev')).toEqual(['deploy']);
    expect(argv(App, 'staging', 'staging')).toEqual(['deploy', '--env=staging']);
    expect(() => argv(App, 'a', 'b')).toThrow('different values');
  });
});

it.each([
  ['a fresh descriptor', () => option.string().default('dev'), '--env prod deploy', ['prod', 'dev']],
  ['another long name', (env) => env.long('target'), '--env prod deploy --target test', ['prod', 'test']],
])('keeps a field with %s a second option', async (_, redeclare, line, values) => {
  expect(await seen(programWith(staging, redeclare), line)).toEqual(values);
});
