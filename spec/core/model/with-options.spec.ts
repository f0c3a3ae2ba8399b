import { describe, expect, it } from '@jest/globals';
import {
  call,
  check,
  Command,
  completeArgs,
  DefinitionError,
  implies,
  meta,
  option,
  positional,
  presentArgs,
  requiredTogether,
  requires,
  Result,
  settings,
  subcommands,
  withOptions,
} from 'argclass';
import { toArgv } from 'argclass/argv';
import { saveConfig } from 'argclass/config';
import { describeCli, toJsonSchema } from 'argclass/docs';
import { Mcp } from 'argclass/mcp';
import { verify } from 'argclass/testing';
import { lineOf } from '../../mcp/client.js';
import { folderWith } from '../../support/processes.js';
import { codesOf, commandWith, helpOf, messagesOf, plain, run, valuesOf } from '../../support/programs.js';

class Paging extends Command {
  static limit = option.integer().short('n').default(20);
}

class Database extends Command {
  static host = option.string().short('H').env('HOST').default('localhost');
  static user = option.string().long('login').alias('as');
  static password = option.string().secret();
  static credentials = requiredTogether(this.user, this.password);
}

const setWith = (fields, Base = Command) => {
  const type = commandWith(fields, Base);
  delete type.prototype.run;
  return type;
};
const Copy = commandWith({}, withOptions(Command, Paging, { source: Database, target: Database }));
const prefixed = (fields) => commandWith({}, withOptions(Command, { old: setWith(fields) }));

describe('withOptions', () => {
  it("gives the base's arguments and then each set's, as flat values", async () => {
    const Base = commandWith({ verbose: option.flag() });
    const Test = commandWith({ own: option.flag() }, withOptions(Base, Paging, Database));
    expect(Object.entries(await valuesOf(Test, '-n 5 -H db'))).toEqual([
      ['verbose', false],
      ['limit', 5],
      ['host', 'db'],
      ['user', undefined],
      ['password', undefined],
      ['own', false],
    ]);
    expect(await codesOf(Test, '--login me')).toEqual(['required-together']);
    await verify(Test);
  });

  it("keeps the base's meta, settings and methods, and leaves the base and the sets as they were", async () => {
    class Base extends Command {
      static meta = meta({ name: 'base' });
      static settings = settings({ envPrefix: 'BASE' });
      run(args) {
        return Result.data(args);
      }
    }
    const Test = withOptions(Base, Paging, { source: Paging });
    expect((await run(Test, '', { env: { BASE_SOURCE_LIMIT: '3' } })).data).toEqual({ limit: 20, sourceLimit: 3 });
    expect(await helpOf(Test)).toMatch(/^Usage: base /);
    expect([await valuesOf(Base, ''), await valuesOf(Paging, '')]).toEqual([{}, { limit: 20 }]);
  });

  it("lets a subclass change a set's field, and name it in a rule", async () => {
    const Test = commandWith(
      {
        sourceUser: (C) => C.sourceUser.default('me'),
        paged: (C) => requires(C.limit, C.targetHost),
      },
      Copy,
    );
    expect(await valuesOf(Test, '')).toMatchObject({ sourceUser: 'me', targetUser: undefined });
    expect(await messagesOf(Test, '-n 1')).toEqual([expect.stringContaining('--target-host')]);
    expect(await messagesOf(Test, '--source-login you')).toEqual([expect.stringContaining('--source-password')]);
  });

  it('keeps the order of positionals, one called name too', async () => {
    class Names extends Command {
      static kind = positional.string();
      static name = positional.string();
    }
    const Test = commandWith({}, withOptions(Command, Names, { new: Names }));
    expect(await valuesOf(Test, 'a b c d')).toEqual({ kind: 'a', name: 'b', newKind: 'c', newName: 'd' });
  });
});

describe('a prefix', () => {
  it('goes before fields, long names, aliases and variables', async () => {
    const line = '--source-login a --source-password b --target-as c --target-password d';
    expect(await valuesOf(Copy, line, { env: { HOST: 'no', TARGET_HOST: 'far' } })).toEqual({
      limit: 20,
      sourceHost: 'localhost',
      sourceUser: 'a',
      sourcePassword: 'b',
      targetHost: 'far',
      targetUser: 'c',
      targetPassword: 'd',
    });
  });

  it.each(['-H', '--host', '--login', '--as'])('leaves no %s', async (name) => {
    expect(await codesOf(Copy, `${name}=x`)).toEqual(['unrecognized-arguments']);
  });

  it.each([
    ['--old-v --old-v', { v: option.counter() }, { oldV: 2 }],
    ['--old-all', { all: option.flag().long().short('a') }, { oldAll: true }],
    ['--no-old-use-cache', { useCache: option.flag().default(true) }, { oldUseCache: false }],
    ['--old-x --old-as-json', { style: option.switches({ asJson: { short: 'j' }, x: 1 }) }, { oldStyle: 'asJson' }],
  ])('names its options so that "%s" works', async (line, fields, values) => {
    expect(await valuesOf(prefixed(fields), line)).toEqual(values);
    expect(await helpOf(prefixed(fields))).not.toMatch(/ -[vajx]\b/);
  });

  it('may have several words, and may stand before another', async () => {
    const Test = withOptions(Command, { readReplica: withOptions(Command, { db: Database }) });
    const values = await valuesOf(Test, '--read-replica-db-login a --read-replica-db-password b', {
      env: { READ_REPLICA_DB_HOST: 'c' },
    });
    expect(values).toEqual({ readReplicaDbUser: 'a', readReplicaDbPassword: 'b', readReplicaDbHost: 'c' });
  });

  it('gives each copy its own rules', async () => {
    expect(await messagesOf(Copy, '--source-login a --target-password b')).toEqual([
      expect.stringMatching(/^(?!.*target).*--source-password/),
      expect.stringMatching(/^(?!.*source).*--target-login/),
    ]);
    const Tls = setWith({ tls: option.flag(), port: option.integer(), secure: (C) => implies(C.tls, C.port, 443) });
    const values = await valuesOf(withOptions(Command, { a: Tls, b: Tls }), '--b-tls');
    expect(values).toEqual({ aTls: false, aPort: undefined, bTls: true, bPort: 443 });
  });

  it("gives a check its own copy's values, and leaves the author's texts as they are", async () => {
    const Test = prefixed({
      min: option.integer().describe('Below --max'),
      max: option.integer(),
      range: (C) => check([C.min, C.max], (min, max) => min <= max || `${min} exceeds ${max}`),
    });
    expect(await valuesOf(Test, '--old-min 1 --old-max 2')).toEqual({ oldMin: 1, oldMax: 2 });
    expect(await messagesOf(Test, '--old-min 3 --old-max 2')).toEqual(['3 exceeds 2']);
    expect(await helpOf(Test)).toMatch(/--old-min .* Below --max/);
  });

  it('lets a completing function find the values of its own copy', async () => {
    const Table = setWith(
      { table: option.string().complete((_, { args, argsOf }) => [`${args.host}.${argsOf(Database).host}.t`]) },
      Database,
    );
    const Test = withOptions(Command, Table, { source: Table, target: Table });
    const line = ['--host', 'h', '--source-host', 's', '--target-host', 't'];
    const offered = async (name) => (await completeArgs(Test, [...line, name, '']))[0].value;
    expect(await Promise.all(['--table', '--source-table', '--target-table'].map(offered))).toEqual([
      'h.h.t',
      's.s.t',
      't.t.t',
    ]);
  });
});

describe('a set with a profile and a host for the user alone', () => {
  const Server = setWith({ host: option.string().userOnly() });
  const Files = setWith({ config: option.configFile({ find: ['app.json'] }), profile: option.profile() });
  const Test = commandWith({}, withOptions(Command, Files, Server, { source: Server }));

  it('takes prefixed keys from a profile', async () => {
    const cwd = folderWith({ 'my.json': '{ "profiles": { "eu": { "sourceHost": "a" } } }' });
    expect(await valuesOf(Test, '--config my.json --profile eu', { cwd })).toMatchObject({ sourceHost: 'a' });
  });

  it.each(['host', 'sourceHost'])("takes no %s from a project's file", async (key) => {
    const cwd = folderWith({ 'app.json': JSON.stringify({ [key]: 'a' }) });
    expect(await messagesOf(Test, '', { cwd })).toEqual([expect.stringContaining("cannot be set by a project's")]);
  });

  it('has its values stored by saveConfig', async () => {
    class App extends withOptions(Command, Server, { source: Server }) {
      static config = option.configFile({ user: 'app.json' });
      async run() {
        await saveConfig(this, Server, { host: 'a' });
        await saveConfig(this, App, { sourceHost: 'b' });
      }
    }
    const env = { XDG_CONFIG_HOME: folderWith() };
    await run(App, '', { env });
    expect(await valuesOf(App, '', { env })).toMatchObject({ host: 'a', sourceHost: 'b' });
  });

  it('offers an agent none of them', async () => {
    const tool = commandWith({ meta: meta({ tool: true }) }, Test);
    const { stdout } = await run({ tool, Mcp }, 'mcp', { stdin: lineOf(1, 'tools/list') });
    expect(JSON.parse(stdout).result.tools[0].inputSchema.properties).toEqual({});
  });
});

describe('a set on a parent and its child', () => {
  function tree(Child, Parent = withOptions(Command, Paging, { source: Database })) {
    return commandWith({ command: subcommands({ child: Child }) }, Parent);
  }
  const Child = commandWith({}, withOptions(Command, Paging, { source: Database }));

  it.each(['-n 5 --source-host a child', 'child -n 5 --source-host a'])('is one option in "%s"', async (line) => {
    const values = { limit: 5, sourceHost: 'a' };
    expect(plain(await valuesOf(tree(Child), line))).toMatchObject({ ...values, command: values });
  });

  it('is listed once in help, and its rule is checked once', async () => {
    expect((await helpOf(tree(Child), 'child --help')).match(/^ +-n, --limit/gm)).toHaveLength(1);
    expect(await codesOf(tree(Child), 'child --source-login me')).toEqual(['required-together']);
  });

  it('is one option with a parent that extends the set', async () => {
    expect(plain(await valuesOf(tree(Child, Paging), '-n 5 child')).command.limit).toBe(5);
  });

  it('stays one option where the child derives its own descriptor', async () => {
    const App = tree(commandWith({ limit: Paging.limit.default(99) }, Child));
    expect(plain(await valuesOf(App, 'child'))).toMatchObject({ limit: 20, command: { limit: 99 } });
    expect(plain(await valuesOf(App, '-n 5 child'))).toMatchObject({ limit: 5, command: { limit: 5 } });
  });

  it('is found by argsOf, sourceOf and presentArgs, unless it has a prefix', async () => {
    class Plain extends Command {
      run() {
        expect(() => this.argsOf(Database)).toThrow('No command');
        return Result.data([
          this.argsOf(Paging).limit,
          this.sourceOf(Paging, 'limit'),
          presentArgs(this, Paging).limit,
        ]);
      }
    }
    expect((await run(tree(Plain), 'child -n 5')).data).toEqual([5, { kind: 'argv', name: '-n', index: 1 }, 5]);
  });
});

describe('a clash', () => {
  const Wide = setWith({ limit: Paging.limit.default(99), all: option.flag() }, Paging);

  it.each([
    ['the same set twice', [Command, Paging, Paging], { limit: 20 }],
    ['a set that the base has', [withOptions(Command, Paging), Paging], { limit: 20 }],
    ['a set that the base extends', [Paging, Paging], { limit: 20 }],
    ['the same prefix twice', [Command, { a: Paging }, { a: Paging }], { aLimit: 20 }],
    ['a set and its subclass', [Command, Paging, Wide], { limit: 99, all: false }],
    ['a set and its base', [Command, Wide, Paging], { limit: 99, all: false }],
  ])('is not %s', async (_, classes, values) => {
    expect(await valuesOf(withOptions(...classes), '')).toEqual(values);
  });

  it.each([
    ['two sets', [Command, setWith({ limit: option.flag() }), Paging], /^Paging\.limit: .* give the set a prefix$/],
    ['a set and the base', [commandWith({ limit: 1 }), Paging], /^Paging\.limit: /],
    ['a prefixed field', [Command, setWith({ aLimit: option.flag() }), { a: Paging }], /^a\.aLimit: /],
    ['two subclasses of one set', [Command, Wide, setWith({ limit: option.flag() }, Paging)], /\.limit: /],
  ])('of the fields of %s is a mistake', (_, classes, message) => {
    expect(() => withOptions(...classes)).toThrow(DefinitionError);
    expect(() => withOptions(...classes)).toThrow(message);
  });

  it('of option names is a mistake', async () => {
    const Test = withOptions(Command, setWith({ dry: option.flag().short('n') }), Paging);
    await expect(verify(Test)).rejects.toThrow('Paging.limit: -n is already a name of "dry"');
  });
});

describe('a set with more than arguments and rules', () => {
  class Running extends Command {
    run() {}
  }
  class Helping extends Command {
    static connect() {}
  }
  class Forgetful extends Command {
    port = option.integer();
  }

  it.each([
    ['Running.run', Running],
    ['Running.run', setWith({}, Running)],
    ['Helping.connect', Helping],
    ['Forgetful.port', Forgetful],
    ['Test.port', setWith({ port: 80 })],
    ['Test.name', setWith({ name: 'plain' })],
    ['Test.meta', setWith({ meta: meta({}) })],
    ['Test.command', setWith({ command: subcommands({ Paging }) })],
  ])('is a mistake that names %s', (name, set) => {
    for (const entry of [set, { source: set }]) {
      expect(() => withOptions(Command, entry)).toThrow(`${name.replace('Test', '')}: a set has only arguments and`);
    }
  });

  it.each([[undefined], [[Paging]], [{ source: 'Paging' }], [class {}]])('such as %p is refused', (entry) => {
    expect(() => withOptions(Command, entry)).toThrow(/^withOptions\(\) takes subclasses of Command/);
    expect(() => withOptions(entry, Paging)).toThrow(DefinitionError);
  });
});

describe('a command with sets, beside one that declares the same by hand', () => {
  const byHand = (prefix) => ({
    [`${prefix}Host`]: option.string().env(`${prefix.toUpperCase()}_HOST`).default('localhost'),
    [`${prefix}User`]: option.string().long(`${prefix}-login`).alias(`${prefix}-as`),
    [`${prefix}Password`]: option.string().secret(),
    [`${prefix}Credentials`]: (C) => requiredTogether(C[`${prefix}User`], C[`${prefix}Password`]),
  });
  const Flat = commandWith({
    limit: option.integer().short('n').default(20),
    ...byHand('source'),
    ...byHand('target'),
  });
  const appOf = (copy) =>
    commandWith({ meta: meta({ name: 'app' }), config: option.configFile(), command: subcommands({ copy }) });
  const cwd = folderWith({ 'app.json': '{ "copy": { "sourceHost": "a", "target-host": "b" } }' });
  const copy = { limit: 1, sourceHost: 'a', targetUser: 'b', targetPassword: 'c' };

  it.each([
    ['help', (App) => helpOf(App, 'copy --help'), '--source-host'],
    ['completion', (App) => completeArgs(App, ['copy', '--t']), '--target-login'],
    ['description', (App) => describeCli(App), 'sourcePassword'],
    ['schema', async (App) => toJsonSchema(await describeCli(App)), 'targetHost'],
    ['config keys', async (App) => plain(await valuesOf(App, '--config app.json copy', { cwd })), '"targetHost":"b"'],
    ['toArgv', (App) => toArgv(App, { command: { copy } }), '--target-login=b'],
    ['errors', (App) => run(App, 'copy --source-password hunter2 --target-hots'), '***'],
  ])('has the same %s', async (_, resultOf, part) => {
    const result = await resultOf(appOf(Copy));
    expect(result).toEqual(await resultOf(appOf(Flat)));
    expect(JSON.stringify(result)).toContain(part);
  });

  it.each([
    ['tools/list', undefined, '"sourceHost":{'],
    ['tools/call', { name: 'copy', arguments: { sourceHost: 'a' } }, 'a to localhost'],
    ['tools/call', { name: 'copy', arguments: { targetUser: 'b' } }, '"isError":true'],
  ])('answers %s with %j in the same way', async (method, params, part) => {
    function answerOf(Base) {
      class Tool extends Base {
        static meta = meta({ tool: true });
        run({ sourceHost, targetHost }) {
          this.stdout.write(`${sourceHost} to ${targetHost}`);
        }
      }
      return run({ copy: Tool, Mcp }, 'mcp', { stdin: lineOf(1, method, params) });
    }
    const { stdout } = await answerOf(Copy);
    expect(stdout).toBe((await answerOf(Flat)).stdout);
    expect(stdout).toContain(part);
  });

  it('takes the flat values from call(), and finds its sets there', async () => {
    class Called extends Copy {
      run(args) {
        return Result.data([args, this.argsOf(Paging).limit]);
      }
    }
    class Caller extends Command {
      run() {
        return call(this, Called, copy);
      }
    }
    expect((await run(Caller, '')).data).toEqual([{ ...copy, targetHost: 'localhost' }, 1]);
  });
});
