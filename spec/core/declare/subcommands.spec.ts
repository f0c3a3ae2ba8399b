import { describe, expect, it, jest } from '@jest/globals';
import { Command, completeArgs, Default, lazy, meta, None, option, positional, subcommands } from 'argclass';
import { codesOf, commandWith, helpOf, messagesOf, parse, plain, run, valuesOf } from '../../support/programs.js';

class Empty extends Command {}
const parentOf = (table, fields) => commandWith({ ...fields, command: subcommands(table) });

describe('a subcommand', () => {
  it.each([
    ['DbMigrate', 'db-migrate'],
    ['db:migrate', 'db:migrate'],
    ['remove', 'rm'],
  ])('under the key %s is chosen by %s', async (key, word) => {
    const Child = commandWith({ meta: meta({ aliases: ['rm'] }) });
    expect((await valuesOf(parentOf({ [key]: Child, Empty }), word)).command).toBeInstanceOf(Child);
  });

  it('is None when absent, or an error when required', async () => {
    expect((await valuesOf(parentOf({ Empty }), '')).command).toBe(None);
    expect(await messagesOf({ Empty, Other: Empty }, '')).toEqual(['Missing command: expected empty or other']);
  });

  it('nests, and knows its parent', async () => {
    const { command, args } = await parse(
      parentOf({ a: parentOf({ b: Default(parentOf({ c: Default(Empty) })) }) }),
      'a',
    );
    expect(command).toBeInstanceOf(Empty);
    expect(command.parent.parent).toBe(args.command);
  });

  it('warns when it is deprecated', async () => {
    const { stderr } = await run(parentOf({ old: commandWith({ meta: meta({ deprecated: 'use new' }) }) }), 'old');
    expect(stderr).toBe('Warning: The command "old" is deprecated: use new\n');
  });

  it('is not built unless the line needs it', async () => {
    const App = parentOf({ Empty, broken: commandWith({ a: option.flag(), b: option.flag().short('a') }) });
    expect([await codesOf(App, 'empty'), await codesOf(App, 'empty --x')]).toEqual([
      undefined,
      ['unrecognized-arguments'],
    ]);
    expect(await helpOf(App)).toContain('broken');
  });
});

describe('a lazy subcommand', () => {
  const Heavy = commandWith({ all: option.flag(), file: positional.string().optional() });

  it.each([
    ['a class', Heavy],
    ['a module', { default: Heavy }],
    ['a CommonJS module', { default: { default: Heavy } }],
  ])('may come as %s', async (_, loaded) => {
    const App = parentOf({ heavy: lazy(async () => loaded, { aliases: ['h'] }) });
    expect(plain(await valuesOf(App, 'h --all'))).toEqual({ command: { all: true } });
  });

  it.each([(entry) => entry, Default])('%# loads only when chosen', async (wrap) => {
    const load = jest.fn(async () => Heavy);
    const App = parentOf({ heavy: wrap(lazy(load, { summary: 'Weighty' })), Empty }, { n: option.integer().list() });
    expect(await helpOf(App)).toContain('Weighty');
    expect(await completeArgs(App, ['he'])).toEqual([{ value: 'heavy', description: 'Weighty' }]);
    await valuesOf(App, '-n 1 -2 empty');
    await run(App, 'empty --all');
    expect(load).not.toHaveBeenCalled();
    await valuesOf(App, 'heavy');
    expect(load).toHaveBeenCalledTimes(1);
  });

  it.each([
    ['', { all: false }],
    ['--all', { all: true }],
    ['-all', { all: true }],
    ['x', { all: false, file: 'x' }],
  ])('as the Default reads %j like any other', async (line, command) => {
    const App = parentOf({ heavy: Default(lazy(async () => Heavy)) }, { a: option.string() });
    expect(plain(await valuesOf(App, line))).toEqual({ command });
  });
});
