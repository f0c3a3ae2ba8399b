import { describe, expect, it } from '@jest/globals';
import {
  atLeastOne,
  check,
  Command,
  completeArgs,
  lazy,
  meta,
  mutuallyExclusive,
  option,
  positional,
  requiredTogether,
  subcommands,
} from 'argclass';
import { toArgv } from 'argclass/argv';
import { Completion } from 'argclass/completion';
import { describeCli, diffCli, toMarkdown } from 'argclass/docs';
import { Mcp } from 'argclass/mcp';
import { Reference } from 'argclass/reference';
import { Completion } from 'argclass/completion';
import { ConfigCommand } from 'argclass/config';
import { verify } from 'argclass/testing';
import { lineOf } from '../../mcp/client.js';
import { folderWith } from '../../support/processes.js';
import { codesOf, commandWith, helpOf, plain, run, valuesOf } from '../../support/programs.js';

const lifting = meta({ liftsRequirements: true, tool: true });
const Login = commandWith({ meta: lifting });
const Deploy = commandWith({ meta: meta({ tool: true }) });
class Server extends Mcp {
  static lifting = meta({ liftsRequirements: true });
}
const appWith = (fields, login = Login, Base = Command) =>
  commandWith(
    { meta: meta({ name: 'sky' }), ...fields, command: subcommands({ Deploy, login, Reference, mcp: Server }) },
    Base,
  );
const token = option.string().required();
const flags = { a: option.flag(), b: option.flag() };
const usageOf = async (App, line) => (await helpOf(App, `${line} --help`)).split('\n')[0];

describe.each([
  ['a command that lifts requirements', Login],
  ['a lazy one', lazy(async () => Login, { liftsRequirements: true })],
])('%s', (_, login) => {
  it.each([
    ['a required option', { token }],
    ['a required positional', { project: positional.string() }],
    ['one of two options', { ...flags, rule: (C) => atLeastOne(C.a, C.b) }],
    ['two options together', { ...flags, rule: (C) => requiredTogether(C.a, C.b).required() }],
    ['a check', { a: option.string(), rule: (C) => check([C.a], (a) => a === 'x') }],
  ])('works below a parent with %s, which other commands need', async (_, fields) => {
    const App = appWith(fields, login);
    expect(plain(await valuesOf(App, 'login')).command).toEqual({});
    expect(await usageOf(App, 'login')).toMatch(/^Usage: sky login( \[[^\]]*\])*$/);
    expect(await helpOf(App, 'login --help')).not.toMatch(/required/i);
    expect(await toArgv(appWith(fields), { command: { login: {} } })).toEqual(['login']);
    if (!fields.project) expect(await codesOf(App, 'deploy')).toHaveLength(1);
  });
});

it.each([
  ['Completion', Completion],
  ['ConfigCommand', ConfigCommand],
])("the help of %s shows no parent's option as required", async (_, login) => {
  expect(await helpOf(appWith({ token }, login), 'login --help')).toMatch(/^ +--token <token>$/m);
});

describe('below a command that lifts requirements', () => {
  it('its own arguments are still required, and those of its subcommands', async () => {
    const Sso = commandWith({ team: token });
    const App = appWith({ token }, commandWith({ meta: lifting, user: token, command: subcommands({ Sso }) }));
    expect(await codesOf(App, 'login sso')).toEqual(['missing-argument', 'missing-argument']);
    expect(await codesOf(App, 'login --user me sso --team a')).toBeUndefined();
    expect(await usageOf(App, 'login sso')).toBe('Usage: sky login sso --team <team> --user <user> [--token <token>]');
  });

  it('an option that it shares with a parent is lifted, unless it adjusts it', async () => {
    const Base = commandWith({ token });
    const sharing = appWith({}, commandWith({ meta: lifting }, Base), Base);
    expect(await codesOf(sharing, 'login')).toBeUndefined();
    expect(await usageOf(sharing, 'login')).toBe('Usage: sky login [--token <token>]');
    const adjusting = appWith({}, commandWith({ meta: lifting, token: Base.token.required() }, Base), Base);
    expect(await codesOf(adjusting, 'login')).toEqual(['missing-argument']);
    expect(await usageOf(adjusting, 'login')).toBe('Usage: sky login --token <token>');
  });

  it("the parents' options still exclude each other", async () => {
    const App = appWith({ ...flags, rule: (C) => mutuallyExclusive(C.a, C.b).required() });
    expect(await codesOf(App, 'login -a -b')).toEqual(['mutually-exclusive']);
    expect(await usageOf(App, 'login')).toBe('Usage: sky login [-a | -b]');
  });

  it("the parents' questions are not asked", async () => {
    const App = appWith({ port: option.integer().required().prompt() });
    const answered = (line) => run(App, line, { answers: { port: 'none' } });
    await expect(answered('login')).rejects.toThrow('no chosen command has an argument "port" with .prompt()');
    expect((await answered('deploy')).stderr).toContain('Invalid value "none"');
  });

  it('files are read as usual, and the profile need not exist', async () => {
    const cwd = folderWith({ 'sky.json': '{ "port": 1 }', 'bad.json': '{ "port": "x" }' });
    const config = option.configFile({ find: ['sky.json'] });
    const App = appWith({ config, profile: option.profile(), port: option.integer(), token });
    expect(await valuesOf(App, 'login --profile new', { cwd })).toMatchObject({ port: 1, profile: 'new' });
    expect(await codesOf(App, 'login --config bad.json', { cwd })).toEqual(['invalid-value']);
    expect(await codesOf(App, 'deploy --token t --profile new', { cwd })).toEqual(['invalid-value']);
  });

  it("Completion still reads no file, not even that command's", async () => {
    const config = option.configFile().default('bad.json');
    const App = appWith({ config }, commandWith({ meta: lifting, own: config, command: subcommands({ Completion }) }));
    expect((await run(App, 'login completion bash', { cwd: folderWith({ 'bad.json': '{' }) })).exitCode).toBe(0);
  });

  it.each([
    ['login', ''],
    ['login --token t', 'around t'],
  ])("the parents' around in %j prints %j", async (line, stdout) => {
    class Base extends Command {
      around({ token }, next) {
        this.stdout.write(`around ${token}`);
        return next();
      }
    }
    expect(await run(appWith({ token }, Login, Base), line)).toMatchObject({ exitCode: 0, stdout });
  });
});

it.each([
  ['', ['missing-subcommand']],
  ['logn', ['unrecognized-arguments']],
  ['deploy', ['missing-argument']],
])('asks for nothing in %j that the missing subcommand could lift', async (line, codes) => {
  const App = commandWith({ token, command: subcommands({ Deploy, Login }).required() });
  expect(await codesOf(App, line)).toEqual(codes);
});

describe("a parent's required positional", () => {
  const App = appWith({ project: positional.string(), v: option.flag() });

  it.each([
    ['login -v', { project: undefined, v: true, command: {} }],
    ['web login', { project: 'web', command: {} }],
    ['login deploy', { project: 'login', command: {} }],
    ['-- login', { project: 'login', command: null }],
  ])('reads %j', async (line, values) => {
    expect(plain(await valuesOf(App, line))).toMatchObject(values);
  });

  it('is left out of a hint and of the reference, and TAB offers the command in its place', async () => {
    expect((await run(App, 'login --bad')).stderr).toContain('Run "sky login --help"');
    expect((await run(App, 'reference')).stdout).toMatch(/^sky <project> deploy\nsky login\n/m);
    expect([await completeArgs(App, ['l']), await completeArgs(App, ['d'])]).toEqual([[{ value: 'login' }], []]);
  });
});

describe('the tools', () => {
  const App = appWith({ token });

  it('describe the command, and find that it has changed', async () => {
    const [lifted, strict] = await Promise.all([App, appWith({ token }, Deploy)].map((one) => describeCli(one)));
    expect(lifted.command.subcommands.slice(0, 2).map((one) => one.liftsRequirements)).toEqual([undefined, true]);
    expect(toMarkdown(lifted)).toContain('sky login [--token <token>]');
    expect([diffCli(lifted, strict), diffCli(strict, lifted)]).toEqual([
      [{ breaking: true, message: 'sky login: the command no longer lifts requirements' }],
      [],
    ]);
  });

  it("require none of the parents' keys of an agent", async () => {
    const Root = appWith({ token, other: option.flag() }, commandWith({ meta: lifting, user: token }));
    const ask = async (method, params) =>
      JSON.parse((await run(Root, 'mcp', { stdin: lineOf(1, method, params) })).stdout).result;
    const { tools } = await ask('tools/list');
    expect(tools.map(({ inputSchema }) => inputSchema.required)).toEqual([['token'], ['user']]);
    expect((await ask('tools/call', { name: 'login', arguments: { user: 'me' } })).isError).toBeFalsy();
  });

  it('find a meta that is a plain object', async () => {
    await expect(verify(commandWith({ meta: { liftsRequirements: true } }))).rejects.toThrow('write meta({ … })');
  });
});
