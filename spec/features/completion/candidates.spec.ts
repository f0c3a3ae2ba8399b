import { describe, expect, it, jest } from '@jest/globals';
import { completeArgs, Default, lazy, meta, mutuallyExclusive, option, positional, subcommands } from 'argclass';
import { folderWith } from '../../support/processes.js';
import { commandWith } from '../../support/programs.js';
import { Deploy, Ship } from '../../support/ship.js';

const offered = async (program, line, config) =>
  (await completeArgs(program, line.split(' '), { env: {}, ...config })).map(({ value }) => value).join(' ');

describe('completeArgs', () => {
  it.each([
    ['', '--all --help --quiet --verbose --version -h -q -v deploy status'],
    ['d', 'deploy'],
    ['--v', '--verbose --version'],
    ['deploy --', '--dry-run --env --help --quiet --replicas --tag --verbose --version'],
    ['deploy --n', ''],
    ['deploy --no', '--no-dry-run --no-quiet'],
    ['deploy --env ', 'prod staging'],
    ['deploy --env=p', '--env=prod'],
    ['deploy -ep', '-eprod'],
    ['deploy --dry-run=', '--dry-run=false --dry-run=true'],
    ['deploy --replicas ', ''],
    ['--bad deploy -r x --help --e', '--env'],
    ['-- ', ''],
    ['status d', ''],
  ])('completes %j', async (line, words) => {
    expect(await offered(Ship, line)).toBe(words);
  });

  it('gives descriptions', async () => {
    expect(await completeArgs(Ship, ['de'])).toStrictEqual([{ value: 'deploy', description: 'Roll a service out.' }]);
  });

  it.each([
    [['--mode', ''], ''],
    [['--mode='], '--mode='],
    [['--mode', 'safe,'], 'safe,'],
    [[''], ''],
  ])('gives the choices at %j their texts', async (line, lead) => {
    const texts = { fast: 'Skip the checks\nAll of them', safe: () => 'Check \x1b[1mall\x1b[22m' };
    const choices = (role) => role.choice(['fast', 'plain', 'safe']).describeChoices(texts);
    const App = commandWith({ mode: choices(option).list().split(','), way: choices(positional) });
    expect((await completeArgs(App, line)).filter(({ value }) => lead || !value.startsWith('-'))).toStrictEqual([
      { value: `${lead}fast`, description: 'Skip the checks' },
      { value: `${lead}plain` },
      { value: `${lead}safe`, description: 'Check all' },
    ]);
  });

  it('follows the settings', async () => {
    expect(await offered(Ship, 'deploy ++env:s', { namedArgPrefix: '+', assignChar: ':' })).toBe('++env:staging');
    expect(await offered(Ship, '+', { namedArgPrefix: '+', addHelpArgument: false })).toBe(
      '++all ++quiet ++verbose ++version +q +v',
    );
    expect(await offered(Ship, 'DEP', { caseSensitive: false })).toBe('deploy');
  });

  const App = commandWith({
    json: option.flag(),
    yaml: option.flag(),
    debug: option.flag().hidden(),
    rule: (C) => mutuallyExclusive(C.json, C.yaml),
    level: option.choice(['low', 'high']).list(),
    set: option.choice(['on']).keyValue(),
    command: subcommands({
      deep: Default(
        commandWith({ command: subcommands({ leaf: commandWith({ fruit: positional.choice(['fig']) }) }) }),
      ),
      internal: commandWith({ meta: meta({ hidden: true }) }),
    }),
  });
  it.each([
    ['--json ', '--help --json --level --set -h deep leaf'],
    ['--level low l', 'leaf low'],
    ['--level=low,h', '--level=low,high'],
    ['--set k=', 'k=on'],
    ['leaf f', 'fig'],
    ['leaf -- ', 'fig'],
    ['leaf fig f', ''],
  ])('completes %j in a deeper program', async (line, words) => {
    expect(await offered(App, line)).toBe(words);
  });

  it.each([
    ['--file ', 'a.txt dir/'],
    ['--file .', '.hidden'],
    ['--file=dir/', '--file=dir/b'],
    ['--file ~/d', '~/dir/'],
    ['--into ', 'dir/'],
    ['--file none/', ''],
    ['@a', '@a.txt'],
  ])('completes the path in %j', async (line, words) => {
    const cwd = folderWith({ 'a.txt': '', '.hidden': '', 'dir/b': '' });
    const Paths = commandWith({ file: option.string().complete('file'), into: option.string().complete('directory') });
    expect(await offered(Paths, line, { cwd, env: { HOME: cwd }, responseFiles: true })).toBe(words);
  });

  it('gives a function the prefix and the values so far, and filters its answer', async () => {
    const complete = async (prefix, { argsOf, args }) => [
      `${prefix}-${argsOf(Deploy).env}-${args.zone}`,
      { value: 'wz', description: 'Z' },
      'other',
    ];
    const Hosted = commandWith({ zone: option.string().env('ZONE'), host: option.string().complete(complete) }, Deploy);
    expect(await completeArgs(Hosted, ['-e', 'prod', '--host=w'], { env: { ZONE: 'eu' } })).toEqual([
      { value: '--host=w-prod-eu' },
      { value: '--host=wz', description: 'Z' },
    ]);
  });

  it('calls no callback, and loads a lazy command once the line has entered it', async () => {
    const callback = jest.fn();
    const load = jest.fn(async () => Deploy);
    const Lazy = commandWith({ ping: option.callback(callback), command: subcommands({ deploy: lazy(load) }) });
    await offered(Lazy, '--ping deploy');
    expect([callback.mock.calls, load.mock.calls]).toEqual([[], []]);
    expect(await offered(Lazy, 'deploy --e')).toBe('--env');
  });
});
