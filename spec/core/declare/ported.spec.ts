import { describe, expect, it } from '@jest/globals';
import { check, completeArgs, option, positional, presets, subcommands, unrecognized } from 'argclass';
import { verify } from 'argclass/testing';
import { codesOf, commandWith, helpOf, messagesOf, parse, plain, valuesOf } from '../../support/programs.js';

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

describe('unrecognized({ options: false })', () => {
  const App = commandWith({ extra: unrecognized({ options: false }), command: subcommands({ go: commandWith({}) }) });

  it.each([
    ['a -5 go b', ['a', '-5', 'b']],
    ['go -- --x', ['--x']],
    ['a help', ['a', 'help']],
  ])('collects the surplus words of %s', async (line, extra) => {
    expect((await valuesOf(App, line)).extra).toEqual(extra);
  });

  it('refuses the unknown options alone', async () => {
    expect((await parse(App, 'go a --x b -y')).errors).toMatchObject([
      { message: 'Unrecognized arguments: ["--x", "-y"]', index: 2 },
    ]);
  });

  it('leaves help working', async () => {
    expect(await helpOf(App, 'help go')).toBe(await helpOf(App, 'go --help'));
  });

  it('gets no options from a parent that takes them', async () => {
    const Outer = commandWith({ all: unrecognized(), command: subcommands({ App }) });
    expect(plain(await valuesOf(Outer, 'app a --x'))).toMatchObject({ all: ['a', '--x'], command: { extra: ['a'] } });
  });

  it('can be checked', async () => {
    const Few = commandWith({ extra: App.extra, few: (C) => check([C.extra], (extra) => extra.length < 2) });
    expect([await codesOf(Few, 'a'), await codesOf(Few, 'a b')]).toEqual([undefined, ['failed-check']]);
  });
});

describe('a name', () => {
  it.each([
    ['migrate:currentVersion', undefined],
    ['migrate:current-version', undefined],
    ['DbSeed', ['unrecognized-arguments']],
  ])('that is written as %s has the errors %j', async (line, codes) => {
    const command = subcommands({ 'migrate:currentVersion': commandWith({}), DbSeed: commandWith({}) });
    expect(await codesOf(commandWith({ command }), line)).toEqual(codes);
  });

  it.each(['reportDir', 'report-dir', 'outPath', 'out-path', 'old-name', 'oldName'])(
    "works as --%s with nameStyle: 'both'",
    async (name) => {
      const App = commandWith({ dir: option.string().long('out-path').alias('report-dir', 'oldName') });
      expect(await valuesOf(App, `--${name} x`, { nameStyle: 'both' })).toEqual({ dir: 'x' });
    },
  );
});

describe('help', () => {
  const rowsOf = async (color, config) =>
    (await helpOf(commandWith({ color }), '-h', config))
      .match(/\[.*\]|^ .*--(no-)?color.*/gm)
      .map((row) => row.trim().replace(/ +/g, ' '));
  const flag = option.flag().default(true).describeNegation('Print without colour');

  it.each([
    [flag, ['[--no-color]', '--no-color Print without colour']],
    [flag.describe('Force'), ['[--[no-]color]', '--color Force (default: on)', '--no-color Print without colour']],
    [
      option.string().negatable().describeNegation('None'),
      ['[--color <color> | --no-color]', '--color <color>', '--no-color None'],
    ],
  ])('gives --no-color the row that its author describes', async (color, rows) => {
    expect(await rowsOf(color)).toEqual(rows);
  });

  it('completes --no-color with that text', async () => {
    expect(await completeArgs(commandWith({ color: flag }), ['--no'])).toEqual([
      { value: '--no-color', description: 'Print without colour' },
    ]);
  });

  it('shows a default list as its values, where the option takes one at a time', async () => {
    expect((await rowsOf(option.string().list().default(['red', 'dark blue']), presets.gnu)).at(-1)).toBe(
      "--color <color> (repeatable; default: red 'dark blue')",
    );
  });
});
