import { describe, expect, it } from '@jest/globals';
import { option, positional } from 'argclass';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../../support/processes.js';
import { commandWith, messagesOf, parse, run, valuesOf } from '../../support/programs.js';

const App = commandWith({ n: option.integer(), words: positional.string().list().optional() });
const chain = (length, link) =>
  Object.fromEntries(Array.from({ length }, (_, at) => [`f${at}`, at < length - 1 ? link(`@f${at + 1}\n`) : 'x']));
const withFiles = (files) => ({ responseFiles: true, cwd: folderWith(files) });

describe('a response file', () => {
  it.each([
    ['a @f z', { f: 'b c\n\n  \n"d"\n# e' }, ['a', 'b c', '"d"', '# e', 'z']],
    ['@f', { f: '\ufeffé\r\nb\r\n' }, ['é', 'b']],
    ['@f', { f: 'a\r\nb\r\n\x1a' }, ['a', 'b']],
    ['@f', { f: Buffer.from('\ufeffé\r\nb\r\n', 'utf16le') }, ['é', 'b']],
    ['@sub/f @sub/g', { 'sub/f': '@g\n@../g', 'sub/g': 'inner', g: 'outer' }, ['inner', 'outer', 'inner']],
    ['@ -- @f', {}, ['@', '@f']],
    ['@f @g', { f: '--\n@g' }, ['@g', '@g']],
    ['@f0', chain(32, String), ['x']],
  ])('%# stands for its lines', async (line, files, words) => {
    expect(await valuesOf(App, line, withFiles(files))).toEqual({ words });
  });

  it('is a plain word unless turned on', async () => {
    expect(await valuesOf(App, '@f')).toEqual({ words: ['@f'] });
  });

  it('is named, with the line, in an error about one of its words', async () => {
    expect((await parse(App, 'a @f', withFiles({ f: 'b\n-n\n\nx' }))).errors).toEqual([
      { code: 'invalid-value', message: 'Invalid value "x" for -n: expected an integer (in f, line 4)', index: 1 },
    ]);
  });

  it.each([
    [{}, 'Cannot read response file "f0": no such file'],
    [
      { f0: 'a\n@f1', f1: '@f0' },
      'Cannot read response file "f0" (named in "f1", line 1): it includes itself, which makes a cycle',
    ],
    [chain(33, String), 'may be nested 32 deep'],
    [chain(30, (line) => line.repeat(10)), 'may include 10,000 response files'],
    [{ f0: '@f1\n'.repeat(20), f1: `${'x'.repeat(2 ** 20)}\n` }, 'may hold 16 MiB in all'],
    [{ f0: '@/dev/zero' }, 'may hold 16 MiB in all'],
    [{ f0: Buffer.from([0x63, 0xe9]) }, 'save it as UTF-8'],
  ])('%# is refused with the cause', async (files, text) => {
    expect(await messagesOf(App, '@f0', withFiles(files))).toEqual([expect.stringContaining(text)]);
  });

  it.each([
    ['--host \nx', 'Remove the white space around "--host".'],
    ['\t--host\nx', 'Remove the white space around "--host".'],
    ['--host x', 'Each line of a response file is one word. Put "--host" on a line of its own.'],
  ])('with %j is told where the space is wrong', async (f, hint) => {
    const { errors } = await parse(commandWith({ host: option.string() }), '@f', withFiles({ f }));
    expect(errors).toMatchObject([{ code: 'unrecognized-arguments', hint }]);
  });

  it.each([
    '--token hunter2',
    ' --token hunter2',
    '--token  \nhunter2',
    '--token\thunter2',
    '  --token\n  hunter2',
    ' --token=hunter2',
    '-t hunter2 ',
  ])('with %j does not give the secret away', async (f) => {
    const { stderr } = await run(
      commandWith({ token: option.string().short('t').secret() }),
      '--bad @f',
      withFiles({ f }),
    );
    expect(stderr).toContain('--bad');
    expect(stderr).not.toContain('hunter2');
  });

  it.each([
    ['--path=', ':', false],
    ['--path\n', ':', false],
    ['', ':', false],
    ['--text=', ',', true],
    ['--path=', ',', true],
  ])('with %j and a million of %j counts the values that are made', async (start, sign, isRead) => {
    const list = (factory) => factory.string().list().split(':').optional();
    const Split = commandWith({ text: option.string(), path: list(option), rest: list(positional) });
    const refusal =
      'Cannot read response file "f": the files of one command line may hold 1,048,576 words and values in all';
    expect(await messagesOf(Split, '@f', withFiles({ f: start + sign.repeat(2 ** 20) }))).toEqual(
      isRead ? undefined : [refusal],
    );
  });

  it('is known again behind a link', async () => {
    const config = withFiles({ f: '@link/f' });
    symlinkSync('.', join(config.cwd, 'link'));
    expect((await messagesOf(App, '@f', config))[0]).toContain('cycle');
  });

  it('does not keep help from winning', async () => {
    expect(await parse(App, '@missing --help', withFiles({}))).toMatchObject({ exitCode: 0, errors: [] });
  });
});
