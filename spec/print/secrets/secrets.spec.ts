import { describe, expect, it } from '@jest/globals';
import { call, CliError, lazy, meta, option, positional, Result, subcommands } from 'argclass';
import { Mcp } from 'argclass/mcp';
import fc from 'fast-check';
import { lineOf } from '../../mcp/client.js';
import { runs } from '../../support/arbitraries.js';
import { folderWith } from '../../support/processes.js';
import { commandWith, messagesOf, parse, run } from '../../support/programs.js';

const stderrOf = async (...call) => (await run(...call)).stderr;
/** All that a line prints, and its errors as data. */
const outputOf = async (...call) => (await stderrOf(...call)) + JSON.stringify((await parse(...call)).errors ?? []);

describe('a secret', () => {
  const refuse = (text) => `${text} is not good`;
  const Login = commandWith({
    token: option.string().short('t').secret().env('TOKEN').validate(refuse),
    json: option.custom(JSON.parse).secret(),
    pin: option.integer().list().secret(),
    header: option.string().keyValue().secret().validate(refuse),
    key: option
      .callback(([key]) => Result.error(refuse(key)))
      .arity(1)
      .secret(),
    v: option.flag(),
    n: option.integer(),
    password: positional.string().optional().secret(),
  });
  const App = commandWith({ command: subcommands({ Login, other: commandWith({}), later: lazy(async () => Login) }) });

  it.each([
    ...[
      '--token X',
      '--token=X',
      '-t X',
      '-tX',
      '-t=X',
      '-token=X',
      '-vtX',
      '-vt X',
      '-ztX',
      '--TOKEN X',
      '--tokn=X',
      '--tokn X',
      '--token:X',
    ],
    ...[
      '—token=X',
      '--tokenX',
      '--token -nX',
      '--json {X',
      '--json X-and-a-good-deal-more',
      '--pin 1 X',
      '--pin=1,X',
      '--header a=X',
      '--header X',
      '--key X',
      'X',
      'X X',
      'a -- --token=X',
    ],
  ])('stays out of the errors for %s', async (spelling) => {
    for (const line of [
      `login ${spelling} --bad`,
      ...(spelling.startsWith('-t') || spelling.startsWith('--t') ? [`${spelling} other`] : []),
    ]) {
      for (const bundling of [false, true]) {
        const words = line.replaceAll('X', 'hunter2');
        const text =
          (await stderrOf(App, words, { bundling })) + JSON.stringify((await parse(App, words, { bundling })).errors);
        expect(text).toContain('***');
        expect(text).not.toContain('unter2');
      }
    }
  });

  it('stays out of the error for a variable, which keeps the reason', async () => {
    expect((await stderrOf(App, 'login', { env: { TOKEN: 'hunter2' } })).split('\n')[0]).toBe(
      'Error: Invalid value for --token (from the environment variable TOKEN): *** is not good',
    );
  });

  it('is guessed by its name where a lazy command could declare it', async () => {
    expect(await stderrOf({ login: lazy(async () => Login) }, '--api-key hunter2')).toContain('--api-key ***');
  });
});

const common = {
  meta: meta({ name: 'app' }),
  token: option.string().short('t').secret().env('TOKEN'),
  port: option.integer().short('p'),
  name: option.string(),
  tags: option.string().list(),
  mode: option.choice(['fast', 'slow']),
  config: option.configFile(),
  v: option.flag(),
};
const WithOption = commandWith({ ...common, count: positional.integer().optional() });
const WithPositional = commandWith({ ...common, user: positional.string(), password: positional.string().secret() });

describe('a line that was not read as it was meant', () => {
  it.each([
    ['--token= X', 'app --token= ***'],
    ['--token Bearer X', 'app --token *** ***'],
    ['--tokn X', 'app --tokn ***'],
    ['TOKEN=X', 'app ***'],
    ['1 TOKEN=X', 'app 1 TOKEN=***'],
    ['--access-token=X', 'app --access-token=***'],
    ['--key X', 'app --key ***'],
    ['--port --tokn=X', 'app --port --tokn=***'],
    ['--toknX', 'app --tokn***'],
    ['--token= -X', 'app --token= ***'],
    ['-- --token X', 'app -- --token ***'],
  ])('%s is repeated as %s', async (line, echo) => {
    const text = await outputOf(WithOption, line.replace('X', 'hunter2'));
    expect(text).toContain(`\n  ${echo}\n`);
    expect(text).not.toContain('unter2');
  });

  it.each([
    'Bob Smith X',
    'Bob --port X',
    'Bob --mode X',
    'Bob --config X',
    'X --bad',
    'Bob --tags a X --bad',
    'Bob @X',
  ])('%s gives no secret positional away', async (line) => {
    const text = await outputOf(WithPositional, line.replace('X', 'hunter2'), { responseFiles: true });
    expect(text).toContain('***');
    expect(text).not.toContain('hunter2');
  });

  it.each([
    ['--token @X', ''],
    ['@f', '--port 80 --token X'],
    ['@f', '--port=80 --token X'],
    ['@f', '-p 80 -t X'],
    ['@f', '--token\n@X'],
  ])('%s with the file %j gives no secret away', async (line, f) => {
    const cwd = folderWith({ f: f.replace('X', 'hunter2') });
    const text = await outputOf(WithOption, line.replace('X', 'hunter2'), { cwd, responseFiles: true });
    expect(text).toContain('***');
    expect(text).not.toContain('hunter2');
  });

  it.each([
    [WithOption, '--token hunter2 --port abc', 'Invalid value "abc" for --port: expected an integer'],
    [WithOption, 'abc --token hunter2', 'Invalid value "abc" for <count>: expected an integer'],
    [WithOption, '--colour', 'Unrecognized arguments: ["--colour"]'],
    [WithOption, '@missing', 'Cannot read response file "missing": no such file'],
    [WithPositional, 'bob hunter2 --mode fsat', 'Invalid value "fsat" for --mode: expected fast or slow'],
    [commandWith({}), 'TOKEN=a --access-token=b c', 'Unrecognized arguments: ["TOKEN=a", "--access-token=b", "c"]'],
    [
      commandWith({ command: subcommands({ a: lazy(async () => WithOption) }) }),
      '--b=c d',
      'Unrecognized arguments: ["--b=c", "d"]',
    ],
  ])('%# still shows what cannot be a secret', async (App, line, message) => {
    expect(await messagesOf(App, line, { responseFiles: true })).toEqual([message]);
  });

  it('hides what follows a command that could be a lazy one', async () => {
    expect(await outputOf({ login: lazy(async () => WithPositional) }, 'signin bob hunter2')).not.toContain('hunter2');
  });

  it('gives no secret away, whatever slips it has', async () => {
    const secrets = fc
      .tuple(fc.constantFrom('', '@', 'a b ', 'k='), fc.stringMatching(/^[A-Z](?:[0-9][A-Za-z+/_.-]{2}){3,7}$/))
      .map(([start, core]) => ({ core, secret: start + core }));
    const names = fc.constantFrom(
      ...'--token -t --tokn --Token -token —token --access-token --auth TOKEN token'.split(' '),
    );
    const ways = fc
      .tuple(names, fc.constantFrom('=', '\n', '=\n', ':', ' ', '\n=\n', '\nBearer\n'))
      .map(([name, joint]) => `${name}${joint}\0`);
    const others = fc.array(
      fc.constantFrom(...'-v|-z|--|--bad|bob|7|--port\n80|--port=x|--name\nn|--tags\na|--mode\nfsat|-p1'.split('|')),
      { maxLength: 3 },
    );
    const givings = fc.oneof(
      fc.tuple(
        fc.constantFrom(WithOption, WithPositional),
        fc.oneof(ways, fc.constantFrom('-t\0', '--token\0', '-vt\0')),
      ),
      fc.constant([WithPositional, '\0']),
    );
    const cwd = folderWith({});
    const property = fc.asyncProperty(
      secrets,
      givings,
      others,
      others,
      fc.record({ bundling: fc.boolean(), responseFiles: fc.boolean() }),
      fc.boolean(),
      async ({ core, secret }, [App, way], before, after, config, isOneWord) => {
        const line = [...before, way, ...after].join('\n').replace('\0', secret);
        const words = isOneWord ? [line.replaceAll('\n', ' ')] : line.split('\n');
        // A mistake that casts no doubt on the other words makes sure that the line is repeated.
        const text = await outputOf(App, ['--port=x', ...words], { ...config, cwd, env: { COLUMNS: '400' } });
        expect(text).toContain('Error: ');
        expect(text).not.toContain(core.slice(2, 8));
      },
    );
    await fc.assert(property, runs);
  });
});

describe('a failure of the command', () => {
  const failing = (fail, token = option.string().secret().env('TOKEN')) =>
    class extends commandWith({ token, config: option.configFile() }) {
      run({ token }) {
        return fail(token);
      }
    };
  const thrower = (make) => (token) => Promise.reject(make(token));
  const base64 = (text) => Buffer.from(text).toString('base64');

  it.each([
    ['a message', thrower((token) => new Error(`<${token}>`))],
    ['a CliError and its hint', thrower((token) => new CliError(`<${token}>`, { hint: token }))],
    ['a Result', (token) => Result.error(`<${token}>`)],
    ['a thrown string', thrower((token) => `<${token}>`)],
    ['a cause', thrower((token) => new Error('Outer', { cause: new Error(`<${token}>`) }))],
    ['JSON in a property', thrower((token) => ({ body: `<${JSON.stringify(token).slice(1, -1)}>` }))],
    ['a URL', thrower((token) => new Error(`<${encodeURIComponent(token)}>`))],
    ['a form', thrower((token) => new Error(`<${String(new URLSearchParams({ a: token })).slice(2)}>`))],
    ['upper case', thrower((token) => new Error(`<${token.toUpperCase()}>`))],
    ['base64', thrower((token) => new Error(`<${base64(token)}>`))],
  ])('has no secret in %s', async (_, fail) => {
    const { stderr } = await run(failing(fail), ['--token', 'q"7 \\z/é\n%k\'+x']);
    expect(stderr).toMatch(/<[* ]+>/);
    expect(stderr).not.toContain('q"7');
  });

  it.each([
    ['a variable', option.string().env('TOKEN'), '', { env: { TOKEN: 'hunter2' } }],
    ['a config file', option.string(), '--config c', { cwd: folderWith({ c: '{ "token": "hunter2" }' }) }],
    ['initial', option.string(), '', { initial: { token: 'hunter2' } }],
    ['a default', option.string().default('hunter2'), '', {}],
    ['a computed default', option.string().default(() => 'hunter2'), '', {}],
    ['a converter', option.custom(() => ['hunter2']), '--token other', {}],
  ])('has no secret from %s', async (_, token, line, config) => {
    const { stderr } = await run(
      failing((value) => new URL(value), token.secret()),
      line,
      config,
    );
    expect(stderr).toContain('Invalid URL');
    expect(stderr).toContain('***');
    expect(stderr).not.toContain('hunter2');
  });

  it('has no part of a secret that a parser quotes, nor one in a Basic header', async () => {
    const token = 'Zq8vK2mP9xW4tL7nB3cR';
    for (const user of ['a', 'ab', 'abc']) {
      const header = base64(`${user}:${token}`);
      const { stderr } = await run(failing(thrower(() => new Error(header))), ['--token', token]);
      expect(stderr).not.toContain(header.slice(8, 16));
    }
    expect((await run(failing(JSON.parse), ['--token', token])).stderr).not.toContain('q8vK');
  });

  it('masks a very short secret only where it stands apart', async () => {
    expect(
      await stderrOf(
        failing(() => Result.error('Bad a in data')),
        '--token a',
      ),
    ).toBe('Error: Bad *** in data\n');
  });

  it('has no secret, whatever its characters and however it is escaped', async () => {
    const escapes = [encodeURIComponent, encodeURI, (text) => JSON.stringify(text).slice(1, -1), String];
    const escape = fc.constantFrom(...escapes);
    const unit = fc.constantFrom(...'QZ79"\'`\\%+&=/\x1b\x7fé日😀');
    const property = fc.asyncProperty(
      fc.string({ unit, minLength: 3 }),
      escape,
      escape,
      async (token, inner, outer) => {
        const App = failing(thrower(() => ({ text: `<${outer(inner(token))}>` })));
        expect(await stderrOf(App, [`--token=${token}`])).toContain('<***>');
      },
    );
    await fc.assert(property, runs);
  });
});

describe('a secret of a command under call()', () => {
  const appWith = (token, values) => {
    class Inner extends commandWith({ token: token.secret() }) {
      run({ token }) {
        throw new Error(`<${token instanceof Map ? token.get('a') : token}>`);
      }
    }
    class Outer extends commandWith({ meta: meta({ tool: true }), json: option.jsonOutput() }) {
      run() {
        return call(this, Inner, values);
      }
    }
    return { Outer, Mcp };
  };

  it.each([
    ['is given', option.string(), { token: 'hunter2' }],
    ['is in a map', option.string().keyValue(), { token: new Map([['a', 'hunter2']]) }],
    ['is a default', option.string().default('hunter2'), {}],
    ['is a computed default', option.string().default(() => 'hunter2'), {}],
  ])('that %s is masked on stderr, in JSON and over MCP', async (_, token, values) => {
    const App = appWith(token, values);
    const texts = [
      await stderrOf(App, 'outer'),
      (await stderrOf(App, 'outer --json')).trim().split('\n').at(-1),
      (await run(App, 'mcp', { stdin: lineOf(1, 'tools/call', { name: 'outer' }) })).stdout,
    ];
    expect(texts).toEqual(texts.map(() => expect.stringContaining('<***>')));
    expect(texts.join()).not.toContain('hunter2');
  });
});

describe('an error about a config file', () => {
  const Login = commandWith({ password: option.string().secret() });
  const outputFor = (fields, line, text, settings) => {
    const App = commandWith({ port: option.integer(), config: option.configFile().default('c'), ...fields });
    return outputOf(App, line, { cwd: folderWith({ c: text }), ...settings });
  };
  const token = option.string().secret();
  const lazyLogin = { command: subcommands({ login: lazy(async () => Login) }) };
  const inLogin = '{ "login": { "password": "hunter2" }, "port": "hunter2" }';

  it.each([
    ['the line has overridden', { token }, '--token other', '{ "token": "hunter2", "port": "hunter2" }'],
    [
      'the file has overridden',
      { token },
      '',
      '{ "token": "other", "port": "hunter2" }',
      { initial: { token: 'hunter2' } },
    ],
    ['is of an unchosen command', { command: subcommands({ Login }) }, '', inLogin],
    ['is of an unchosen lazy command', lazyLogin, '', inLogin],
  ])("hides another key's invalid value if it is a secret that %s", async (_, ...parameters) => {
    const text = await outputFor(...parameters);
    expect(text).toMatch(/--port \(from .*"port".*expected an integer/);
    expect(text).not.toContain('hunter2');
  });

  it.each([
    ["a parser's error", JSON.parse, '{ "login": { "password": hunter2 } }', 'syntax error'],
    ['an unknown key', undefined, '{ "password=hunter2": 1 }', '"password=***"'],
  ])('quotes nothing in %s while a lazy command is not loaded', async (_, parse, text, said) => {
    const output = await outputFor({ ...lazyLogin, config: option.configFile({ parse }).default('c') }, '', text);
    expect(output).toContain(said);
    expect(output).not.toContain('hunter2');
  });

  it("quotes an invalid value that a lazy command's section does not have", async () => {
    const text = '{ "login": { "password": "hunter2" }, "port": "abc" }';
    expect(await outputFor(lazyLogin, '', text)).toContain('Invalid value "abc"');
  });
});
