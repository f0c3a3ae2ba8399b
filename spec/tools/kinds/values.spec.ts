import { describe, expect, it } from '@jest/globals';
import { Ajv } from 'ajv';
import { completeArgs, DefinitionError, option } from 'argclass';
import { toArgv } from 'argclass/argv';
import { describeCli, toJsonSchema } from 'argclass/docs';
import { byteSize, date, defineKind, duration, integerIn, json, numberIn, url } from 'argclass/kinds';
import fc from 'fast-check';
import * as v from 'valibot';
import { z } from 'zod';
import { folderWith } from '../../support/processes.js';
import { commandWith, helpOf, messagesOf, parse, valuesOf } from '../../support/programs.js';

const withKind = (kind) => commandWith({ it: option.custom(kind), config: option.configFile() });
const read = async (kind, word) => (await valuesOf(withKind(kind), [`--it=${word}`])).it;
const reasonFor = async (kind, word) =>
  (await messagesOf(withKind(kind), [`--it=${word}`]))?.[0].replace(/^.*? for --it: /s, '');
const schemaOf = async (kind) => (await describeCli(withKind(kind))).command.arguments[0].schema;

const rgb = defineKind({
  name: 'rgb',
  expected: 'expected a colour, such as #ff8800',
  convert: (word) => (/^#[\da-f]{6}$/.test(word) ? parseInt(word.slice(1), 16) : undefined),
  spell: (value) => `#${value.toString(16).padStart(6, '0')}`,
  complete: () => ['#000000', '#ffffff'],
  schema: { type: 'string', pattern: '^#[\\da-f]{6}$' },
});
const kinds = {
  port: integerIn(1, 65535),
  digit: integerIn(0, 3),
  count: integerIn(0, Infinity),
  ratio: numberIn(0, 1),
  debt: numberIn(-Infinity, 0),
  duration: duration(),
  size: byteSize(),
  date: date(),
  url: url(),
  json: json(),
  limits: json(z.object({ cpu: z.number() })),
  rgb,
};

it.each([
  ['port', '1', 1],
  ['port', '065535', 65535],
  ['ratio', '5e-1', 0.5],
  ['duration', '0', 0],
  ['duration', '1h30m', 5_400_000],
  ['duration', '1h 30m', 5_400_000],
  ['duration', '1m5ms', 60_005],
  ['duration', '1.005s', 1005],
  ['duration', '.5d', 43_200_000],
  ['duration', '2w', 1_209_600_000],
  ['size', '512', 512],
  ['size', '512B', 512],
  ['size', '10MB', 10_000_000],
  ['size', '10mb', 10_000_000],
  ['size', '4 KiB', 4096],
  ['size', '4KB', 4000],
  ['size', '4.35GB', 4_350_000_000],
  ['size', '1.1KiB', 1126],
  ['date', '2024-02-29', new Date(Date.UTC(2024, 1, 29))],
  ['date', '2026-02-28T14:30+01:00', new Date(Date.UTC(2026, 1, 28, 13, 30))],
  ['date', '2026-02-28 14:30:05,123999-0530', new Date(Date.UTC(2026, 1, 28, 20, 0, 5, 123))],
  ['date', '2026-02-28T14:30:05.5Z', new Date(Date.UTC(2026, 1, 28, 14, 30, 5, 500))],
  ['date', '20260228', new Date(Date.UTC(2026, 1, 28))],
  ['date', '20260228T143000Z', new Date(Date.UTC(2026, 1, 28, 14, 30))],
  ['date', '20260228T1430+01', new Date(Date.UTC(2026, 1, 28, 13, 30))],
  ['date', '2026-02-28T143005,25-0530', new Date(Date.UTC(2026, 1, 28, 20, 0, 5, 250))],
  ['url', 'MAILTO:a@example.com', new URL('mailto:a@example.com')],
  ['url', 'Tel:+4930123', new URL('tel:+4930123')],
  ['url', 'file:/tmp/x', new URL('file:///tmp/x')],
  ['url', 'unix:/run/app.sock', new URL('unix:/run/app.sock')],
  [
    'json',
    '[9007199254740992.0,1e23,9.9999999999999992e22,6.02214076E23,0e-999]',
    [2 ** 53, 1e23, 1e23, 6.02214076e23, 0],
  ],
  ['url', 'http://localhost:3000', new URL('http://localhost:3000/')],
  ['url', 'postgres:///db', new URL('postgres:///db')],
  ['url', 'file:///a/b', new URL('file:///a/b')],
  ['url', 'mailto:a@example.com', new URL('mailto:a@example.com')],
  ['json', '{"a":[1,null,"9007199254740993"]}', { a: [1, null, '9007199254740993'] }],
  ['json', 'null', null],
  ['limits', '{"cpu":2}', { cpu: 2 }],
  ['rgb', '#000000', 0],
])('%s reads %s', async (name, word, value) => {
  expect(await read(kinds[name], word)).toEqual(value);
});

describe.each([
  ['port', ['0', '65536', '1.5', '0x10', '', '1e3', '9'.repeat(30)], 'expected an integer from 1 to 65535'],
  ['count', ['-1'], 'expected an integer of at least 0'],
  ['count', ['9007199254740993'], 'to 9007199254740991'],
  ['ratio', ['1.01', 'NaN', '0,5', ' '], 'expected a number from 0 to 1'],
  ['debt', ['1', '-Infinity'], 'expected a number of at most 0'],
  ['duration', ['30', '1h30', '', 's', '-1s', '1.5.2s', '1M', '1y', '30m1h', '1s1s', '1,5s', '1e3s'], '30s or 1h30m'],
  ['duration', ['0.1ms', '100000001d', `${'9'.repeat(400)}s`], 'from 1ms to 100000000d'],
  ['size', ['', 'MB', '10M', '1.5.2MB', '1.5', '1.5B', '-1', '1,000', '10XB'], 'such as 512, 10MB or 4KiB'],
  ['size', ['10Mb', '4Kib'], 'stands for bits'],
  ['size', ['8PiB', '9007199254740992', '0.0001kB'], 'below 8PiB'],
  ['date', ['', '2026', '2026-2-3', '02/03/2026', '2026-13-01'], 'ISO 8601'],
  ['date', ['2026-02-28T24:00Z', '2026-02-28T10:00+5', '2026-02-28T14:3000Z'], 'a time from 00:00 to 23:59:59'],
  ['date', ['2026-02-28T14Z', '20261231T235960Z', '2026-02-28T14:30.5Z'], 'a time from 00:00 to 23:59:59'],
  ['date', ['2026-0228', '2026-W09-6', '2026-059'], 'with its year, month and day'],
  [
    'date',
    ['20260230', '2026-02-30', '2026-02-29', '2026-04-31T10:00Z'],
    'no such day; expected a date such as 2026-02-28',
  ],
  ['date', ['2026-02-28T14:30', '2026-02-28 14:30:00', '20260228T143000'], 'needs a zone'],
  [
    'url',
    ['localhost:3000', 'example.com', 'C:\\a', 'http:a', 'http:/a', 'me:pw@host', 'https://', 'https:///a'],
    'such as https://',
  ],
  ['url', ['http://a\tb', 'http://a b', 'http://a\\b', 'http://a:99999'], 'such as https://'],
  ['json', ['', 'web', '{a:1}', '[1,]'], 'expected JSON, such as'],
  ['json', ['{"id":9007199254740993}', '1e999'], 'too large to hold'],
  ['json', ['9007199254740993.0', '[-9007199254740993e0]', '9.007199254740993E15', '9007199254740993.5'], 'too large'],
  ['json', ['1e-999'], 'too close to 0'],
  ['limits', ['{"cpu":"2"}'], 'cpu: Invalid input'],
  ['rgb', ['red'], 'expected a colour, such as #ff8800'],
])('%s', (name, words, reason) => {
  it(`refuses with "${reason}"`, async () => {
    for (const word of words)
      expect([word, await reasonFor(kinds[name], word)]).toEqual([word, expect.stringContaining(reason)]);
  });
});

describe('a mistake in JSON', () => {
  it.each([
    ['', 'line 1, column 1: expected a value'],
    ['{a:1}', 'line 1, column 2: expected a key in double quotes'],
    ['{"a" 1}', 'line 1, column 6: expected ":"'],
    ['[1,]', 'line 1, column 4: expected a value'],
    ['{"a":[{}, []],\n "b": True}', 'line 2, column 7: unexpected text'],
    ['[[1] 2]', 'line 1, column 6: "," or "]" is missing'],
    ['{} x', 'line 1, column 4: there is more after the value'],
    ['"C:\\data"', 'line 1, column 4: unknown escape'],
    ['["a', 'line 1, column 4: the string is never closed'],
  ])('is placed in %j', async (word, place) => {
    expect(await reasonFor(kinds.json, word)).toContain(place);
  });

  it('is placed after all that is valid', async () => {
    const property = fc.asyncProperty(fc.json(), async (text) => {
      expect(await reasonFor(kinds.json, `[${text},?]`)).toContain(`line 1, column ${text.length + 3}: unexpected`);
    });
    await fc.assert(property);
  });
});

it('reads a host that is not ASCII, however often', async () => {
  const App = commandWith({ it: option.custom(url()).list() });
  const { it: urls } = await valuesOf(App, ['--it', ...Array(50_000).fill('https://münchen.de')]);
  expect(urls.at(-1).host).toBe('xn--mnchen-3ya.de');
});

describe('a spelling', () => {
  it.each([
    ['duration', 5_400_000, '<duration>', '1h30m'],
    ['size', 4096, '<size>', '4KiB'],
    ['size', 10_000_000, '<size>', '10MB'],
    ['date', new Date('2026-02-28'), '<date>', '2026-02-28'],
    ['url', new URL('https://example.com'), '<url>', 'https://example.com/'],
    ['json', [1], '<json>', '[1]'],
    ['rgb', 255, '<rgb>', '#0000ff'],
  ])('shows a default of %s in help', async (name, value, placeholder, word) => {
    const help = await helpOf(commandWith({ it: option.custom(kinds[name]).default(value) }));
    expect(help.split('\n').find((line) => line.includes(`  --it ${placeholder}`))).toContain(word);
  });

  it.each([
    ['port', fc.integer({ min: 1, max: 65535 })],
    ['ratio', fc.double({ min: 0, max: 1, noNaN: true })],
    ['duration', fc.oneof(fc.nat(), fc.integer({ min: 0, max: 8.64e15 }))],
    [
      'size',
      fc.oneof(
        fc.maxSafeNat(),
        fc.nat(5000).map((count) => count * 2 ** 20),
      ),
    ],
    ['date', fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })],
    [
      'url',
      fc
        .webUrl({ withQueryParameters: true })
        .filter(URL.canParse)
        .map((text) => new URL(text)),
    ],
    ['json', fc.json().map((text) => JSON.parse(text))],
  ])('of %s converts back, from toArgv and from initial', async (name, values) => {
    const App = commandWith({ it: option.custom(kinds[name]) });
    const property = fc.asyncProperty(values, async (value) => {
      expect((await valuesOf(App, toArgv(App, { it: value }))).it).toEqual(value);
      expect((await valuesOf(App, '', { initial: { it: value } })).it).toEqual(value);
    });
    await fc.assert(property, { numRuns: Number(process.env.PROPERTY_RUNS ?? 100) });
  });

  it.each([
    ['port', 0],
    ['duration', -1],
    ['size', 0.5],
    ['date', new Date(NaN)],
    ['json', new Map([[1, 2]])],
  ])('does not exist for a value that %s cannot give', (name, value) => {
    expect(() => toArgv(withKind(kinds[name]), { it: value })).toThrow('No command line can express');
  });
});

it.each([
  ['digit', '', ['0', '1', '2', '3']],
  ['port', '', []],
  ['duration', '', []],
  ['duration', '1h30', ['1h30m', '1h30ms', '1h30s']],
  ['size', '10M', ['10MB', '10MiB']],
  ['date', '', [expect.stringMatching(/^\d{4}-\d\d-\d\d$/)]],
  ['url', 'h', ['http://', 'https://']],
  ['rgb', '#f', ['#ffffff']],
])('%s completes "%s"', async (name, prefix, words) => {
  expect((await completeArgs(withKind(kinds[name]), ['--it', prefix])).map(({ value }) => value)).toEqual(words);
});

describe('the JSON Schema', () => {
  it.each([
    ['port', [1, 65535, 0, 65536, 1.5, true]],
    ['ratio', [0, 0.5, 1e-9, 2, 'half']],
    ['duration', ['1h30m', '0', 0, 30, '30', '1h30', '']],
    ['size', ['10MB', '10mb', '512', 512, 1.5, -1, 2 ** 53, '10Mb', '10M']],
    ['date', ['2026-02-28', '2026-02-28T14:30Z', '2026-02-28T14:30', '2026-13-01', 2026]],
    ['url', ['https://example.com', 'localhost:3000', 'http://a b', 1]],
  ])('of %s accepts what a config file may hold', async (name, values) => {
    const isValid = new Ajv({ strict: true }).compile(await schemaOf(kinds[name]));
    const cwd = folderWith(Object.fromEntries(values.map((it, at) => [at, JSON.stringify({ it })])));
    for (const [at, value] of values.entries()) {
      expect([value, isValid(value)]).toEqual([
        value,
        (await parse(withKind(kinds[name]), `--config ${at}`, { cwd })).ok,
      ]);
    }
  });

  it('has no lookaround in a pattern', async () => {
    const fields = Object.entries(kinds).map(([name, kind]) => [name, option.custom(kind).keyValue()]);
    const App = commandWith({ ...Object.fromEntries(fields), config: option.configFile() });
    const text = JSON.stringify(toJsonSchema(await describeCli(App)));
    expect(text).toContain('"pattern"');
    expect(text).not.toMatch(/\(\?<?[=!]/);
  });

  it("of json() is its schema's own, where that can be embedded", async () => {
    const tree = z.object({ below: z.lazy(() => z.array(tree)) });
    expect(await schemaOf(kinds.limits)).toEqual({
      type: 'object',
      properties: { cpu: { type: 'number' } },
      required: ['cpu'],
    });
    for (const schema of [undefined, tree, z.bigint(), v.string()]) expect(await schemaOf(json(schema))).toEqual({});
  });
});

describe('defineKind', () => {
  it('may convert later, with the surroundings, and refuse by throwing', async () => {
    const variable = defineKind({
      name: 'variable',
      expected: 'expected a variable that is set',
      convert: async (word, { env }) => (word ? env[word] : Promise.reject(new Error('it is empty'))),
    });
    expect((await valuesOf(withKind(variable), '--it A', { env: { A: 'a' } })).it).toBe('a');
    expect([await reasonFor(variable, 'B'), await reasonFor(variable, '')]).toEqual([
      'expected a variable that is set',
      'it is empty',
    ]);
  });
});

it.each([
  [() => integerIn(2, 1), 'integerIn(2, 1): no value is in this range'],
  [() => integerIn(0.5, 1), 'the bounds must be integers'],
  [() => numberIn(NaN, 1), 'no value is in this range'],
  [() => defineKind({ name: 'x' }), 'needs a name and a function'],
])('reports a mistake in making a kind (%#)', (make, message) => {
  expect(make).toThrow(DefinitionError);
  expect(make).toThrow(message);
});
