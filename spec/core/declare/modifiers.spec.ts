import { describe, expect, it, jest } from '@jest/globals';
import { option, positional, subcommands } from 'argclass';
import { codesOf, commandWith, messagesOf, run, valuesOf } from '../../support/programs.js';

const valueOf = async (descriptor, line) => (await valuesOf(commandWith({ it: descriptor }), line)).it;
const { string, integer, flag } = option;

describe('an absent argument', () => {
  it.each([
    [string(), undefined],
    [flag(), false],
    [flag().optional(), undefined],
    [flag().default(true), true],
    [option.counter(), 0],
    [string().list(), []],
    [string().lists(), []],
    [string().keyValue(), new Map()],
    [string().default(() => 'made'), 'made'],
    [string().required().default('x'), 'x'],
    [integer().action((sum, n) => sum + n, 10), 10],
    [positional.string().optional(), undefined],
    [positional.string().list().optional(), []],
    [positional.integer().default(3), 3],
  ])('%# has its stated value', async (descriptor, value) => {
    expect(await valueOf(descriptor, '')).toEqual(value);
  });

  it.each([
    string().required(),
    string().default('x').required(),
    positional.string(),
    positional.string().list(),
    positional.rest().required(),
  ])('%# is an error when required', async (descriptor) => {
    expect(await codesOf(commandWith({ it: descriptor }), '')).toEqual(['missing-argument']);
  });
});

describe('a default', () => {
  it('is shared by no two parses', async () => {
    const declared = {
      list: [new Date(0)],
      map: new Map([['k', new Set([1])]]),
      url: new URL('a:b'),
      bytes: Buffer.from('x'),
    };
    const Test = commandWith({ it: option.custom(JSON.parse).default(declared) });
    const { it: first } = await valuesOf(Test, '');
    expect(first).toEqual(declared);
    first.list[0].setTime(5);
    first.map.get('k').add(2);
    first.url.hash = 'x';
    first.bytes[0] = 0;
    const { it: second } = await valuesOf(Test, '');
    expect([+second.list[0], second.map.get('k').size, second.url.href, String(second.bytes)]).toEqual([
      0,
      1,
      'a:b',
      'x',
    ]);
  });

  it('keeps the identity of a choice, even a function', async () => {
    const members = { a: {}, b: jest.fn() };
    expect(await valueOf(option.choice(members).default(members.a), '')).toBe(members.a);
    expect(await valueOf(option.choice(members).default(members.b), '')).toBe(members.b);
  });

  it('is computed only when a complete line needs it', async () => {
    const compute = jest.fn();
    for (const line of ['--it x', '--help', '--bad']) await run(commandWith({ it: string().default(compute) }), line);
    expect(compute).not.toHaveBeenCalled();
  });
});

describe('given values', () => {
  it.each([
    [string(), '--it a --it b', 'b'],
    [string().list().default(['z']), '--it a b --it=c,d', ['a', 'b', 'c', 'd']],
    [integer().lists(), '--it 1 2 --it=3', [[1, 2], [3]]],
    [
      string().keyValue(),
      '--it a=1 b=x=y a=',
      new Map([
        ['a', ''],
        ['b', 'x=y'],
      ]),
    ],
    [integer().list().arity(2), '--it 1 2 --it=3,4 --it=5 6', [1, 2, 3, 4, 5, 6]],
    [integer().list().arity(0, Infinity).default([1]), '--it', []],
    [integer().allowNoValue(4), '--it', 4],
    [integer().allowNoValue(4), '--it -8', -8],
    [string().list().allowNoValue(['all']), '--it --it x', ['all', 'x']],
    [
      string()
        .keyValue()
        .allowNoValue(new Map([['a', 'b']])),
      '--it',
      new Map([['a', 'b']]),
    ],
    [integer().forceNoValue(9), '--it', 9],
    [integer().action((sum, n) => sum + n, 10), '--it 1 --it 2', 13],
    [
      integer()
        .list()
        .action((sum, n) => sum + n, 0),
      '--it 1 2 --it=3,4',
      10,
    ],
    [
      positional.integer().keyValue(),
      'a=1 b=2',
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
    ],
    [positional.string().list(), 'a,b c', ['a,b', 'c']],
  ])('%# are collected as declared', async (descriptor, line, value) => {
    expect(await valueOf(descriptor, line)).toEqual(value);
  });

  it.each([
    [string().keyValue(), '--it a', 'Invalid value "a" for --it: expected key=value'],
    [string().keyValue(), '--it =a', 'Invalid value "=a" for --it: expected key=value'],
    [integer().list().arity(2), '--it 1', 'Too few values for --it: expected 2 values, got 1'],
    [integer().list().arity(1, 2), '--it=1,2,3', 'Too many values for --it: expected 1 to 2 values, got 3'],
    [positional.string().list().arity(2, Infinity), 'a', 'Too few values for <it>: expected at least 2 values, got 1'],
    [integer().forceNoValue(9), '--it=3', 'Unexpected value "3" for --it: it takes none'],
    [
      integer().preValidate((text) => text.length === 3 || 'three digits'),
      '--it x',
      'Invalid value "x" for --it: three digits',
    ],
    [
      integer()
        .list()
        .validate((n) => n > 0),
      '--it 1 0',
      'Invalid value "0" for --it: not allowed',
    ],
    [
      integer()
        .validate(() => {})
        .validate(async () => 'taken'),
      '--it 1',
      'Invalid value "1" for --it: taken',
    ],
    [integer().action(() => JSON.parse('{'), 0), '--it 1', expect.stringContaining('Invalid value "1" for --it')],
  ])('%# are refused with the reason', async (descriptor, line, message) => {
    expect(await messagesOf(commandWith({ it: descriptor }), line)).toEqual([message]);
  });

  it('do not change the start of an action', async () => {
    const gathering = string().action((seen, word) => seen.add(word), new Set());
    await valueOf(gathering, '--it a');
    expect(await valueOf(gathering, '--it b')).toEqual(new Set(['b']));
  });
});

describe('names', () => {
  it.each([
    ['dryRun', flag(), '--dry-run'],
    ['useHTTPProxy', flag(), '--use-http-proxy'],
    ['s3Bucket', flag(), '--s3-bucket'],
    ['ÜberAll', flag(), '--über-all'],
    ['C', flag(), '-C'],
    ['it', flag().long('x', 'why'), '--why'],
    ['it', flag().short('x', 'yz'), '-yz'],
    ['name', flag(), '--name'],
    ['length', flag(), '--length'],
    ['constructor', flag(), '--constructor'],
  ])('%# follow from the field %s', async (field, descriptor, word) => {
    expect(await valuesOf(commandWith({ [field]: descriptor }), word)).toEqual({ [field]: true });
  });

  it('are replaced by long()', async () => {
    expect(await codesOf(commandWith({ it: flag().long('other') }), '--it')).toEqual(['unrecognized-arguments']);
  });
});

it('leaves a descriptor as it was when a modifier is called', async () => {
  const base = integer();
  base.required().short('x').list();
  expect(await valueOf(base, '')).toBeUndefined();
});

it('checks nothing required, but still values, once requirements are lifted', async () => {
  const Test = commandWith({
    about: flag().liftsRequirements(),
    port: integer().required(),
    command: subcommands({ go: commandWith({}) }).required(),
  });
  expect(await valuesOf(Test, '--about')).toMatchObject({ about: true });
  expect(await codesOf(Test, '--about --port x')).toEqual(['invalid-value']);
  expect(await codesOf(Test, '--no-about')).toEqual(['missing-argument', 'missing-subcommand']);
});

it('warns once of a deprecated argument, which still works', async () => {
  const Test = commandWith({ old: string().deprecated('use --new'), unused: flag().deprecated() });
  expect(await run(Test, '--old a --old b')).toEqual({
    exitCode: 0,
    stdout: '',
    stderr: 'Warning: --old is deprecated: use --new\n',
  });
});
