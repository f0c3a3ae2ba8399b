import { describe, expect, it } from '@jest/globals';
import { DefinitionError, mutuallyExclusive, option, positional, requiredTogether } from 'argclass';
import { folderWith } from '../../support/processes.js';
import { codesOf, commandWith, messagesOf, parse, valuesOf } from '../../support/programs.js';

const cwd = folderWith({ 'app.json': '{ "tag": ["file"] }', 'yaml.json': '{ "yaml": true }' });

describe('the first source that has a value', () => {
  const App = commandWith({
    config: option.configFile().env('CONFIG'),
    tag: option.string().list().short('t').env('TAG').default(['default']),
  });
  const initial = { tag: ['initial'] };

  it.each([
    ['--config app.json -t argv', { env: { TAG: 'env' }, initial }, 'argv', { kind: 'argv', name: '-t', index: 2 }],
    ['--config app.json', { env: { TAG: 'env' }, initial }, 'env', { kind: 'env', name: 'TAG' }],
    ['', { env: { TAG: '', CONFIG: 'app.json' }, initial }, 'file', { kind: 'config', file: 'app.json', key: 'tag' }],
    ['', { initial: { ...initial, config: 'app.json' } }, 'file', { kind: 'config', file: 'app.json', key: 'tag' }],
    ['', { initial }, 'initial', { kind: 'initial' }],
    ['', {}, 'default', { kind: 'default' }],
  ])('%# gives all of it', async (line, config, value, source) => {
    const { args, command } = await parse(App, line, { cwd, ...config });
    expect([args.tag, command.sourceOf(App, 'tag')]).toEqual([[value], source]);
  });
});

describe('a variable', () => {
  it.each([
    [option.flag().default(true), 'off', false],
    [option.counter(), '3', 3],
    [option.string(), 'a,b', 'a,b'],
    [option.integer().list().arity(2), '1,2,3,4', [1, 2, 3, 4]],
    [
      option.integer().keyValue(),
      'a=1,b=2',
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
    ],
    [option.integer().forceNoValue(9), 'yes', 9],
    [option.integer().forceNoValue(9), 'no', undefined],
    [option.custom(async (text) => text.length).required(), 'abc', 3],
    [positional.integer(), '7', 7],
  ])('%# is converted like a word', async (descriptor, IT, value) => {
    expect(await valuesOf(commandWith({ it: descriptor.env('IT') }), '', { env: { IT } })).toEqual({ it: value });
  });

  it.each([
    [option.integer(), 'x', 'Invalid value "x" for --it (from the environment variable IT): expected an integer'],
    [option.integer().validate(() => 'no'), '1', 'Invalid value "1" for --it (from the environment variable IT): no'],
    [
      option.string().list().arity(2),
      'a,b,c',
      'Too few values for --it (from the environment variable IT): expected 2 values, got 3',
    ],
  ])('%# is named in its error', async (descriptor, IT, message) => {
    expect(await messagesOf(commandWith({ it: descriptor.env('IT') }), '', { env: { IT } })).toEqual([message]);
  });
});

describe('rules across sources', () => {
  const fields = { config: option.configFile(), json: option.flag().env('JSON'), yaml: option.flag().env('YAML') };
  const Either = commandWith({ ...fields, rule: (C) => mutuallyExclusive(C.json, C.yaml) });

  it.each([
    ['--json', { env: { YAML: '1' } }],
    ['--config yaml.json', { env: { JSON: '1' } }],
    ['--json', { initial: { yaml: true } }],
    ['--no-yaml', { env: { JSON: '1', YAML: '1' } }],
  ])('let %j with %j silence the lower one', async (line, config) => {
    expect(await valuesOf(Either, line, { cwd, ...config })).toMatchObject({ json: true, yaml: false });
  });

  it.each([
    [option.flag().default(true), false],
    [option.string().negatable().default('on'), false],
  ])('%# let a lower source turn off what a higher one excludes', async (descriptor, value) => {
    const App = commandWith({
      ...fields,
      yaml: descriptor.env('YAML'),
      rule: (C) => mutuallyExclusive(C.json, C.yaml),
    });
    const { args, command } = await parse(App, '--json', { env: { YAML: 'false' } });
    expect([args.yaml, command.sourceOf(App, 'yaml')]).toEqual([value, { kind: 'env', name: 'YAML' }]);
  });

  it('refuse a conflict within one source, and join values from several', async () => {
    expect((await messagesOf(Either, '', { env: { JSON: '1', YAML: '1' } }))[0]).toMatch(
      /JSON.*YAML.*cannot be used together/,
    );
    const Both = commandWith({ ...fields, rule: (C) => requiredTogether(C.json, C.yaml) });
    expect(await codesOf(Both, '--json', { env: { YAML: '1' } })).toBeUndefined();
  });
});

describe('initial', () => {
  const App = commandWith({
    port: option
      .integer()
      .required()
      .validate((port) => port > 0),
    mode: option.choice({ fast: 1 }),
    when: option.custom((text) => new Date(text)).list(),
    define: option.integer().keyValue(),
    sum: option.integer().action((sum, n) => sum + n, 0),
    v: option.counter(),
  });

  it('gives values of every shape, as copies', async () => {
    const initial = { port: 1, mode: 1, when: [new Date(5)], define: new Map([['a=b', 1]]), sum: 7, v: 2 };
    const values = await valuesOf(App, '', { initial });
    expect(values).toEqual(initial);
    expect(values.when).not.toBe(initial.when);
  });

  it('is checked like any source', async () => {
    expect(await messagesOf(App, '', { initial: { port: 0 } })).toEqual([
      'Invalid value "0" for --port (from its initial value): not allowed',
    ]);
    await expect(parse(App, '', { initial: { prot: 1 } })).rejects.toThrow(DefinitionError);
  });
});
