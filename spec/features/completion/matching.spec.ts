// The arguments that let a program keep an interface that exists.
import { describe, expect, it, jest } from '@jest/globals';
import { completeArgs, lazy, meta, option, positional, subcommands } from 'argclass';
import { commandWith } from '../../support/programs.js';

const offered = async (program, line, config) =>
  (await completeArgs(program, line.split(' '), { env: {}, ...config })).map(({ value }) => value).join(' ');

describe('an option', () => {
  const App = commandWith({
    backup: option.choice(['numbered', 'simple']).attached().allowNoValue('simple'),
    level: option.choice(['high', 'low']).attached().short('l'),
    color: option.choice(['blue', 'red']).alias('colour').negatable(),
    zones: option.choice(['east', 'west']).list().split(':'),
    sets: option.choice(['off', 'on']).keyValue().split(';'),
    whole: option.choice(['a,b']).list().split(false),
    city: option.choice(['Berlin', 'Paris']).ignoreCase(),
    one: option.choice(['x']).list().variadic(false),
    format: option.switches({ json: { value: 'json', short: 'j' }, yaml: { description: 'As YAML' } }),
    fruit: positional.choice(['fig']).optional(),
  });

  it.each([
    ['--b', '--backup'],
    ['--backup=', '--backup=numbered --backup=simple'],
    ['--backup f', 'fig'],
    ['--backup n', ''],
    ['--le', '--level='],
    ['--level=', '--level=high --level=low'],
    ['-lh', '-lhigh'],
    ['--level h', ''],
    ['--col', '--color'],
    ['--colou', ''],
    ['--colour r', 'red'],
    ['--colour=r', '--colour=red'],
    ['--no', '--no-color'],
    ['--no-color f', 'fig'],
    ['--no-color r', ''],
    ['--zones east:w', 'east:west'],
    ['--zones=east:', '--zones=east:east --zones=east:west'],
    ['--zones east west:e', 'west:east'],
    ['--zones=east,w', ''],
    ['--sets a=on;b=of', 'a=on;b=off'],
    ['--whole=a,', '--whole=a,b'],
    ['--city ber', 'Berlin'],
    ['--city=PA', '--city=Paris'],
    ['--one x x', ''],
    ['--j', '--json'],
    ['-j', '-j'],
    ['--f', ''],
    ['--json --y', '--yaml'],
    ['--json f', 'fig'],
  ])('completes %j', async (line, words) => {
    expect(await offered(App, line)).toBe(words);
  });

  it('describes each switch', async () => {
    expect(await completeArgs(App, ['--y'])).toEqual([{ value: '--yaml', description: 'As YAML' }]);
  });
});

it('offers the built-in options as they are declared, in the words of the catalogue', async () => {
  const App = commandWith({
    meta: meta({ version: '1' }),
    usage: option.help().long('usage').short('?'),
    showVersion: option.version().hidden(),
    command: subcommands({ sub: commandWith({}) }),
  });
  expect(await completeArgs(App, ['sub', '-'], { messages: async () => ({ helpOption: 'Hilfe' }) })).toEqual([
    { value: '--usage', description: 'Hilfe' },
    { value: '-?', description: 'Hilfe' },
  ]);
});

it('words no description that it does not offer', async () => {
  const text = jest.fn(() => 'Text');
  await completeArgs(commandWith({ all: option.flag(), other: option.flag().describe(text) }), ['--a']);
  expect(text).not.toHaveBeenCalled();
});

describe('positionals', () => {
  const App = commandWith({
    tasks: positional.choice(['build', 'test']).list().split(','),
    passed: positional.afterEnd().complete(() => ['--watch', 'there']),
  });

  it.each([
    ['t', 'test'],
    ['build,t', 'build,test'],
    ['build -- t', 'there'],
    ['-- --', '--watch'],
    ['build -- there --h', ''],
  ])('completes %j', async (line, words) => {
    expect(await offered(App, line)).toBe(words);
  });
});

describe('the settings', () => {
  const Logs = commandWith({ outDir: option.choice(['dist']), dryRun: option.flag() });
  const App = commandWith({ command: subcommands({ reloadLogs: Logs }) });

  it.each([
    ['reload-logs --dry-run t', {}, ''],
    ['reload-logs --dry-run t', { flagValues: true }, 'true'],
    ['reload-logs --dry-run --o', { flagValues: true }, '--out-dir'],
    ['reload-logs --dry-run true t', { flagValues: true }, ''],
    ['r', { nameStyle: 'verbatim' }, 'reloadLogs'],
    ['reloadLogs --o', { nameStyle: 'verbatim' }, '--outDir'],
    ['r', { nameStyle: 'both' }, 'reload-logs'],
    ['reloadLogs --o', { nameStyle: 'both' }, '--out-dir'],
    ['reloadLogs --outDir d', { nameStyle: 'both' }, 'dist'],
  ])('complete %j with %j', async (line, config, words) => {
    expect(await offered(App, line, config)).toBe(words);
  });
});

describe('after the word help', () => {
  const Remote = commandWith({ command: subcommands({ add: commandWith({}) }) });
  const App = commandWith({ command: subcommands({ remote: lazy(async () => Remote) }) });

  it.each([
    ['help ', '--help -h remote'],
    ['help r', 'remote'],
    ['help remote a', 'add'],
    ['remote help a', 'add'],
  ])('%j offers the commands', async (line, words) => {
    expect(await offered(App, line)).toBe(words);
  });
});
