import { expect, it } from '@jest/globals';
import { join } from 'node:path';
import { folderWith, node, root } from '../support/processes.js';

const PROGRAM = `
  import { Command, option, positional, runCli } from ${JSON.stringify(join(root, 'dist/index.js'))};
  import { toml } from ${JSON.stringify(join(root, 'dist/toml.js'))};
  import { yaml } from ${JSON.stringify(join(root, 'dist/yaml.js'))};
  runCli(class extends Command {
    static config = option.configFile({ formats: [yaml, toml] });
    static words = positional.integer().list().optional();
    static v = option.counter();
    static n = option.integer().list();
    static g = option.integer().lists();
    static m = option.string().keyValue();
    static p = option.string().list().split(':');
    static big = option.bigint();
    static token = option.string().secret();
    run() {}
  }, { responseFiles: true, bundling: true });`;

const MILLION = 1_000_000;
const ROOM = 2 ** 24 - 100;
const filled = (text) => text.repeat(ROOM / text.length);
const pairs = () => Array.from({ length: MILLION }, (_, at) => `"k${at}":"a"`).join();
const lines = (length, line) => Array.from({ length }, (_, at) => line(at)).join('\n');
const TOO_MANY = '1,048,576 words and values';

// Each would fill the heap or not end if it were mishandled; how fast it is, no test says.
it.each([
  ['a million words', '@f', () => '12345678901234\n'.repeat(MILLION), ''],
  ['a million bad words', '@f', () => 'x\n'.repeat(MILLION), 'expected an integer'],
  ['a million rows', '@f', () => '-g=1\n'.repeat(MILLION), ''],
  ['too many words', '@f', () => filled('-v\n'), TOO_MANY],
  ['one bundle', '@f', () => `-${filled('v')}`, TOO_MANY],
  ['one list', '@f', () => `-n=${filled(',')}`, TOO_MANY],
  ['one list with another separator', '@f', () => `-p=${filled('ab:')}`, TOO_MANY],
  ['one list after its option', '@f', () => `-p\n${filled(':')}`, TOO_MANY],
  ['many lists', '@f', () => `-p=${'ab:'.repeat(300_000)}\n`.repeat(18), TOO_MANY],
  ['many bundles', '@f', () => `-${'v'.repeat(MILLION)}\n`.repeat(16), TOO_MANY],
  ['a list of a million', '@f', () => `-p=${'ab:'.repeat(MILLION)}`, ''],
  ['one value full of commas', '@f', () => `--token=${filled(',')}`, ''],
  ['blank lines', '@f', () => filled('\n'), ''],
  ['one bigint', '--config=f', () => `{"big":${filled('7')}}`, ''],
  ['blanks', '--config=f', () => `{${filled(' ')}}`, ''],
  ['escapes', '--config=f', () => `{"token":"${filled('a\\n')}"}`, ''],
  ['a million unknown keys', '--config=f', () => `{${pairs()}}`, 'Unknown key'],
  ['a map of a million', '--config=f', () => `{"m":{${pairs()}}}`, ''],
  ['a million rows of JSON', '--config=f', () => `{"g":[${'1,'.repeat(MILLION)}[1]]}`, ''],
  ['too many objects', '--config=f', () => `{"n":[${filled('{},')}]}`, TOO_MANY],
  ['a long YAML map', '--config=f.yaml', () => `m:\n${lines(50_000, (at) => ` k${at}: a`)}`, ''],
  ['a long YAML list', '--config=f.yaml', () => `n: [${'1,'.repeat(170_000)}]`, ''],
  ['empty YAML pairs', '--config=f.yaml', () => `n: [${':,'.repeat(130_000)}]`, 'Invalid value'],
  ['YAML mistakes', '--config=f.yaml', () => `n: [${','.repeat(260_000)}]`, 'line 1, column 6'],
  ['more YAML mistakes', '--config=f.yaml', () => `n: ${'&a !b '.repeat(120_000)}x`, 'line 1'],
  ['bad YAML escapes', '--config=f.yaml', () => `token: "${'\\q'.repeat(2 * MILLION)}"`, 'too large for YAML'],
  ['a long YAML string', '--config=f.yaml', () => `token: "${'a'.repeat(4 * MILLION)}"`, ''],
  ['too much YAML', '--config=f.yaml', () => `n: [${filled('1,')}]`, 'too large for YAML'],
  ['deep YAML', '--config=f.yaml', () => '['.repeat(200_000), '64 levels'],
  ['deep YAML lists', '--config=f.yaml', () => '- '.repeat(200_000), '64 levels'],
  ['YAML documents', '--config=f.yaml', () => '---\nv: 1\n'.repeat(50_000), 'second document'],
  ['a long TOML map', '--config=f.toml', () => `[m]\n${lines(100_000, (at) => `k${at} = "a"`)}`, ''],
  ['TOML tables', '--config=f.toml', () => lines(80_000, (at) => `[k${at}.a]`), 'Unknown key'],
  ['deep TOML', '--config=f.toml', () => `[${'a.'.repeat(260_000)}a]`, '64 levels'],
  ['too much TOML', '--config=f.toml', () => `n = [${filled('1,')}]`, 'too large for TOML'],
])('a heap of 512 MiB is enough for %s', (_, word, content, error) => {
  const cwd = folderWith({ 'main.mjs': PROGRAM, [word.replace(/^@|.*=/, '')]: content() });
  const { exitCode, stderr } = node(['--max-old-space-size=512', 'main.mjs', word], { cwd });
  expect({ exitCode, stderr: stderr.slice(0, 500) }).toEqual({
    exitCode: error ? 1 : 0,
    stderr: error && expect.stringContaining(error),
  });
});
