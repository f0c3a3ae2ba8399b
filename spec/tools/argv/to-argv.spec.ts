import { describe, expect, it } from '@jest/globals';
import {
  Default,
  implies,
  lazy,
  mutuallyExclusive,
  option,
  positional,
  requiredTogether,
  requires,
  subcommands,
  unrecognized,
} from 'argclass';
import { toArgv } from 'argclass/argv';
import { file } from 'argclass/kinds';
import fc from 'fast-check';
import { configs, lines, programs, runs } from '../../support/arbitraries.js';
import { commandWith, parse, plain, valuesOf } from '../../support/programs.js';
import { Deploy, Ship } from '../../support/ship.js';

const { string, integer, flag } = option;

describe('toArgv', () => {
  it.each([
    [Deploy, { service: 'web', env: 'prod', replicas: 2, dryRun: true, tag: [] }, ['web', '--env=prod', '--dry-run']],
    [Deploy, { service: '-x', env: 'prod', tag: ['', 'a,b'] }, ['--env=prod', '--tag=', '-ta,b', '--', '-x']],
    [
      Ship,
      { verbose: 2, command: { Deploy: { service: 'status', env: 'prod' } } },
      ['--verbose', '--verbose', 'deploy', 'status', '--env=prod'],
    ],
    [
      commandWith({ cache: flag().default(true), port: integer().default(1).env('PORT') }),
      { cache: false, port: 1 },
      ['--no-cache', '--port=1'],
    ],
    [
      commandWith({ a: integer().default(1), b: integer(), rule: (C) => requiredTogether(C.a, C.b) }),
      { a: 1, b: 2 },
      ['-a=1', '-b=2'],
    ],
    [commandWith({ a: positional.integer().default(1), b: positional.integer().optional() }), { b: 2 }, ['1', '2']],
    [
      commandWith({ url: option.custom((text) => new URL(text)), json: option.custom(JSON.parse) }),
      { url: new URL('a:b'), json: { a: 1 } },
      ['--url=a:b', '--json={"a":1}'],
    ],
    [
      commandWith({ color: option.color(), config: option.configFile(), others: unrecognized() }),
      { color: false, config: 'x', others: ['-z'] },
      ['--color=never', '--config=x', '-z'],
    ],
    [
      commandWith({
        command: subcommands({ go: Default(commandWith({ p: positional.string() })) }),
        o: positional.string().optional(),
      }),
      { o: '-x', command: { go: { p: 'y' } } },
      ['--', '-x', 'y'],
    ],
    [
      commandWith({
        map: string().negatable(),
        host: string().allowNoValue(true),
        format: option.switches({ json: 1 }),
      }),
      { map: false, host: true, format: 1 },
      ['--no-map', '--host', '--json'],
    ],
    [
      commandWith({ files: positional.string().list(), after: positional.afterEnd() }),
      { files: ['a'], after: ['-x', '--'] },
      ['a', '--', '-x', '--'],
    ],
    [
      commandWith({ a: flag(), b: integer().default(1), rule: (C) => requires(C.a, C.b) }),
      { a: true, b: 1 },
      ['-a', '-b=1'],
    ],
  ])('%# gives the plainest words', (program, values, words) => {
    expect(toArgv(program, values)).toEqual(words);
  });

  it.each([
    [integer(), 1.5],
    [option.custom(file()), false],
    [option.number(), NaN],
    [option.choice(['a']), 'b'],
    [string(), 'a\0b'],
    [string().validate(() => false), 'x'],
    [string().required(), undefined],
    [string().list().default(['a']), []],
    [string().list().arity(2), ['a']],
    [string().lists(), [['a,b', '-x']]],
    [string().keyValue(), new Map([['a=b', 'c']])],
    [option.counter().default(1), 0],
    [string().list().split(','), ['a,b']],
    [option.switches({ json: 1 }), 2],
    [integer().forceNoValue(9), 8],
    [integer().action((sum, n) => sum + n, 0), 3],
  ])('%# throws for a value that no line can express', (descriptor, value) => {
    expect(() => toArgv(commandWith({ it: descriptor }), { it: value })).toThrow(
      /^No command line can express the value of "it": /,
    );
  });

  const computed = string().default(() => 'x');
  const lifting = string().default('all').liftsRequirements();
  const later = async () => true;

  it.each([
    [{ log: option.custom(file()).negatable() }, '--no-log'],
    [{ log: option.custom(file()).allowNoValue(true) }, '--log'],
    [{ log: option.custom(async (text) => text.length).negatable(0) }, '--no-log'],
    [{ log: string().preValidate(later).negatable() }, '--no-log'],
    [
      {
        tag: string()
          .list()
          .default(() => []),
      },
      '',
    ],
    [{ v: option.counter().default(() => 0) }, ''],
    [{ a: computed }, '-a=x'],
    [{ a: string().negatable('none'), b: string(), rule: (C) => requires(C.a, C.b) }, '--no-a'],
    [{ a: computed, b: string(), rule: (C) => implies(C.a, C.b, 'y') }, ''],
    [{ a: computed, b: option.counter(), rule: (C) => implies(C.a, C.b, 2) }, ''],
    [{ a: computed, b: flag(), rule: (C) => mutuallyExclusive(C.a, C.b) }, '-b'],
    [{ a: computed, b: string(), rule: (C) => requires(C.a, C.b) }, ''],
    [{ a: integer().default(1), b: string().list().default(['z']), rule: (C) => implies(C.a, C.b, []) }, '-a=1'],
    [
      { a: flag(), b: flag(), c: flag(), one: (C) => implies(C.a, C.b, true), two: (C) => mutuallyExclusive(C.b, C.c) },
      '-a -c',
    ],
    [{ first: positional.string().optional(), second: positional.string().default(() => 'x') }, ''],
    [{ list: lifting, command: subcommands({ Deploy }).required() }, '--list=all'],
    [{ list: lifting, files: positional.string().list() }, '--list=all'],
    [{ list: lifting, token: string().required().env('TOKEN') }, '--list=all'],
  ])('%# gives back the line that made the values', async (fields, line) => {
    const App = commandWith(fields);
    expect(toArgv(App, await valuesOf(App, line)).join(' ')).toBe(line);
  });

  it('throws where a rule would replace a value that has no word', () => {
    const App = commandWith({ a: flag(), b: option.counter(), rule: (C) => implies(C.a, C.b, 2) });
    expect(() => toArgv(App, { a: true, b: 0 })).toThrow('"b": a rule implies another value');
  });

  it('throws for a broken rule, an unknown field, and a lazy command that it has no class for', () => {
    const Ruled = commandWith({ a: flag(), b: flag(), rule: (C) => mutuallyExclusive(C.a, C.b) });
    expect(() => toArgv(Ruled, { a: true, b: true })).toThrow('breaks the rule');
    expect(() => toArgv(Ruled, { c: true })).toThrow('has no argument "c"');
    expect(() =>
      toArgv(commandWith({ command: subcommands({ go: lazy(async () => Ruled) }) }), { command: { go: {} } }),
    ).toThrow('is lazy');
  });
});

describe('parsing the words gives the values back', () => {
  const texts = fc.oneof(
    fc.constantFrom('', '-x', 'a,b', 'a;b', '--', '---', 'go', '+x', '/x', '=', ':', '-5', '@f', '--help', '--text'),
    fc.string(),
  );
  const many = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
  const maybe = (item) => fc.option(item, { nil: undefined });
  const numbers = fc.double({ noNaN: true, noDefaultInfinity: true });
  const KINDS = {
    text: [string(), maybe(texts)],
    number: [option.number().default(1), numbers],
    whole: [integer().allowNoValue(4), maybe(fc.maxSafeInteger())],
    big: [option.bigint(), maybe(fc.bigInt())],
    pick: [option.choice({ 'a,b': 1, '-x': 2, '': 3 }).default(1), fc.constantFrom(1, 2, 3)],
    cache: [flag().default(true), fc.boolean()],
    maybe: [flag().optional(), maybe(fc.boolean())],
    v: [option.counter(), fc.nat(3)],
    best: [integer().forceNoValue(9).default(0), fc.constantFrom(0, 9)],
    map: [option.choice(['a', 'b']).ignoreCase().negatable(), fc.constantFrom('a', false, undefined)],
    host: [string().allowNoValue(true).attached(), fc.oneof(maybe(texts), fc.constant(true))],
    format: [option.switches({ json: 'j', yaml: 'y' }).default('j'), fc.constantFrom('j', 'y')],
    glob: [string().list().split(false).variadic(false).negatable(null), fc.option(many(texts))],
    tag: [string().list().short('t'), many(texts)],
    pair: [integer().list().arity(2), many(fc.tuple(fc.integer(), fc.integer())).map((pairs) => pairs.flat())],
    grid: [option.number().lists().arity(2), many(fc.tuple(numbers, numbers))],
    define: [
      string().keyValue().short('D'),
      many(fc.tuple(fc.constantFrom('k', '-k', '__proto__', 'k,k'), texts)).map((pairs) => new Map(pairs)),
    ],
  };
  const column = (at) => Object.fromEntries(Object.entries(KINDS).map(([field, pair]) => [field, pair[at]]));
  const word = positional.string();

  it.each([
    [{}, {}],
    [
      { first: word, others: word.list().optional() },
      { first: texts, others: many(texts) },
    ],
    [
      { from: word.list(), to: word },
      { from: many(texts, 1), to: texts },
    ],
    [
      { image: word, words: positional.rest() },
      { image: texts, words: many(texts) },
    ],
    [{ first: word.optional(), command: subcommands({ go: commandWith({}) }) }, { first: maybe(texts) }],
  ])('%# for every kind and setting, without ever refusing', async (positionals, arbitraries) => {
    const App = commandWith({ ...column(0), ...positionals });
    const property = fc.asyncProperty(
      fc.record({ ...column(1), ...arbitraries }),
      configs,
      fc.boolean(),
      async (values, settings, responseFiles) => {
        const config = { ...settings, responseFiles };
        const { command: _command, ...parsed } = await valuesOf(App, toArgv(App, values, config), config);
        expect(parsed).toEqual({ ...values });
      },
    );
    await fc.assert(property, runs);
  });

  it('for whatever a parse of any program has given, unless it says that it cannot', async () => {
    const counts = { parsed: 0, refused: 0 };
    const property = fc.asyncProperty(
      programs,
      configs,
      fc.array(
        lines.map((line) => line.slice(0, 4)),
        { minLength: 8 },
      ),
      async (program, config, tries) => {
        for (const line of tries) {
          const { ok, args } = await parse(program, line, config);
          if (!ok) continue;
          counts.parsed++;
          let words;
          try {
            words = toArgv(program, args, config);
          } catch (error) {
            expect(error.message).toMatch(/^No command line can express/);
            if (!line.join().includes('\0')) counts.refused++;
            continue;
          }
          expect(plain(await valuesOf(program, words, config))).toEqual(plain(args));
        }
      },
    );
    await fc.assert(property, runs);
    expect(counts.refused).toBeLessThan(counts.parsed / 100);
  });
});
