import { describe, expect, it } from '@jest/globals';
import { option } from 'argclass';
import { date, defineKind, json } from 'argclass/kinds';
import { toml } from 'argclass/toml';
import { yaml } from 'argclass/yaml';
import { buildSync } from 'esbuild';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { parse as parseYaml } from 'yaml';
import { folderWith, node, root } from '../../support/processes.js';
import { commandWith, hintOf, messagesOf, run, valuesOf } from '../../support/programs.js';

const fields = {
  text: option.string(),
  tag: option.string().list(),
  port: option.integer(),
  ratio: option.number(),
  big: option.bigint(),
  dry: option.flag(),
  log: option.string().allowNoValue('app.log'),
  define: option.string().keyValue(),
  data: option.custom(json()),
  since: option.custom(date()),
  level: option.choice([1, 2]),
  host: option.string().long('db.host'),
  color: option.color(),
  scale: option.custom(Number),
  checked: option.custom({ '~standard': { validate: (word) => ({ value: Number(word) }) } }),
  defined: option.custom(defineKind({ name: 'share', convert: Number, spell: String })),
  token: option.integer().secret(),
};
const appWith = (settings) => commandWith({ config: option.configFile(settings), ...fields });
const App = appWith({ formats: [yaml, toml] });
const reading = (name, content) => [['--config', name], { cwd: folderWith({ [name]: content }) }];

describe('a YAML file', () => {
  it.each([
    [
      'tag: [1.10, 007, no, True, 0x1F, 1e3, .inf, 2026-01-02]',
      { tag: '1.10 007 no True 0x1F 1e3 .inf 2026-01-02'.split(' ') },
    ],
    [
      'port: 0x1F\nratio: +.50\ndry: yes\nbig: 12345678901234567891',
      { port: 31, ratio: 0.5, dry: true, big: 12345678901234567891n },
    ],
    ['port: 0080\nlog: True\ntext: ~\ndry:', { port: 80, log: 'app.log', text: undefined, dry: false }],
    ['log: false\ntext: |\n  a\n  b\ndb:\n  host: h', { log: undefined, text: 'a\nb\n', host: 'h' }],
    [
      'define: { 1.10: 010, __proto__: x }',
      {
        define: new Map([
          ['1.10', '010'],
          ['__proto__', 'x'],
        ]),
      },
    ],
    ['data: [007, 1., no, TRUE, null, "1", !!str 2]', { data: [7, 1, 'no', true, null, '1', '2'] }],
    ['define: &d { a: x, b: y }\ndata: { b: z, <<: *d }', { data: { a: 'x', b: 'z' } }],
    ['%YAML 1.1\n---\ntext: no\n...\n---\n', { text: 'no' }],
    ['x-base: &d { host: h }\nx-more: [&p 1]\ndb:\n  !!merge <<: *d\nport: *p', { host: 'h', port: 1 }],
    ['text: &unset\nlog: *unset', { text: undefined, log: undefined }],
    ['%YAML 1.1\n---\ntag: [0755, 1_000, 12:30]\nport: 007', { tag: ['0755', '1_000', '12:30'], port: 7 }],
    ...['no', 'off', 'false'].map((word) => [`color: ${word}`, { color: false }]),
    ['# nothing', { text: undefined }],
    [Buffer.from('\ufefftext: é日\r\n', 'utf16le'), { text: 'é日' }],
  ])('%# gives its values', async (content, values) => {
    expect(await valuesOf(App, ...reading('app.YML', content))).toMatchObject(values);
  });

  const laughs = (leaf) =>
    [`a0: &a0 ${leaf}`, ...Array.from({ length: 30 }, (_, at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`)].join(
      '\n',
    );

  it.each([
    ['db:\n\thost: h', 'line 2, column 1: indent with spaces'],
    ['text: a\n  port: 1', 'line 1, column 7: a key cannot start here'],
    ['text: a\nport:1\ndry: no', 'line 2, column 1: expected "key: value"'],
    ['text: "C:\\data"', 'line 1, column 10: unknown escape'],
    ['text: *.js', 'line 1, column 7: this alias names no complete anchor'],
    ['data: &a [*a]', 'line 1, column 11: this alias names no complete anchor'],
    ['text: !include other', 'line 1, column 7: this tag is not supported'],
    ['text: {{ name }}', 'line 1, column 8: a key must be a single value'],
    ['port: 1\nport: 2', 'line 2, column 1: the key "port" stands twice'],
    ['port: 1\n---\nport: 2', 'line 2, column 1: a second document starts here'],
    ['text:\u00a0a\nport: 1', 'line 1, column 6: an invisible character (U+00A0)'],
    ['```yaml\nport: 1\n```', 'line 1, column 1: a Markdown code fence'],
    ['<<: 1', 'line 1, column 1: "<<" takes an object'],
    ['# mine\nport:1', 'line 2, column 1: expected "key: value"'],
    ['port = 1\ndry = true', 'line 1, column 1: expected "key: value"'],
    ['port:\u00a01', 'line 1, column 6: an invisible character (U+00A0)'],
    ['text: "a\nport: 1\ndry: no\n', 'line 1, column 7: the string is never closed'],
    ["tag:\n  - 'a'\n  - 'b\n  - c\n", 'line 3, column 5: the string is never closed'],
    ['token: &Xy12abc\nport: 1', 'line 1, column 16: this anchor has no value'],
    ['x-base: &d { host: h }', 'Unknown key "x-base" in app.yaml'],
    ...['port: 0755', 'ratio: 0o17', 'data: [1_000]', 'data: { at: 1:30 }'].map((line) => [
      `%YAML 1.1\n---\n${line}`,
      'YAML 1.1 and 1.2 read this number differently',
    ]),
    ['- a', 'expected an object of settings'],
    [`data: ${'['.repeat(100)}`, 'may be nested 64 levels deep'],
    [laughs('""'), '1,048,576 words and values'],
    [laughs('x'.repeat(10_000)), '16 MiB'],
    ['prot: 1', 'Unknown key "prot" in app.yaml'],
    ['port: 1.5', 'Invalid value "1.5" for --port (from "port" in app.yaml): expected an integer'],
  ])('%# is refused with the place and the cause', async (content, text) => {
    expect(await messagesOf(App, ...reading('app.yaml', content))).toEqual([expect.stringContaining(text)]);
  });
});

it('a variable turns colour off with the words that a file does', async () => {
  const Colored = commandWith({ color: option.color().env('COLOR') });
  expect(await valuesOf(Colored, '', { env: { COLOR: 'off', FORCE_COLOR: '1' } })).toEqual({ color: false });
});

describe('a TOML file', () => {
  it.each([
    [
      'port = 8_080\nratio = 1.10\nbig = 9007199254740993\n[db]\nhost = "h"',
      { port: 8080, ratio: 1.1, big: 9007199254740993n, host: 'h' },
    ],
    [
      'tag = [1.1, 7, true, 07:30:00, 2026-01-02 03:04:05Z]',
      { tag: ['1.1', '7', 'true', '07:30:00', '2026-01-02 03:04:05Z'] },
    ],
    ['since = 2026-01-02T03:04:05+01:00\nlevel = 2.0', { since: new Date('2026-01-02T02:04:05Z'), level: 2 }],
    ['text = 1.10\nscale = 1.0\nchecked = 1_000\nport = 0xff', { text: '1.10', scale: 1, checked: 1000, port: 255 }],
    [
      '# not 2023-02-30, was 09:00\ntag = [2023-03-02, 09:00:00, 09:00:00.0]',
      { tag: ['2023-03-02', '09:00:00', '09:00:00.0'] },
    ],
    [
      `text = """= 1 \\""" [2""""\n[define]\n1 = 2.0 # = [\n'3 #' = '''= 4''''\n[data]\n5 = [{ 6 = +7e0, 8.9 = [[0]] }]`,
      {
        text: '= 1 """ [2"',
        define: new Map([
          ['1', '2.0'],
          ['3 #', "= 4'"],
        ]),
        data: { 5: [{ 6: 7, 8: { 9: [[0]] } }] },
      },
    ],
    ['[[data]]\na = 1\n[[data]]', { data: [{ a: 1 }, {}] }],
  ])('%# gives its values', async (content, values) => {
    expect(await valuesOf(App, ...reading('app.toml', content))).toMatchObject(values);
  });

  it.each([
    ['port = 1\ntext = word', 'line 2, column 8: expected a value; text takes straight quotes'],
    ['port = 1\nport = 2', 'line 2, column 1: this key or table is already defined'],
    ['since = 2026-02-30', 'line 1, column 9: no such date'],
    ['\nport =\u00a01', 'line 2, column 7: an invisible character (U+00A0)'],
    ['```toml\nport = 1\n```', 'line 1, column 1: a Markdown code fence'],
    ['port: 1', 'line 1, column 5: malformed TOML ('],
    [`data = ${'['.repeat(100)}`, 'may be nested 64 levels deep'],
    [`[${'a.'.repeat(100)}a]`, 'may be nested 64 levels deep'],
  ])('%# is refused with the place and the cause', async (content, text) => {
    expect(await messagesOf(App, ...reading('app.toml', content))).toEqual([expect.stringContaining(text)]);
  });
});

describe('a format', () => {
  it.each([
    ...['hunter2', '*hunter2', '!hunter2', '|hunter2', '"hunter2', '@hunter2'].map((text) => [
      'a.yaml',
      `token: ${text}`,
    ]),
    ...['"hunter2"', 'hunter2', '"hunter2'].map((text) => ['a.toml', `token = ${text}`]),
  ])('gives no secret away in %s with %j', async (name, content) => {
    const { exitCode, stderr } = await run(App, ...reading(name, content));
    expect([exitCode, stderr.includes('hunter2')]).toEqual([1, false]);
  });

  it('may be the author’s own, and leaves other files to `parse` or to JSON', async () => {
    const formats = [{ extensions: ['txt'], parse: async (text) => ({ text }) }];
    expect((await valuesOf(appWith({ formats }), ...reading('a.txt', 'x'))).text).toBe('x');
    expect((await valuesOf(appWith({ formats }), ...reading('atxt', '{ "text": "x" }'))).text).toBe('x');
    expect((await valuesOf(appWith({ formats, parse: yaml.parse }), ...reading('.rc', 'text: 1.10'))).text).toBe(
      '1.10',
    );
    expect(await hintOf(appWith({ formats }), ...reading('a.yaml', 'text: x'))).toBe(
      'This program reads that file as JSON.',
    );
  });

  it.each([
    ['yaml', 'yaml'],
    ['toml', 'smol-toml'],
  ])('says what to install for %s, and only when such a file is read', (format, library) => {
    const program = (load) => `const { Command, option, runCli } = ${load}('argclass');
      const { ${format} } = ${load}('argclass/${format}');
      runCli(class extends Command {
        static config = option.configFile({ formats: [${format}] });
        run() {}
      });`;
    const cwd = folderWith({ 'a.mjs': program('await import'), 'a.cjs': program('require'), [`f.${format}`]: '#' });
    for (const name of ['dist', 'package.json'])
      cpSync(join(root, name), join(cwd, 'node_modules/argclass', name), { recursive: true });
    for (const main of ['a.mjs', 'a.cjs']) {
      expect(node([main], { cwd }).exitCode).toBe(0);
      expect(node([main, '--config', `f.${format}`], { cwd }).stderr).toContain(`npm install ${library}\n`);
    }
  });

  it('blames the bundle, and not the file, where the library for YAML cannot load', () => {
    const contents = `import { Command, option, runCli } from 'argclass';
      import { yaml } from 'argclass/yaml';
      runCli(class extends Command {
        static config = option.configFile({ find: ['f.yaml'], user: 'u.yaml', formats: [yaml] });
        static token = option.string().secret();
        run({ token }) { console.log(token); }
      });`;
    const cwd = folderWith({ 'f.yaml': '#', 'u.yaml': 'token: t' });
    const bundled = (js) => {
      const settings = { bundle: true, platform: 'node', format: 'esm', banner: { js }, outfile: join(cwd, 'a.mjs') };
      buildSync({ stdin: { contents, resolveDir: root }, tsconfigRaw: {}, ...settings });
      return node(['a.mjs'], { cwd, env: { XDG_CONFIG_HOME: cwd } });
    };
    expect(bundled('').stderr.match(/"yaml", which failed to load \(Dynamic require.*\n.*a banner/g)).toHaveLength(2);
    const banner = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
    expect(bundled(banner).stdout).toBe('t\n');
  });
});

describe('what the author’s parser gives for a string', () => {
  const Parsing = appWith({ parse: (text) => parseYaml(text, { version: '1.1' }) });

  it.each([
    'text: 1.10',
    'text: 012345',
    'text: 089',
    'text: 1e3',
    'text: 12345678901234567891',
    'tag: [1.2, 1.10]',
    'define: { a: 0x10 }',
  ])('is refused for %j, which it has spelled anew', async (content) => {
    expect(await messagesOf(Parsing, ...reading('f', content))).toEqual([expect.stringMatching(/put it in quotes$/)]);
  });

  it.each([
    ['text: 1.1\nratio: 1.10', { text: '1.1', ratio: 1.1 }],
    ['ratio: 1.10\n# text: 1.10\ntext: 1.1', { text: '1.1' }],
    ['tag: [-5, true, "1.10"]\nport: 0x10\nlog: on', { tag: ['-5', 'true', '1.10'], port: 16, log: 'app.log' }],
    ['since: 2026-01-02', { since: new Date('2026-01-02') }],
    ['scale: 0.50\nchecked: 0.50\ndefined: 0.50', { scale: 0.5, checked: 0.5, defined: 0.5 }],
    ['log: nightly text\nratio: 1.0\ntext: 1', { text: '1' }],
  ])('is taken for %j', async (content, values) => {
    expect(await valuesOf(Parsing, ...reading('f', content))).toMatchObject(values);
  });

  it('is taken where the number is not from the file', async () => {
    const Including = appWith({ parse: () => ({ text: 42 }) });
    expect((await valuesOf(Including, ...reading('f', 'text: $BUILD'))).text).toBe('42');
  });
});
