import { expect, it } from '@jest/globals';
import { join } from 'node:path';
import { folderWith, node, root } from '../support/processes.js';

const PROGRAM = `
  import { Command, option, positional, runCli } from ${JSON.stringify(join(root, 'dist/index.js'))};
  runCli(class extends Command {
    static config = option.configFile();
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
const TOO_MANY = '1,048,576 words and values';

// Each would fill the heap or not end if it were mishandled; how fast it is, no test says.
it.each([
  ['a million words', '@f', () => '12345678901234\n'.repeat(MILLION), ''],
  ['a million bad words', '@f', () => 'x\n'.repeat(MILLION), 'expected an integer'],
  ['a million rows', '@f', () => '-g=1\n'.repeat(MILLION), ''],
  ['too many words', '@f', () => filled('-v\n'), TOO_MANY],
  ['one bundle', '@f', () => `-${filled('v')}`, TOO_MANY],
  ['one list', '@f', () => `-n=${filled(',')}`, TOO_MANY],
  ['one list with another separator', '@f', () => `-p=${filled('a:')}`, ''],
  ['blank lines', '@f', () => filled('\n'), ''],
  ['one bigint', '--config=f', () => `{"big":${filled('7')}}`, ''],
  ['blanks', '--config=f', () => `{${filled(' ')}}`, ''],
  ['escapes', '--config=f', () => `{"token":"${filled('a\\n')}"}`, ''],
  ['a million unknown keys', '--config=f', () => `{${pairs()}}`, 'Unknown key'],
  ['a map of a million', '--config=f', () => `{"m":{${pairs()}}}`, ''],
  ['a million rows of JSON', '--config=f', () => `{"g":[${'1,'.repeat(MILLION)}[1]]}`, ''],
  ['too many objects', '--config=f', () => `{"n":[${filled('{},')}]}`, TOO_MANY],
])('a heap of 512 MiB is enough for %s', (_, word, content, error) => {
  const cwd = folderWith({ 'main.mjs': PROGRAM, f: content() });
  const { exitCode, stderr } = node(['--max-old-space-size=512', 'main.mjs', word], { cwd });
  expect({ exitCode, stderr: stderr.slice(0, 500) }).toEqual({
    exitCode: error ? 1 : 0,
    stderr: error && expect.stringContaining(error),
  });
});
