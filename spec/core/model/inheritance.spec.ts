import { describe, expect, it } from '@jest/globals';
import { Command, meta, mutuallyExclusive, option, positional, subcommands } from 'argclass';
import { codesOf, commandWith, helpOf, plain, valuesOf } from '../../support/programs.js';

describe('plain fields', () => {
  class Plain extends Command {
    static meta = meta({ name: 'plain' });
    static all = false;
    static ratio = 1;
    static big = 1n;
    static text = 'x';
    static tags = [];
    static switches = [true];
    static LIMIT = 3;
    static _cache = '';
    static mixed = [1, 'a'];
    static table = {};
    static helper() {}
  }

  it('are options with their values as defaults', async () => {
    expect(await valuesOf(Plain, '')).toEqual({ all: false, ratio: 1, big: 1n, text: 'x', tags: [], switches: [true] });
    const given = await valuesOf(Plain, '--all --ratio 1.5 --big 2 --text 3 --tags 4 --switches no yes');
    expect(given).toEqual({ all: true, ratio: 1.5, big: 2n, text: '3', tags: ['4'], switches: [false, true] });
  });

  it('are no options beside a descriptor, in the class or in a base', async () => {
    const WithDescriptor = commandWith({ q: option.flag() }, Plain);
    expect(await valuesOf(commandWith({ more: 1 }, WithDescriptor), '')).toEqual({ q: false });
  });
});

describe('a subclass', () => {
  abstract class Base extends Command {
    static meta = meta({ description: 'From the base', epilog: 'The end', aliases: ['b'] });
    static first = positional.string();
    static second = positional.string();
  }
  const withQuiet = (Type) =>
    class extends Type {
      static quiet = option.flag();
    };
  class Sub extends withQuiet(Base) {
    static meta = meta({ description: 'Its own' });
    static third = positional.string();
    static first = positional.integer();
  }

  it('has its bases’ fields, and redeclares one in place', async () => {
    expect(await valuesOf(Sub, '1 b c --quiet')).toEqual({ first: 1, second: 'b', third: 'c', quiet: true });
    expect(await valuesOf(Base, 'a b')).toEqual({ first: 'a', second: 'b' });
  });

  it('merges meta, except the aliases', async () => {
    expect(await helpOf(Sub)).toMatch(/Its own.*The end/s);
    expect(await helpOf({ Base, Sub })).toMatch(/base, b +From the base\n +sub +Its own/);
  });
});

describe('an option that the path inherits from one base', () => {
  const Base = commandWith({
    tag: option.string().list().required(),
    json: option.flag(),
    yaml: option.flag(),
    format: (C) => mutuallyExclusive(C.json, C.yaml),
  });
  const App = commandWith({ command: subcommands({ build: commandWith({}, Base) }) }, Base);

  it('is one option, wherever it is typed', async () => {
    const values = plain(await valuesOf(App, '--tag=a build --tag=b'));
    expect([values.tag, values.command.tag]).toEqual([
      ['a', 'b'],
      ['a', 'b'],
    ]);
  });

  it('is reported once, and listed once', async () => {
    expect(await codesOf(App, '--json build --yaml')).toEqual(['mutually-exclusive', 'missing-argument']);
    expect((await helpOf(App, 'build --help')).match(/^ +--tag/gm)).toHaveLength(1);
  });

  it('is two options once the subcommand redeclares it', async () => {
    const Split = commandWith({ command: subcommands({ build: commandWith({ json: option.flag() }, Base) }) }, Base);
    expect(plain(await valuesOf(Split, '--tag=a build --json'))).toMatchObject({
      json: false,
      command: { json: true },
    });
  });
});
