import { describe, expect, it } from '@jest/globals';
import { Default, option, subcommands } from 'argclass';
import { codesOf, commandWith, plain, valuesOf } from '../../support/programs.js';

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
