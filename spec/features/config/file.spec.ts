import { describe, expect, it } from '@jest/globals';
import { lazy, option, positional, subcommands } from 'argclass';
import { join } from 'node:path';
import { bash, folderWith, root } from '../../support/processes.js';
import { commandWith, messagesOf, parse, plain, valuesOf } from '../../support/programs.js';

const Base = commandWith({ region: option.string() });
const Deploy = commandWith({ service: positional.string().optional(), replicas: option.integer() }, Base);
const fields = {
  config: option.configFile().default('app.json'),
  port: option.integer().default(80),
  dryRun: option.flag(),
  text: option.string(),
  big: option.bigint(),
  tag: option.string().list(),
  grid: option.integer().lists(),
  define: option.string().keyValue(),
  jobs: option.integer().allowNoValue(4),
  token: option.integer().secret(),
  command: subcommands({ Deploy, later: lazy(() => Promise.reject(new Error('Loaded'))) }),
};
const App = commandWith(fields, Base);

const withFile = (content) => ({ cwd: folderWith({ 'app.json': content }) });
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('a config file', () => {
  it.each([
    ['{ /* a */ "port": 1, // b\n }', { port: 1, config: 'app.json' }],
    ['{ "dryRun": true }', { dryRun: true }],
    ['{ "dry-run": "yes", "port": "8080" }', { dryRun: true, port: 8080 }],
    [
      '{ "port": 8080.0, "text": 1.10, "big": 12345678901234567891 }',
      { port: 8080, text: '1.10', big: 12345678901234567891n },
    ],
    ['{ "big": 1.5e21, "port": 80.00e1 }', { big: 1500000000000000000000n, port: 800 }],
    ['{ "tag": "a,b", "grid": [1, 2], "jobs": true }', { tag: ['a,b'], grid: [[1, 2]], jobs: 4 }],
    ['{ "tag": ["a", 1], "grid": [[1], [2]] }', { tag: ['a', '1'], grid: [[1], [2]] }],
    [
      '{ "define": { "__proto__": "x", "a=b": 1 } }',
      {
        define: new Map([
          ['__proto__', 'x'],
          ['a=b', '1'],
        ]),
      },
    ],
    ['{ "port": null, "deploy": null, "later": { "any": 1 } }', { port: 80, command: null }],
    ['', { port: 80, config: 'app.json' }],
    ['// nothing\n', { port: 80 }],
  ])('reads %j', async (content, values) => {
    expect(plain(await valuesOf(App, '', withFile(content)))).toMatchObject(values);
  });

  it.each([
    [option.string().allowNoValue('app.log'), undefined],
    [option.integer().allowNoValue(4), undefined],
    [option.string().list().allowNoValue(true), []],
    [option.string().allowNoValue('app.log').negatable('none'), 'none'],
    [option.choice(['true', 'false']).allowNoValue('true'), 'false'],
    [option.string(), 'false'],
  ])('%# reads false as off where true is on, unless it is a value', async (log, value) => {
    const Logging = commandWith({ config: fields.config, log });
    expect((await valuesOf(Logging, '', withFile('{ "log": false }'))).log).toEqual(value);
  });

  it('has a subcommand’s values under its name', async () => {
    const config = withFile('{ "deploy": { "service": "web", "replicas": 3, "region": "inner" }, "region": "outer" }');
    expect(plain(await valuesOf(App, 'deploy', config))).toMatchObject({
      region: 'inner',
      command: { service: 'web', replicas: 3 },
    });
    expect(await valuesOf(App, '', config)).toMatchObject({ region: 'outer' });
  });

  const CLEAN = '{\n  "text": "é日😀"\n}\n';
  it.each([
    ['a BOM', `\ufeff${CLEAN}`],
    ['CRLF and blank lines', `\r\n${CLEAN.replaceAll('\n', '\r\n\r\n').trimEnd()}`],
    ['UTF-16 LE', utf16(`\ufeff${CLEAN}`)],
    ['UTF-16 BE', utf16(`\ufeff${CLEAN}`).swap16()],
    ['UTF-16 LE without a BOM', utf16(CLEAN)],
    ['UTF-16 BE without a BOM', utf16(CLEAN).swap16()],
  ])('reads the same with %s', async (_, content) => {
    expect((await valuesOf(App, '', withFile(content))).text).toBe('é日😀');
  });

  it.each([
    ['{\n  "port": 1\n  "text": ""\n}', 'Cannot read config file "app.json": line 3, column 3: expected ","'],
    [
      '{ "token": hunter2 }',
      'Cannot read config file "app.json": line 1, column 12: unexpected text; keys and strings take straight double quotes',
    ],
    ['{ "port": 1, "port": 2 }', 'Cannot read config file "app.json": line 1, column 14: the key "port" stands twice'],
    ...[
      ['{\u00a0"port": 1 }', 'column 2: an invisible character (U+00A0); delete it'],
      ['{ "dryRun": true\u200b }', 'column 13: an invisible character (U+200B); delete it'],
      ['# ports\n{}', 'column 1: a comment starts with //, not with #'],
      ['```json\n{}\n```', 'column 1: a Markdown code fence; delete this line'],
      ['{ "dryRun": True }', 'column 13: the only words without quotes are true, false and null, in small letters'],
      ['{ "port": NaN, }', 'column 11: the only words without quotes are true, false and null, in small letters'],
      ['{ "port": .5 }', 'column 11: malformed number'],
      ['{ "port": 080 }', 'column 12: a number cannot start with 0; drop the 0, or put the value in double quotes'],
    ].map(([content, reason]) => [content, `Cannot read config file "app.json": line 1, ${reason}`]),
    ['[1]', 'Cannot read config file "app.json": expected an object of settings'],
    ['['.repeat(100_000), 'Cannot read config file "app.json": line 1, column 65: JSON may be nested 64 levels deep'],
    [
      Buffer.from('{\n"text": "caf\xe9" }', 'latin1'),
      'Cannot read config file "app.json": line 2 is not valid UTF-8; save it as UTF-8',
    ],
    [Buffer.from([0xff, 0xfe, 0x7b]), 'Cannot read config file "app.json": it is not valid UTF-16; save it as UTF-8'],
    ['{ "port": 1.5 }', 'Invalid value "1.5" for --port (from "port" in app.json): expected an integer'],
    [
      '{ "port": 1.0000000000000000001 }',
      'Invalid value "1.0000000000000000001" for --port (from "port" in app.json): expected an integer',
    ],
    ['{ "token": "hunter2" }', 'Invalid value for --token (from "token" in app.json): expected an integer'],
    ['{ "port": [1] }', 'Invalid value for "port" in app.json: expected a single value'],
    ['{ "tag": [{}] }', 'Invalid value for "tag" in app.json: expected a value or a list of values'],
    ['{ "dryRun": true, "dry-run": false }', '"dry-run" in app.json repeats "dryRun"'],
    ['{ "deploy": { "nope": 1 } }', 'Unknown key "deploy.nope" in app.json'],
    ['{ "__proto__": { "port": 1 } }', 'Unknown key "__proto__" in app.json'],
  ])('%# is refused with its name and the cause', async (content, message) => {
    expect(await messagesOf(App, '', withFile(content))).toEqual([message]);
  });

  it('gets a hint for an unknown key', async () => {
    const { errors } = await parse(App, '', withFile('{ "prot": 1, "replicas": 2 }'));
    expect(errors.map(({ hint }) => hint)).toEqual(['Did you mean "port"?', 'Put it in an object under "deploy".']);
  });

  it('may be missing only if it is the default', async () => {
    const cwd = folderWith();
    expect((await valuesOf(App, '', { cwd })).config).toBeUndefined();
    expect((await parse(App, '--config app.json', { cwd })).errors).toEqual([
      { code: 'config-file', message: 'Cannot read config file "app.json": no such file', index: 1 },
    ]);
  });

  it.each([
    ['.', 'it is a directory'],
    ['/dev/zero', 'the files of one command line may hold 16 MiB in all'],
    ['a\0b', 'the name contains a NUL character'],
  ])('cannot be %j', async (path, reason) => {
    expect(await messagesOf(App, ['--config', path])).toEqual([
      `Cannot read config file ${JSON.stringify(path)}: ${reason}`,
    ]);
  });

  it('may be a pipe', () => {
    const { stdout } = bash(`node "$SAMPLE" --config <(echo '{"port": 5}') @<(echo --no-cache)`, {
      env: { SAMPLE: join(root, 'build/samples/server-config/main.js') },
    });
    expect(stdout).toMatch(/port +5 .*cache +false/s);
  });

  it('lets timers run while a named pipe has no writer', () => {
    const script = `import { writeFile } from 'node:fs/promises';
      import { Command, option, runCli } from ${JSON.stringify(join(root, 'dist/index.js'))};
      setTimeout(() => writeFile('pipe', '{ "port": 5 }'), 500);
      runCli(class extends Command {
        static config = option.configFile();
        static port = option.integer();
        run({ port }) { console.log(port); }
      });`;
    const cwd = folderWith({ 'main.mjs': script });
    expect(bash('mkfifo pipe && timeout -s KILL 20 node main.mjs --config pipe', { cwd }).stdout).toBe('5\n');
  });

  it('may have another format, whose errors give no secret away', async () => {
    const ini = async (text) =>
      text.includes('=') ? Object.fromEntries([text.split('=')]) : Promise.reject(new Error(`Bad "${text}" at line 1`));
    const config = option.configFile({ parse: ini }).default('app.json');
    expect(await valuesOf(commandWith({ ...fields, config }), '', withFile('\ufeffport=5'))).toMatchObject({ port: 5 });
    expect((await messagesOf(commandWith({ config }), '', withFile('oops')))[0]).toContain(': Bad "oops" at line 1');
    expect((await messagesOf(commandWith({ ...fields, config }), '', withFile('hunter2')))[0]).toMatch(
      /": syntax error at line 1$/,
    );
  });
});

it.each([
  ['token=hunter2', 'token=***'],
  [' --token hunter2', ' --token ***'],
  ['TOKEN: hunter2', 'TOKEN: ***'],
  [' port ', ' port '],
])('a program with a secret shows the unknown key %j as %j', async (key, shown) => {
  expect(await messagesOf(App, '', withFile(JSON.stringify({ [key]: true })))).toEqual([
    `Unknown key "${shown}" in app.json`,
  ]);
});
