import { describe, expect, it } from '@jest/globals';
import { Ajv } from 'ajv';
import { Default, meta, option, positional, subcommands } from 'argclass';
import { describeCli, toJsonSchema } from 'argclass/docs';
import { byteSize, defineKind, duration, json } from 'argclass/kinds';
import { readFileSync } from 'node:fs';
import { fixture, folderWith } from '../../support/processes.js';
import { commandWith, parse } from '../../support/programs.js';

const compile = (schema) => new Ajv({ strict: true }).compile(schema);
const schemaFor = async (App, config) => toJsonSchema(await describeCli(App, config));

/** The files that the schema and the reader judge differently, and how many both accept. */
async function compare(App, files, { line = [], config = {} } = {}) {
  const fits = compile(await schemaFor(App, config));
  const cwd = folderWith(Object.fromEntries(files.map((file, at) => [`${at}.json`, JSON.stringify(file)])));
  const differing = [];
  for (const [at, file] of files.entries()) {
    const { ok } = await parse(App, ['--config', `${at}.json`, ...line], { cwd, ...config });
    if (ok !== fits(file)) differing.push(`${JSON.stringify(file)} is ${ok ? 'read' : 'refused'}`);
  }
  return { differing, accepted: files.filter((file) => fits(file)).length };
}

const SINGLES = [true, false, 0, 1, 2, -3, 1.5, '', 'a', 'A', 'b.', 'bx', '7', '-7', '1e3', 'Yes', 'k=1', 'k=a', '=1'];
const VALUES = [
  ...SINGLES,
  ...SINGLES.flatMap((value) => [[value], [value, value], [[value]], { k: value }]),
  ...[[], {}, [[]], [{}], [null], [[[1]]], { k: [1] }, { k: 1, l: 2 }, [1, [2]], [1, 2, 3], [1, 2, 3, 4]],
  ...[
    [
      [1, 2],
      [3, 4],
    ],
    [[1, 2], [3]],
    [[1, 2, 3, 4]],
  ],
];

describe('the schema of a config file', () => {
  const choice = () => option.choice(['a', 'b.', 2, 'true']);
  const ARGUMENTS = {
    string: option.string(),
    number: option.number(),
    integer: option.integer().default(3),
    bigint: option.bigint(),
    custom: option.custom((text) => text),
    flag: option.flag(),
    counter: option.counter(),
    color: option.color(),
    choice: choice(),
    'choice in any case': choice().ignoreCase(),
    switches: option.switches({ a: 1, bx: 2 }),
    bare: option.integer().allowNoValue(4),
    'bare without a spelling': option.choice(['a']).allowNoValue(true),
    forced: option.integer().forceNoValue(4),
    negatable: option.integer().negatable(),
    'bare and negatable': option.integer().allowNoValue(true).negatable(),
    list: option.integer().list(),
    'required list': option.string().list().required(),
    'list of two or three': option.integer().list().arity(2, 3),
    'bare list': choice().list().allowNoValue(['a']),
    'list that may stand alone': option.integer().list().allowNoValue(true),
    'map of durations': option.custom(duration()).keyValue(),
    'negatable list': option.integer().list().negatable(),
    lists: option.integer().lists(),
    'required lists': option.integer().lists().required(),
    'lists of two or three': option.integer().lists().arity(2, 3),
    map: option.string().keyValue(),
    'map of integers': option.integer().keyValue(),
    'required map of choices': choice().keyValue().required(),
    'map of two or more': option.integer().keyValue().arity(2, Infinity),
    action: option.integer().action((sum, n) => sum + n, 0),
    positional: positional.number(),
    'positional list': positional.integer().list().arity(2, 3),
    rest: positional.rest(),
    afterEnd: positional.afterEnd(),
  };

  it.each(Object.entries(ARGUMENTS))('agrees with the reader on a %s', async (_, descriptor) => {
    const App = commandWith({ config: option.configFile(), it: descriptor });
    const { differing, accepted } = await compare(
      App,
      VALUES.map((value) => ({ it: value })),
    );
    expect(differing).toEqual([]);
    expect(accepted).toBeGreaterThan(1);
  });

  const Add = commandWith({ url: option.string() });
  const Remote = commandWith({ meta: meta({ aliases: ['r'] }), port: option.string(), command: subcommands({ Add }) });
  const Serve = commandWith({ port: option.integer(), command: subcommands({ logs: Add }) });
  const fields = {
    userIDs: option.integer().alias('uid').describe('Whose').deprecated(),
    internal: option.flag().hidden().describe('Not for you'),
    token: option.string().secret().default('hunter2'),
    pin: option.choice(['hunter3']).secret(),
    format: option.switches({ json: 'j', plainText: 'p' }),
    remote: option.integer(),
    trace: option.callback(() => {}),
    command: subcommands({ Remote, Serve: Default(Serve) }),
  };
  const App = commandWith({ config: option.configFile(), ...fields });

  const KEYS = [
    ...['userIDs', 'user-ids', 'user-i-ds', 'uid', 'internal', 'format', 'json', 'plainText', 'plain-text', 'remote'],
    ...['r', 'serve', 'port', 'logs', 'url', 'trace', 'config', 'command', '$schema', 'nope'],
  ];
  const INNER = [1, true, 'json', null, {}, { port: 2 }, { url: 'a' }, { add: { url: 'a' } }, { $schema: 'a' }];

  it.each(['error', 'ignore'])('agrees with the reader on every key, with unknownKeys %j', async (unknownKeys) => {
    const files = KEYS.flatMap((key) => INNER.map((value) => ({ [key]: value })));
    const Program = commandWith({ ...fields, config: option.configFile({ unknownKeys }) });
    const { differing, accepted } = await compare(Program, files);
    expect(differing).toEqual([]);
    expect(accepted).toBeGreaterThan(KEYS.length);
  });

  it('has descriptions and defaults, offers nothing hidden and holds no secret', async () => {
    const schema = await schemaFor(App);
    expect(schema.properties['user-ids']).toMatchObject({ description: 'Whose', deprecated: true });
    expect(Object.keys(schema.properties)).not.toContain('internal');
    expect(Object.keys(schema.properties)).not.toContain('uid');
    expect(JSON.stringify(schema)).not.toContain('hunter');
  });

  it.each([
    [option.integer().default(3), 3],
    [option.flag(), false],
    [option.custom(duration()).default(30_000), '30s'],
    [option.custom(byteSize()).default(2048), '2KiB'],
    [option.custom(json()).default({ a: ['b'] }), { a: ['b'] }],
    [option.custom(json()).default('text'), 'text'],
    [option.bigint().default(2n ** 64n), '18446744073709551616'],
    [option.choice({ fast: 1 }).default(1), 'fast'],
    [option.number().list().default([1.5, 2]), [1.5, 2]],
    [
      option
        .string()
        .lists()
        .default([['a'], ['b']]),
      [['a'], ['b']],
    ],
    [
      option
        .integer()
        .keyValue()
        .default(new Map([['a', 1]])),
      { a: 1 },
    ],
    [option.string().negatable().default(false), undefined],
    [option.string().default(() => 'computed'), undefined],
  ])('%# gives a default as data', async (descriptor, value) => {
    expect((await schemaFor(commandWith({ it: descriptor }))).properties.it.default).toEqual(value);
  });

  it('does not double with each nested Default', async () => {
    const sizeFor = async (depth) => {
      let Inner = commandWith({ last: option.integer() });
      for (let at = 0; at < depth; at++)
        Inner = commandWith({ port: option.flag(), command: subcommands({ [`level${at}`]: Default(Inner) }) });
      const schema = await schemaFor(Inner);
      expect([{ last: 1 }, { level1: { level0: { last: 'x' } } }].map((file) => compile(schema)(file))).toEqual([
        true,
        false,
      ]);
      return JSON.stringify(schema).length;
    };
    expect((await sizeFor(20)) / (await sizeFor(10))).toBeLessThan(3);
  });

  it('is that of the command that reads the file', async () => {
    const Build = commandWith({ config: option.configFile(), minify: option.flag() });
    const schema = await schemaFor(commandWith({ verbose: option.flag(), command: subcommands({ Build }) }));
    expect(Object.keys(schema.properties)).toEqual(['minify']);
  });

  it('can be made from a stored description of version 1', () => {
    const fits = compile(toJsonSchema(JSON.parse(readFileSync(fixture('description-1.json'), 'utf8'))));
    expect(fits({ verbose: 2, quiet: true, deploy: { env: 'prod' } })).toBe(true);
    expect([{ verbose: -1 }, { quiet: 'maybe' }, { deploy: { env: 'test' } }, { nope: 1 }].filter(fits)).toEqual([]);
  });
});

describe('the schema and the reader, on a kind of the author’s', () => {
  const FILES = [{ a: 1 }, [1], 'word', 2, true].map((value) => ({ it: value })).concat({ it: { x: 'dotted' } });
  const appWith = (definition) =>
    commandWith({
      config: option.configFile(),
      it: option.custom(defineKind({ name: 'mine', convert: (word) => word, ...definition })),
      other: option.string().long('it.x'),
    });

  it.each([
    [{ takesJson: true }, 6],
    [{ schema: { type: 'object' } }, 4],
    [{ schema: { anyOf: [{ type: 'array' }, { type: 'string' }] } }, 4],
    ...['json', 'integer', 'flag', 'counter', 'config-file'].map((name) => [{ name }, 4]),
  ])('agree where it has %j', async (definition, accepted) => {
    expect(await compare(appWith(definition), FILES)).toEqual({ differing: [], accepted });
  });
});
