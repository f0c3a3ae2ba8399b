import { describe, expect, it } from '@jest/globals';
import { mutuallyExclusive, option, positional } from 'argclass';
import { toArgv } from 'argclass/argv';
import { z } from 'zod';
import { codesOf, commandWith, messagesOf, parse, valuesOf } from '../../support/programs.js';

const files = positional.string().list().optional();
const text = option.string();

describe('.negatable()', () => {
  it.each([
    [text.negatable(), '--no-it', false],
    [text.negatable(), '--no-it --it a', 'a'],
    [text.default('a').negatable(null), '--it b --no-it', null],
    [text.required().negatable(undefined), '--no-it', undefined],
    [option.integer().negatable(0).allowNoValue(true), '--it', true],
    [text.list().negatable(), '--it a --no-it', false],
    [text.list().negatable(), '--it a --no-it --it b', ['b']],
    [text.list().default(['a']).negatable([]), '--no-it', []],
    [text.keyValue().negatable(), '--no-it --it a=b', new Map([['a', 'b']])],
  ])('%# reads its line', async (descriptor, line, value) => {
    expect(await valuesOf(commandWith({ it: descriptor, files }), line)).toEqual({ it: value, files: [] });
  });

  it('takes no value, and does not count as given', async () => {
    const App = commandWith({ it: text.negatable(), b: text, files, rule: (C) => mutuallyExclusive(C.it, C.b) });
    expect(await valuesOf(App, '--no-it a -b c')).toEqual({ it: false, b: 'c', files: ['a'] });
    expect(await codesOf(App, '--no-it=a')).toEqual(['unexpected-value']);
  });
});

it.each([
  ['', []],
  ['--watch --watch', true],
  ['--watch --watch a', ['a']],
  ['--watch a --watch', ['a']],
])('reads %j for a list with .allowNoValue(true)', async (line, watch) => {
  expect(await valuesOf(commandWith({ watch: text.list().allowNoValue(true) }), line)).toEqual({ watch });
});

describe('.attached()', () => {
  const App = commandWith({ backup: text.short('b').allowNoValue(true).attached(), jobs: text.attached(), files });

  it.each([
    ['--backup a', { backup: true, files: ['a'] }],
    ['--backup=old a', { backup: 'old', files: ['a'] }],
    ['-bold', { backup: 'old', files: [] }],
    ['-b a', { backup: true, files: ['a'] }],
  ])('reads %s', async (line, values) => {
    expect(await valuesOf(App, line)).toEqual(values);
  });

  it('never takes the next word, even when it needs a value', async () => {
    expect(await codesOf(App, '--jobs 4')).toEqual(['missing-value']);
  });
});

describe('.variadic()', () => {
  const App = commandWith({ one: text.list().variadic(false), many: text.list().variadic(), files });

  it.each([true, false])('beats variadicNamedArgument: %s', async (variadicNamedArgument) => {
    expect(await valuesOf(App, '--one a b --many c d', { variadicNamedArgument })).toEqual({
      one: ['a'],
      many: ['c', 'd'],
      files: ['b'],
    });
  });
});

describe('.split()', () => {
  it.each([
    [text.list().split(','), '--it a,b c --it=d,e -if,g', ['a', 'b', 'c', 'd', 'e', 'f', 'g']],
    [text.list().split(':'), '--it=a,b:c', ['a,b', 'c']],
    [text.list().split(false), '--it=test/{a,b}.js', ['test/{a,b}.js']],
    [
      text.lists().split(',').arity(2),
      '--it a,b --it c d',
      [
        ['a', 'b'],
        ['c', 'd'],
      ],
    ],
    [text.keyValue().split(','), '--it a=1,b=2', new Map(Object.entries({ a: '1', b: '2' }))],
  ])('%# cuts however it was typed', async (descriptor, line, value) => {
    expect((await valuesOf(commandWith({ it: descriptor.short('i') }), line)).it).toEqual(value);
  });

  it.each([
    [':', ['a,b', 'c']],
    [false, ['a,b:c']],
  ])('at %s holds for a variable too', async (separator, value) => {
    const App = commandWith({ it: text.list().split(separator).env('IT') });
    expect((await valuesOf(App, '', { env: { IT: 'a,b:c' } })).it).toEqual(value);
  });

  it('cuts the words of a positional, and only its own', async () => {
    const from = positional.string().list().split(',');
    const to = positional.string();
    expect(await valuesOf(commandWith({ from, to }), 'a,b c d,e')).toEqual({ from: ['a', 'b', 'c'], to: 'd,e' });
    const Pair = commandWith({ from: from.arity(2), to });
    expect(await valuesOf(Pair, 'a,b c')).toEqual({ from: ['a', 'b'], to: 'c' });
    expect(await codesOf(Pair, 'a,b,c d')).toEqual(['too-many-values']);
  });

  it('names the word that holds a wrong value', async () => {
    const { errors } = await parse(commandWith({ n: option.integer().list().split(',') }), '-n 1,2 3,x 5');
    expect(errors).toMatchObject([{ message: 'Invalid value "x" for -n: expected an integer', index: 2 }]);
  });
});

describe('.ignoreCase()', () => {
  it.each([
    ['INFO', 'info'],
    ['mb', 'Mb'],
    ['MB', 'MB'],
  ])('reads %s as the member %s, from every source', async (word, level) => {
    const App = commandWith({ level: option.choice(['info', 'Mb', 'MB']).ignoreCase().env('LEVEL') });
    expect(await valuesOf(App, ['--level', word])).toEqual({ level });
    expect(await valuesOf(App, '', { env: { LEVEL: word } })).toEqual({ level });
  });
});

describe('flagValues', () => {
  const App = commandWith({ bail: option.flag().short('b'), a: option.flag(), files });

  it.each([
    ['--bail false x', { bail: false, a: false, files: ['x'] }],
    ['--bail true false', { bail: true, a: false, files: ['false'] }],
    ['--bail no False', { bail: true, a: false, files: ['no', 'False'] }],
    ['--no-bail true', { bail: false, a: false, files: ['true'] }],
    ['-ab false', { bail: false, a: true, files: [] }],
    ['--bail -- false', { bail: true, a: false, files: ['false'] }],
  ])('reads %s', async (line, values) => {
    expect(await valuesOf(App, line, { flagValues: true, bundling: true })).toEqual(values);
  });
});

describe('preferBundles', () => {
  const config = { bundling: true, preferBundles: true };
  const App = commandWith({
    c: text.allowNoValue(true),
    m: text.allowNoValue(true),
    o: option.string(),
    p: text.allowNoValue('').secret(),
    w: option.flag().optional(),
  });

  it.each([
    ['-cw', { c: true, w: true }],
    ['-cm map', { c: true, m: 'map' }],
    ['-cmo=out', { c: true, m: true, o: 'out' }],
    ['-c=w', { c: 'w' }],
    ['-c5', { c: '5' }],
    ['-c./web', { c: './web' }],
    ['-c-', { c: '-' }],
    ['-ow', { o: 'w' }],
    ['-pwords', { p: 'words' }],
  ])('reads %s, and toArgv gives a line that means the same', async (line, values) => {
    expect(await valuesOf(App, line, config)).toEqual(values);
    expect(await valuesOf(App, toArgv(App, values, config), config)).toEqual(values);
  });

  it('refuses a value that only starts like a bundle', async () => {
    expect(await codesOf(App, '-cweb', config)).toEqual(['unrecognized-arguments']);
  });

  it.each([{ bundling: true }, { preferBundles: true }])('is off with %j alone', async (half) => {
    expect(await valuesOf(App, '-cw', half)).toEqual({ c: 'w' });
  });
});

it('keeps a default that is undefined', async () => {
  const App = commandWith({ a: text.default(undefined), b: option.flag().default(undefined) });
  expect(await valuesOf(App, '')).toStrictEqual({ a: undefined, b: undefined });
});

it('names the path of what a schema refuses', async () => {
  const schema = z
    .string()
    .transform((word) => JSON.parse(word))
    .pipe(z.object({ hosts: z.array(z.object({ port: z.number('bad') })) }));
  expect(await messagesOf(commandWith({ s: option.custom(schema) }), '-s {"hosts":[{}]}')).toEqual([
    expect.stringMatching(/ for -s: hosts\[0\]\.port: bad$/),
  ]);
});

it.each([
  [text.ignoreCase(), '.ignoreCase() is for choice()'],
  [text.split(','), '.split() and .variadic() need .list()'],
  [text.list().split(''), '.split() takes a separator, or false'],
  [option.flag().negatable(), '.negatable() does not apply to a flag option'],
  [text.negatable().list(), '.list() must stand once, before'],
  [option.switches({}), 'switches() has no members'],
])('%# refuses a modifier that makes no sense', async (bad, message) => {
  await expect(parse(commandWith({ bad }), '')).rejects.toThrow(message);
});
