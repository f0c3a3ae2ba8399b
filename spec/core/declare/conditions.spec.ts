import { describe, expect, it } from '@jest/globals';
import { atLeastOne, check, implies, mutuallyExclusive, option, requires, subcommands } from 'argclass';
import { toArgv } from 'argclass/argv';
import { codesOf, commandWith, messagesOf, run, valuesOf } from '../../support/programs.js';

describe('requires()', () => {
  const App = commandWith({
    tls: option.flag(),
    cert: option.string().env('CERT'),
    key: option.string(),
    rule: (C) => requires(C.tls, C.cert, C.key),
  });

  it.each(['', '--cert a', '--no-tls', '--tls --cert a --key b'])('allows %j', async (line) => {
    expect(await codesOf(App, line)).toBeUndefined();
  });

  it('names what is missing, and why', async () => {
    expect(await messagesOf(App, '--tls', { env: { CERT: 'a' } })).toEqual(['Missing --key, which --tls needs']);
  });
});

describe('atLeastOne()', () => {
  const App = commandWith({ a: option.flag(), b: option.string().default('x'), rule: (C) => atLeastOne(C.a, C.b) });

  it.each([
    ['', ['missing-one-of']],
    ['--no-a', ['missing-one-of']],
    ['-a', undefined],
    ['-a -b y', undefined],
  ])('gives %j the errors %j', async (line, codes) => {
    expect(await codesOf(App, line)).toEqual(codes);
  });
});

describe('implies()', () => {
  const App = commandWith({
    diff: option.string(),
    stash: option.flag().default(true).env('STASH'),
    revert: option.flag().default(true),
    noStash: (C) => implies(C.diff, C.stash, false),
    noRevert: (C) => implies(C.stash, C.revert, false, { when: false }),
  });

  it.each([
    ['', {}, [true, true]],
    ['--diff a', {}, [false, true]],
    ['--stash --diff a', {}, [true, true]],
    ['--diff a', { STASH: '1' }, [true, true]],
    ['--no-stash', {}, [false, false]],
    ['--no-stash --revert', {}, [false, true]],
  ])('replaces only a default, for %j and %j', async (line, env, expected) => {
    const values = await valuesOf(App, line, { env });
    expect([values.stash, values.revert]).toEqual(expected);
    expect(await valuesOf(App, toArgv(App, values))).toEqual(values);
  });

  it('is noted in help', async () => {
    const { stdout } = await run(App, '--help', { env: { COLUMNS: '200' } });
    expect(stdout).toMatch(/stash .*off with --diff\b.*\n.*revert .*off with --no-stash/);
  });
});

describe('check()', () => {
  const programWith = (test) =>
    commandWith({
      min: option.integer().default(() => 5),
      max: option.integer().required(),
      list: option.flag().liftsRequirements(),
      range: (C) => check([C.min, C.max], test),
    });
  const App = programWith((min, max) => min <= max || `${min} is above ${max}`);

  it('gets the typed values, defaults included', async () => {
    expect(await messagesOf(App, '--max 10')).toBeUndefined();
    expect(await messagesOf(App, '--max 4')).toEqual(['5 is above 4']);
  });

  it('marks the words of its arguments', async () => {
    expect((await run(App, '--min 9 --max 4')).stderr).toMatch(
      /^Error: 9 is above 4\n\n.*--min 9 --max 4\n +\^+[ ^]+\^\n/,
    );
  });

  it('is not called unless all else is valid and required', async () => {
    expect(await codesOf(App, '--max x')).toEqual(['invalid-value']);
    expect(await codesOf(App, '--list')).toBeUndefined();
  });

  it.each([[() => false], [async () => 'no'], [() => JSON.parse('{')]])(
    '%# fails by false, a promise or a throw',
    async (test) => {
      expect(await codesOf(programWith(test), '--max 1')).toEqual(['failed-check']);
    },
  );

  it('is called once for commands that share it', async () => {
    const Outer = commandWith({ command: subcommands({ inner: commandWith({}, App) }) }, App);
    expect(await messagesOf(Outer, 'inner --max 4')).toEqual(['5 is above 4']);
  });
});

describe('one descriptor in several fields', () => {
  const flag = option.flag();

  it('does not break a rule that stands above the other field, or that names them all', async () => {
    const Base = commandWith({ a: flag, b: option.flag(), rule: (C) => mutuallyExclusive(C.a, C.b) });
    const App = commandWith({ c: flag }, Base);
    expect([await codesOf(App, '-a -b'), await codesOf(App, '-c -b')]).toEqual([['mutually-exclusive'], undefined]);
    const Both = commandWith({ a: flag, b: flag, rule: (C) => mutuallyExclusive(C.a, C.b) });
    expect(await codesOf(Both, '-a -b')).toEqual(['mutually-exclusive']);
  });

  it('is a mistake that says what to do, where the rule cannot tell them apart', async () => {
    const App = commandWith({ a: flag, b: flag, rule: (C) => requires(C.b, C.a) });
    await expect(codesOf(App, '')).rejects.toThrow(/"a" and "b" hold the same descriptor.*add a modifier/);
  });
});
