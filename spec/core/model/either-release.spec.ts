import { describe, expect, it } from '@jest/globals';
import { Default, mutuallyExclusive, option, requiredTogether, subcommands } from 'argclass';
import { codesOf, commandWith, plain, valuesOf } from '../../support/programs.js';

describe('a key with an acronym, beside another that has its name', () => {
  it.each([{ other: option.string().long('user-ids') }, { userIds: option.string() }])(
    'keeps the name that 0.1 gave the option',
    async (rival) => {
      const values = await valuesOf(commandWith({ userIDs: option.string(), ...rival }), '--user-i-ds a --user-ids b');
      expect(Object.values(values)).toEqual(['a', 'b']);
    },
  );

  it.each([
    ['user-i-ds', 'a'],
    ['user-ids', 'b'],
    ['', 'a'],
  ])('lets %j choose the subcommand %s', async (line, which) => {
    const table = { userIDs: Default(commandWith({ which: 'a' })), 'user-ids': commandWith({ which: 'b' }) };
    expect(plain(await valuesOf(commandWith({ command: subcommands(table) }), line))).toEqual({ command: { which } });
  });
});

describe('--no-color under a rule', () => {
  const programOf = (rule) =>
    commandWith({ theme: option.string(), color: option.color(), rule: (App) => rule(App.theme, App.color) });

  it.each([
    [requiredTogether, '--theme=x --no-color', undefined],
    [requiredTogether, '--no-color', undefined],
    [requiredTogether, '--theme=x', ['required-together']],
    [mutuallyExclusive, '--theme=x --no-color', undefined],
    [mutuallyExclusive, '--theme=x --color', ['mutually-exclusive']],
    [(...members) => mutuallyExclusive(...members).required(), '--no-color', undefined],
  ])('counts as given or not, whichever lets the line pass: %p %s', async (rule, line, codes) => {
    expect(await codesOf(programOf(rule), line)).toEqual(codes);
  });
});
