import { describe, expect, it } from '@jest/globals';
import { Command, completeArgs, option, positional } from 'argclass';
import { toArgv } from 'argclass/argv';
import { directory, file, input } from 'argclass/kinds';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { folderWith } from '../../support/processes.js';
import { commandWith, messagesOf, run, valuesOf } from '../../support/programs.js';

const cwd = folderWith({
  'a.txt': 'é\r\n\0',
  'src/b.txt': '',
  marked: '\ufeffé\r\n\0',
  little: Buffer.from('\ufeffé\r\n\0', 'utf16le'),
  big: Buffer.from('\ufeffé\r\n\0', 'utf16le').swap16(),
  latin: Buffer.from('café', 'latin1'),
});
symlinkSync('loop', join(cwd, 'loop'));

const App = commandWith({
  file: option.custom(file()),
  old: option.custom(file({ mustExist: true })),
  dir: option.custom(directory()),
  home: option.custom(directory({ mustExist: true })),
  from: option.custom(input()),
});

it.each([
  ['file', 'new/c.txt'],
  ['file', '/dev/null'],
  ['old', './src/../a.txt'],
  ['dir', 'new'],
  ['home', 'src/'],
])('--%s gives %s as it was typed', async (field, path) => {
  expect((await valuesOf(App, [`--${field}`, path], { cwd }))[field]).toBe(path);
});

it.each([
  ['file', 'src', 'it is a directory; expected a file, such as notes.txt'],
  ['file', 'new/', 'it is a directory; expected a file, such as notes.txt'],
  ['file', '', 'expected the path of a file, such as notes.txt'],
  ['file', 'a.txt/b', 'the path cannot be used (ENOTDIR)'],
  ['old', 'new', 'there is no such file; expected the path of one, such as notes.txt'],
  ['old', 'loop', 'the path cannot be used (ELOOP)'],
  ['dir', 'a.txt', 'it is a file; expected a directory, such as ./src'],
  ['home', 'new', 'there is no such directory; expected the path of one, such as ./src'],
  ['from', 'src', 'it is a directory; expected a file, such as notes.txt'],
  ['from', 'new', 'there is no such file; expected the path of one, such as notes.txt'],
  ['from', '', 'expected the path of a file, such as notes.txt, or - for standard input'],
])('--%s refuses "%s"', async (field, path, reason) => {
  expect(await messagesOf(App, [`--${field}`, path], { cwd })).toEqual([
    `Invalid value "${path}" for --${field}: ${reason}`,
  ]);
});

it.each([
  ['--old', ['a.txt', 'big', 'latin', 'little', 'loop', 'marked', 'src/']],
  ['--dir', ['src/']],
])('%s completes paths', async (name, words) => {
  expect((await completeArgs(App, [name, ''], { cwd })).map(({ value }) => value)).toEqual(words);
});

it('toArgv spells paths that are not in its own directory', async () => {
  for (const from of ['a.txt', '-']) {
    const words = ['--old=a.txt', '--home=src', `--from=${from}`];
    expect(toArgv(App, await valuesOf(App, words, { cwd }))).toEqual(words);
  }
});

describe('input', () => {
  class Cat extends Command {
    static source = positional.custom(input());
    static raw = option.flag();
    async run({ source, raw }) {
      this.stdout.write(raw ? await text(source.stream()) : (await source.text()) + (await source.text()));
    }
  }

  it.each(['a.txt', 'marked', 'little', 'big'])('reads %s as text, as often as it is asked', async (name) => {
    expect((await run(Cat, name, { cwd })).stdout).toBe('é\r\n\0é\r\n\0');
  });

  it("reads the run's stdin for -", async () => {
    expect((await run(Cat, '-', { stdin: 'in' })).stdout).toBe('inin');
  });

  it.each([
    ['a.txt', 'é\r\n\0'],
    ['-', 'in'],
  ])('streams %s', async (name, content) => {
    expect((await run(Cat, [name, '--raw'], { cwd, stdin: 'in' })).stdout).toBe(content);
  });

  it('says so where a file is in another encoding', async () => {
    expect(await run(Cat, 'latin', { cwd })).toEqual({
      exitCode: 1,
      stdout: '',
      stderr: 'Error: Cannot read "latin": it is not UTF-8, nor UTF-16 with a byte-order mark; save it as UTF-8\n',
    });
  });

  it('leaves stdin alone while parsing and completing', async () => {
    const stdin = new Proxy({}, { get: () => expect('stdin').toBe('untouched') });
    expect((await valuesOf(App, '--from -', { stdin })).from.path).toBe('-');
    expect(await completeArgs(App, ['--from', '-', '--ho'], { stdin })).toMatchObject([{ value: '--home' }]);
  });
});

describe('the text of standard input', () => {
  const Two = commandWith({
    config: option.configFile(),
    more: option.configFile(),
    from: option.custom(input()).list(),
  });
  const inputsOf = async (line, content) =>
    (await valuesOf(Two, line, { stdin: Readable.from([Buffer.from(content)]) })).from;
  const utf16 = (content) => Buffer.from(content, 'utf16le');
  const utf32 = (content) => Buffer.from(Uint32Array.from(content, (char) => char.codePointAt(0)).buffer);

  it.each([
    ['UTF-16 LE without a mark', utf16('hi\r\nyou')],
    ['UTF-16 BE without a mark', utf16('hi\n').swap16()],
    ['one line of UTF-16', utf16('name;size;date')],
    ['UTF-32 LE', utf32('\ufeffhi')],
    ['UTF-32 LE without a mark', utf32('hi')],
    ['UTF-32 BE without a mark', utf32('hi\n').swap32()],
  ])('is refused as %s', async (_, content) => {
    const [from] = await inputsOf('--from -', content);
    await expect(from.text()).rejects.toThrow('it is not UTF-8, nor UTF-16 with a byte-order mark');
  });

  it.each([
    ['a line of Windows', Buffer.from('the first line of the log\r\n'), utf16('x\r\n')],
    ['a line', Buffer.from('one\n'), utf16('two\n')],
    ['no line end', Buffer.from('one\n'), utf16('two')],
    ['a byte-order mark', Buffer.from('one'), utf16('\ufefftwo')],
    ['big-endian text', Buffer.from('one\n'), utf16('two\n').swap16()],
    ['Cyrillic', Buffer.from('один\n'), utf16('два\n')],
    ['UTF-8 last', utf16('\ufeffone\r\n'), Buffer.from('two\n')],
  ])('is refused where encodings are mixed: %s', async (_, first, second) => {
    const [from] = await inputsOf('--from -', Buffer.concat([first, second]));
    await expect(from.text()).rejects.toThrow('part of it is UTF-8 and part is UTF-16');
  });

  it.each(['one\r\nਪੰਜਾਬੀ', 'one\n晚上好'])('reads %j as UTF-16', async (content) => {
    expect(await (await inputsOf('--from -', utf16(`\ufeff${content}`)))[0].text()).toBe(content);
  });

  it.each(['a\0b\0c\0', './a\0./b\0', 'README\0a\0b\0\n', 'subject\n\0subject\n\0', ''])(
    'keeps %j',
    async (content) => {
      expect(await (await inputsOf('--from -', content))[0].text()).toBe(content);
    },
  );

  it('is given to only one file', async () => {
    const reason = 'it has been read already; "-" can stand for only one file';
    const [first, second] = await inputsOf('--from - -', 'a');
    expect(await Promise.allSettled([first.text(), second.text()])).toMatchObject([
      { value: 'a' },
      { reason: { message: `Cannot read standard input: ${reason}` } },
    ]);
    await expect((await inputsOf('--config - --from -', '{}'))[0].text()).rejects.toThrow(reason);
    expect(await messagesOf(Two, '--config - --more -', { stdin: Readable.from(['{}']) })).toEqual([
      `Cannot read config file "<stdin>": ${reason}`,
    ]);
  });

  it('is not waited for once the signal aborts', async () => {
    const { from } = await valuesOf(App, '--from -', { stdin: new PassThrough(), signal: AbortSignal.timeout(200) });
    await expect(from.text()).rejects.toMatchObject({ name: 'TimeoutError' });
  });
});

it('input() reads what the system does for .. after a link', async () => {
  const cwd = folderWith({ 'a.txt': 'beside the link', 'real/a.txt': 'beside its target', 'real/sub/b': '' });
  symlinkSync('real/sub', join(cwd, 'link'));
  expect(await (await valuesOf(App, '--from link/../a.txt', { cwd })).from.text()).toBe('beside its target');
});

it('checks the path that the system would open for .. after a link', async () => {
  const cwd = folderWith({ 'here.txt': '', 'real/there.txt': '', 'real/sub/b': '', 'real/out/c': '' });
  symlinkSync('real/sub', join(cwd, 'link'));
  const line = '--old link/../there.txt --home link/../out';
  expect(await valuesOf(App, line, { cwd })).toMatchObject({ old: 'link/../there.txt', home: 'link/../out' });
  expect(await messagesOf(App, '--old link/../here.txt', { cwd })).toEqual([expect.stringContaining('no such file')]);
});

it("reports a failure of text() in the program's language, in JSON too", async () => {
  class Show extends Command {
    static from = positional.custom(input());
    static json = option.jsonOutput();
    async run({ from }) {
      await from.text();
    }
  }
  const config = { cwd, messages: { inputIsNoText: ({ file }) => `${file} ist kein Text` } };
  expect((await run(Show, 'latin', config)).stderr).toBe('Error: "latin" ist kein Text\n');
  const lastLine = (await run(Show, 'latin --json', config)).stderr.trimEnd().split('\n').at(-1);
  expect(JSON.parse(lastLine).errors[0].message).toBe('"latin" ist kein Text');
});
