import { describe, expect, it } from '@jest/globals';
import { Command, Default, lazy, meta, option, parseKnownArgs, positional, subcommands, unrecognized } from 'argclass';
import { codesOf, commandWith, helpOf, parse, plain, quiet, run, valuesOf } from '../../support/programs.js';

describe('option.switches()', () => {
  const format = option.switches({ json: 'j', plainText: { value: 0, short: 'p' }, yaml: { description: 'YAML' } });

  it.each([
    ['', undefined],
    ['--json', 'j'],
    ['--json -p', 0],
    ['--plain-text --yaml', 'yaml'],
  ])('reads %j as %j', async (line, value) => {
    expect(await valuesOf(commandWith({ format }), line)).toEqual({ format: value });
  });

  it('takes a default, a requirement and a variable that holds a key', async () => {
    expect(await valuesOf(commandWith({ format: format.default(0) }), '')).toEqual({ format: 0 });
    expect(await codesOf(commandWith({ format: format.required() }), '')).toEqual(['missing-argument']);
    expect(await valuesOf(commandWith({ format: format.env('F') }), '', { env: { F: 'json' } })).toEqual({
      format: 'j',
    });
  });

  it.each([
    ['--json=yaml', 'unexpected-value'],
    ['--format', 'unrecognized-arguments'],
    ['--no-json', 'unrecognized-arguments'],
  ])('refuses %s', async (line, code) => {
    expect(await codesOf(commandWith({ format }), line)).toEqual([code]);
  });
});

describe('option.help() and option.version()', () => {
  const Inner = commandWith({ host: option.string().short('h') });
  const Renamed = commandWith({ showVersion: option.version().long('release') });
  const App = commandWith({
    meta: meta({ name: 'app', version: '1.2' }),
    showVersion: option.version().short('V').describe('Print the release'),
    help: option.help().long('usage'),
    command: subcommands({ Inner, Renamed }),
  });

  it.each(['-V', '--version', 'inner -V', 'renamed --release'])('prints the version for %s', async (line) => {
    expect(await run(App, line)).toEqual({ exitCode: 0, stdout: '1.2\n', stderr: '' });
  });

  it.each(['-h', '--usage', 'inner --usage'])('prints help for %s', async (line) => {
    expect(await helpOf(App, line)).toMatch(/--usage +Show this help\n.*-V, --version +Print the release/s);
  });

  it.each(['--help', 'renamed -V'])('has given up the name in %s', async (line) => {
    const { stderr, exitCode } = await run(App, line);
    expect([exitCode, /Run "app (renamed )?--usage"/.test(stderr)]).toEqual([1, true]);
  });

  it('gives up a built-in name to another option, but not one that the author chose', async () => {
    const host = option.string().short('h');
    expect(await valuesOf(commandWith({ help: option.help().hidden(), host }), '-h a')).toEqual({ host: 'a' });
    const Clash = commandWith({ v: option.flag(), version: option.version().short('v') });
    await expect(parse(Clash, '')).rejects.toThrow('-v is already a name of "v"');
  });

  it('leaves plain fields on, and exists without addHelpArgument', async () => {
    class Plain extends Command {
      static help = option.help().short('?');
      static rounds = 3;
    }
    expect(await valuesOf(Plain, '--rounds 4')).toEqual({ rounds: 4 });
    expect(await helpOf(Plain, '-?', { addHelpArgument: false })).toContain('--rounds');
  });
});

describe('positional.afterEnd()', () => {
  const after = positional.afterEnd();
  const word = positional.string();

  it.each([
    [{ scripts: word.list(), after }, 'app.js -- arg -x --', { scripts: ['app.js'], after: ['arg', '-x', '--'] }],
    [{ after, scripts: word.list() }, 'a b', { scripts: ['a', 'b'], after: [] }],
    [{ from: word.list(), to: word, after }, 'a b c -- d', { from: ['a', 'b'], to: 'c', after: ['d'] }],
    [{ rest: positional.rest(), after }, 'a -x -- b', { rest: ['a', '-x'], after: ['b'] }],
    [{ tag: option.string().list(), after }, '--tag a -- b', { tag: ['a'], after: ['b'] }],
  ])('%# takes the words after the first --', async (fields, line, values) => {
    expect(await valuesOf(commandWith(fields), line)).toEqual(values);
  });

  it('leaves none of them to another positional', async () => {
    expect(await codesOf(commandWith({ script: word, after }), '-- a')).toEqual(['missing-argument']);
  });

  it('is found in a parent and in a lazy Default', async () => {
    const Parent = commandWith({ after, command: subcommands({ go: commandWith({ file: word.optional() }) }) });
    expect(plain(await valuesOf(Parent, 'go -- a'))).toEqual({ after: ['a'], command: {} });
    const Lazy = commandWith({ command: subcommands({ go: Default(lazy(async () => commandWith({ after }))) }) });
    expect(plain(await valuesOf(Lazy, '-- a'))).toEqual({ command: { after: ['a'] } });
  });

  it('stands once in a command', async () => {
    await expect(parse(commandWith({ after, again: after }), '')).rejects.toThrow('one afterEnd()');
  });
});

describe('the word help', () => {
  const Add = commandWith({ name: positional.string() });
  const Remote = commandWith({ command: subcommands({ add: lazy(async () => Add) }).required() });
  const App = commandWith({ command: subcommands({ Remote, status: Default(commandWith({})) }) });

  it.each([
    ['help', '--help'],
    ['help remote add', 'remote add --help'],
    ['remote help add', 'remote add --help'],
    ['remote help', 'remote --help'],
  ])('in %j means %j', async (line, same) => {
    const help = await run(App, line);
    expect(help).toMatchObject({ exitCode: 0, stdout: expect.stringMatching(/^Usage:/) });
    expect(help).toEqual(await run(App, same));
  });

  it('is an ordinary word wherever that is no error', async () => {
    expect(plain(await valuesOf(App, 'remote add help'))).toEqual({ command: { command: { name: 'help' } } });
    expect((await parseKnownArgs(App, ['help'], quiet)).unrecognized).toEqual(['help']);
    const Wrapper = commandWith({ command: subcommands({ exec: commandWith({ others: unrecognized() }) }) });
    expect(plain(await valuesOf(Wrapper, 'exec help'))).toEqual({ command: { others: ['help'] } });
  });

  it.each([
    [App, '-- help', {}],
    [App, 'help', { addHelpArgument: false }],
    [commandWith({}), 'help', {}],
  ])('%# stays an error after --, without help, and without subcommands', async (program, line, config) => {
    expect(await codesOf(program, line, config)).toEqual(['unrecognized-arguments']);
  });
});
