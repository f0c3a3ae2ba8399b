import { describe, expect, it } from '@jest/globals';
import { Default, lazy, option, positional, subcommands, unrecognized } from 'argclass';
import { toArgv } from 'argclass/argv';
import { codesOf, commandWith, plain, valuesOf } from '../../support/programs.js';

const files = positional.string().list().optional();
const others = unrecognized({ withValues: true });

describe('unrecognized({ withValues: true })', () => {
  const App = commandWith({ q: option.flag(), files, others });

  it.each([
    ['--env test a', ['--env', 'test'], ['a']],
    ['a -e test b', ['-e', 'test'], ['a', 'b']],
    ['-qe test a', ['-e', 'test'], ['a']],
    ['--min -5 a', ['--min', '-5'], ['a']],
    ['--in - a', ['--in', '-'], ['a']],
    ['--fast --env test a', ['--fast', '--env', 'test'], ['a']],
    ['--env=test a', ['--env=test'], ['a']],
    ['--no-env a', ['--no-env'], ['a']],
    ['-O2 a', ['-O2'], ['a']],
    ['--env -q a', ['--env'], ['a']],
    ['--env -- a', ['--env'], ['a']],
    ['-- --env a', [], ['--env', 'a']],
  ])('reads %s', async (line, others, files) => {
    expect(await valuesOf(App, line, { bundling: true })).toMatchObject({ others, files });
  });

  it('follows the prefixes and assignChar', async () => {
    const config = { shortNamePrefix: '/', longNamePrefix: '/', assignChar: ':' };
    expect(await valuesOf(App, '/env test /tag:x a', config)).toMatchObject({
      others: ['/env', 'test', '/tag:x'],
      files: ['a'],
    });
  });

  it('is off unless set', async () => {
    const Plain = commandWith({ files, others: unrecognized() });
    expect(await valuesOf(Plain, '--env test a')).toEqual({ others: ['--env'], files: ['test', 'a'] });
  });

  it("leaves a subcommand's name, and holds below that command", async () => {
    const Parent = commandWith({ others, command: subcommands({ build: commandWith({ files }) }) });
    expect(plain(await valuesOf(Parent, '--fast build --env test a'))).toEqual({
      others: ['--fast', '--env', 'test'],
      command: { files: ['a'] },
    });
  });

  it('holds in a lazy Default', async () => {
    const Parent = commandWith({ command: subcommands({ main: Default(lazy(async () => App)) }) });
    expect(plain(await valuesOf(Parent, '--env test a')).command).toMatchObject({
      others: ['--env', 'test'],
      files: ['a'],
    });
  });

  it('does not give the value to a required positional', async () => {
    const Exec = commandWith({ program: positional.string(), words: positional.rest(), others });
    expect(await codesOf(Exec, '--env test')).toEqual(['missing-argument']);
    expect(await valuesOf(Exec, '--env test ls -l x')).toEqual({
      others: ['--env', 'test'],
      program: 'ls',
      words: ['-l', 'x'],
    });
  });

  it('goes through toArgv', async () => {
    const values = { q: true, files: ['a'], others: ['--env', 'test', '--fast'] };
    expect(await valuesOf(App, await toArgv(App, values))).toEqual(values);
  });
});
