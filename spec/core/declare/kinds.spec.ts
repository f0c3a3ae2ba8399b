import { describe, expect, it, jest } from '@jest/globals';
import { option, positional, Result, unrecognized } from 'argclass';
import * as v from 'valibot';
import { z } from 'zod';
import { codesOf, commandWith, messagesOf, parse, run, valuesOf } from '../../support/programs.js';

enum Level {
  Low,
  High = 5,
}
enum Shade {
  Dark = 'dark',
}

describe.each([
  ['an option', option, (word) => [`--it=${word}`]],
  ['a positional', positional, (word) => ['--', word]],
])('%s', (_, role, line) => {
  it.each([
    ['string', ' a,b ', ' a,b '],
    ['string', '', ''],
    ['number', '-1.5e3', -1500],
    ['number', '.5', 0.5],
    ['number', '+5.', 5],
    ['integer', '007', 7],
    ['integer', '-0', 0],
    ['integer', '9007199254740991', Number.MAX_SAFE_INTEGER],
    ['bigint', '+12345678901234567890', 12345678901234567890n],
  ])('of kind %s reads %j', async (kind, word, value) => {
    expect(await valuesOf(commandWith({ it: role[kind]() }), line(word))).toEqual({ it: value });
  });

  it.each([
    ...['', ' ', ' 1', '0x10', '1,5', 'NaN', 'Infinity', '1e999', '1_000', '1\n'].map((word) => ['number', word]),
    ...['', '1.0', '1e3', '9007199254740992', '٣'].map((word) => ['integer', word]),
    ...['', '1n', '0b1'].map((word) => ['bigint', word]),
  ])('of kind %s refuses %j', async (kind, word) => {
    expect(await codesOf(commandWith({ it: role[kind]() }), line(word))).toEqual(['invalid-value']);
  });

  it.each([
    [['a', 'b'], 'b', 'b', 'B'],
    [[1, 2], '2', 2, '3'],
    [Level, 'High', Level.High, '5'],
    [Shade, 'Dark', 'dark', 'dark'],
    [{ 'dry-run': 1, dry: 1 }, 'dry', 1, 'toString'],
  ])('chooses from %j by %j', async (members, word, value, wrong) => {
    const Test = commandWith({ it: role.choice(members) });
    expect(await valuesOf(Test, line(word))).toEqual({ it: value });
    expect(await codesOf(Test, line(wrong))).toEqual(['invalid-value']);
  });

  const even = (text) => {
    if (text % 2) throw new Error('must be even');
    return Number(text);
  };
  it.each([
    ['a function', even],
    ['an async function', async (text) => even(text)],
    ['a zod schema', z.coerce.number().multipleOf(2, 'must be even')],
    ['an async zod schema', z.coerce.number().refine(async (number) => number % 2 === 0, 'must be even')],
    ['a valibot schema', v.pipe(v.string(), v.transform(Number), v.multipleOf(2, 'must be even'))],
  ])('converts with %s', async (_name, converter) => {
    const Test = commandWith({ it: role.custom(converter) });
    expect(await valuesOf(Test, line('4'))).toEqual({ it: 4 });
    expect(await messagesOf(Test, line('3'))).toEqual([
      expect.stringMatching(/^Invalid value "3" for \S+: must be even$/),
    ]);
  });
});

describe('a flag', () => {
  const Test = commandWith({ force: option.flag().short('f'), file: positional.string().optional() });

  it.each([
    ['', false],
    ['--force', true],
    ['-f --no-force', false],
    ['-f --no-f', false],
    ...['true', 'YES', 'y', 'On', '1'].map((word) => [`--force=${word}`, true]),
    ...['False', 'no', 'N', 'off', '0'].map((word) => [`-f=${word}`, false]),
  ])('reads %j as %j', async (line, force) => {
    expect(await valuesOf(Test, line)).toEqual({ force });
  });

  it('never takes the next word', async () => {
    expect(await valuesOf(Test, '--force false')).toEqual({ force: true, file: 'false' });
  });

  it.each([
    ['--force=maybe', 'invalid-value'],
    ['--no-force=true', 'unexpected-value'],
  ])('refuses %s', async (line, code) => {
    expect(await codesOf(Test, line)).toEqual([code]);
  });
});

describe('a counter', () => {
  it('counts from 0, whatever its default, and takes no value', async () => {
    const Test = commandWith({ v: option.counter().default(5) });
    expect([await valuesOf(Test, ''), await valuesOf(Test, '-v -v')]).toEqual([{ v: 5 }, { v: 2 }]);
    expect(await codesOf(Test, '-v=3')).toEqual(['unexpected-value']);
  });
});

describe('a callback', () => {
  it('is called at each occurrence, in order with async converters, and has no value', async () => {
    const calls = [];
    const slowly = async (item) => void (await new Promise((resolve) => setTimeout(resolve, 5)), calls.push(item));
    const Test = commandWith({
      say: option
        .callback((values, { name, config }) => slowly([name, config.assignChar, ...values]))
        .arity(1, 2)
        .short('s'),
      ping: option.callback((values) => calls.push(values)),
      slow: option.custom(slowly),
    });
    expect(Object.keys(await valuesOf(Test, '-s a --slow x --ping --say=b,c'))).toEqual(['slow']);
    expect(calls).toEqual([['-s', '=', 'a'], 'x', [], ['--say', '=', 'b', 'c']]);
  });

  it('ends the reading with a forced exit', async () => {
    const later = jest.fn();
    const Test = commandWith({ stop: option.callback(async () => Result.forceExit(7)), later: option.callback(later) });
    expect(await parse(Test, '--bad --stop --later')).toMatchObject({
      ok: false,
      forced: true,
      exitCode: 7,
      errors: [],
    });
    expect(later).not.toHaveBeenCalled();
  });

  it('fails with an error result, beside the other errors', async () => {
    const Test = commandWith({ fail: option.callback(() => Result.error('No luck', 9)) });
    expect(await run(Test, '--fail x')).toMatchObject({
      exitCode: 9,
      stderr: expect.stringMatching(/^Error: No luck\nError: Unrec/),
    });
  });

  it('is not called without the values that it needs', async () => {
    const callback = jest.fn();
    expect(await codesOf(commandWith({ say: option.callback(callback).arity(1) }), '--say')).toEqual(['missing-value']);
    expect(callback).not.toHaveBeenCalled();
  });
});

describe('rest()', () => {
  const Alone = commandWith({ q: option.flag(), words: positional.rest() });
  const After = commandWith({ q: option.flag(), image: positional.string(), words: positional.rest() });

  it.each([
    ['', []],
    ['-q ls -q --help', ['ls', '-q', '--help']],
    ['-q --unknown -q', ['--unknown', '-q']],
    ['-- -q -- x', ['-q', '--', 'x']],
  ])('alone reads %j as %j', async (line, words) => {
    expect(await valuesOf(Alone, line)).toMatchObject({ words });
  });

  it('takes all that follows the last positional', async () => {
    expect(await valuesOf(After, 'alpine -q -- x')).toEqual({ q: false, image: 'alpine', words: ['-q', '--', 'x'] });
  });

  it('takes a partly known bundle whole', async () => {
    expect(await valuesOf(Alone, '-qz', { bundling: true })).toEqual({ q: false, words: ['-qz'] });
  });
});

describe('unrecognized()', () => {
  it('collects unknown words, which are then no error', async () => {
    const Test = commandWith({ q: option.flag(), others: unrecognized() });
    expect(await valuesOf(Test, '--x 1 -q y')).toEqual({ q: true, others: ['--x', '1', 'y'] });
  });
});
