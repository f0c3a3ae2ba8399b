import { describe, expect, it } from '@jest/globals';
import { completeArgs, option, positional } from 'argclass';
import { verify } from 'argclass/testing';
import { commandWith, helpOf, messagesOf, valuesOf } from '../../support/programs.js';

describe('.dotted()', () => {
  const env = option.string().keyValue().dotted();
  const App = commandWith({
    env: env.short('e').split(';'),
    db: option.integer().keyValue().dotted().long('db.pool').allowNoValue(true),
    file: option.flag().long('env.file'),
    words: positional.string().list().optional(),
  });

  it.each([
    ['--env.A 1 x', { env: new Map([['A', '1']]), words: ['x'] }],
    ['--env.A=1,2;3=4', { env: new Map([['A', '1,2;3=4']]) }],
    ['--env.a.B x;y', { env: new Map([['a.B', 'x;y']]) }],
    ['-e.A= --env B=2', { env: new Map(Object.entries({ A: '', B: '2' })) }],
    ['--db.pool.max -5', { db: new Map([['max', -5]]) }],
    ['--env.file', { env: new Map(), file: true }],
  ])('reads %s', async (line, values) => {
    expect(await valuesOf(App, line)).toMatchObject(values);
  });

  it.each([
    ['--env.A', /^Missing a? ?value for --env\.A|--env\.A needs a value/],
    ['--db.pool.max', /--db\.pool\.max/],
    ['--db.pool.max=x', /"x".*expected an integer/],
    ['--env.', /^Unrecognized/],
    ['--no-env.A', /^Unrecognized/],
  ])('refuses %s', async (line, message) => {
    expect(await messagesOf(App, line)).toEqual([expect.stringMatching(message)]);
  });

  it("keeps the key's case, and is shown in help", async () => {
    expect((await valuesOf(App, '--ENV.Path x', { caseSensitive: false })).env).toEqual(new Map([['Path', 'x']]));
    expect(await helpOf(App)).toContain('--env.<key>');
  });

  it.each([
    [['--mode.a', 'f'], 'fast'],
    [['--mode.a=f'], '--mode.a=fast'],
  ])('completes the value in %j', async (words, value) => {
    const Modes = commandWith({ mode: option.choice(['fast', 'safe']).keyValue().dotted() });
    expect(await completeArgs(Modes, words)).toEqual([{ value }]);
  });

  it('is only for a map', async () => {
    await expect(verify(commandWith({ x: option.string().list().dotted() }))).rejects.toThrow('follow .keyValue()');
  });
});
