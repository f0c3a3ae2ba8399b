import { describe, expect, it } from '@jest/globals';
import { check, subcommands, unrecognized } from 'argclass';
import { codesOf, commandWith, helpOf, parse, plain, valuesOf } from '../../support/programs.js';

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

describe('a word before the name of a subcommand that collects words', () => {
  const programWith = (extra) => commandWith({ command: subcommands({ deploy: commandWith({ extra }) }) });
  const Surplus = programWith(unrecognized({ options: false }));
  const All = programWith(unrecognized());

  it('is an unknown command, and no surplus', async () => {
    expect((await parse(Surplus, 'typo deploy')).errors).toMatchObject([
      { message: 'Unknown command "typo"', index: 0 },
    ]);
    expect((await parse(Surplus, 'typo deploy a')).errors).toMatchObject([{ message: 'Unknown command "typo"' }]);
    expect(plain(await valuesOf(Surplus, 'deploy typo')).command).toEqual({ extra: ['typo'] });
  });

  it('is still collected by a plain unrecognized()', async () => {
    expect(plain(await valuesOf(All, 'typo deploy')).command).toEqual({ extra: ['typo'] });
    expect(plain(await valuesOf(All, '--topic help deploy')).command).toEqual({ extra: ['--topic', 'help'] });
  });

  it.each([Surplus, All])('shows help if it is "help"', async (App) => {
    expect(await helpOf(App, 'help deploy')).toContain('Usage:');
    expect(await helpOf(App, 'help deploy')).toBe(await helpOf(App, 'deploy --help'));
    expect(plain(await valuesOf(App, 'deploy help')).command).toEqual({ extra: ['help'] });
  });
});
