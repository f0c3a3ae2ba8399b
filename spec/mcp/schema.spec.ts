import { describe, expect, it } from '@jest/globals';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { meta, option, Result, subcommands } from 'argclass';
import { byteSize, date, defineKind, duration, json, url } from 'argclass/kinds';
import { Mcp } from 'argclass/mcp';
import * as v from 'valibot';
import { z } from 'zod';
import { commandWith, run } from '../support/programs.js';
import { lineOf, textsOf } from './client.js';

const ask = async (App, method, params) =>
  JSON.parse((await run(App, 'mcp', { stdin: lineOf(1, method, params) })).stdout).result;
function appWith(fields) {
  class Echo extends commandWith({ meta: meta({ tool: true }), ...fields }) {
    run(args) {
      return Result.data(args, () => '');
    }
  }
  return { Echo, Mcp };
}
const call = (App, input) => ask(App, 'tools/call', { name: 'echo', arguments: input });

/** The schema of the only tool, which must be one that models take. */
async function schemaOf(App) {
  const [{ inputSchema }] = (await ask(App, 'tools/list')).tools;
  const isValid = new Ajv2020({ strictTypes: false, strictTuples: false, validateFormats: false }).compile(inputSchema);
  const text = JSON.stringify(inputSchema, (key, value) => {
    if (key === 'properties') for (const name of Object.keys(value)) expect(name).toMatch(/^[a-zA-Z0-9_.-]{1,64}$/);
    if ([value?.type].flat().includes('array')) expect(value.items).toBeTruthy();
    if (key === 'enum') expect(value.filter((item) => typeof item !== 'string' || !item)).toEqual([]);
    return value;
  });
  expect(text).not.toMatch(/\(\?<?[=!]/);
  return { ...inputSchema, isValid };
}

describe('the key of a field', () => {
  const long = 'a'.repeat(64);

  it.each([
    [['$top'], ['_top']],
    [['größe'], ['grosse']],
    [['名'], ['u540d']],
    [['a.b'], ['a.b']],
    [
      ['$top', '_top'],
      ['_top_2', '_top'],
    ],
    [
      [`${long}b`, `${long}c`],
      [long, `${long.slice(2)}_2`],
    ],
  ])('is listed for %j as %j, and accepted in both spellings', async (names, keys) => {
    const App = appWith(
      Object.fromEntries(names.map((name, at) => [name, option.integer().long(`o${at}`).required()])),
    );
    const { properties, required } = await schemaOf(App);
    expect([Object.keys(properties), required]).toEqual([keys, keys]);
    const numbered = (words) => Object.fromEntries(words.map((word, at) => [word, at]));
    for (const words of [names, keys])
      expect((await call(App, numbered(words))).structuredContent).toEqual(numbered(names));
  });

  it("stays short enough after a parent's name", async () => {
    const fields = () => ({ [long]: option.flag() });
    const App = commandWith({ meta: meta({ name: 'ship' }), ...fields(), command: subcommands(appWith(fields())) });
    expect(Object.keys((await schemaOf(App)).properties)).toEqual([long, `ship_${long.slice(5)}`]);
  });

  it('is refused in both spellings at once, and hinted as it is listed', async () => {
    const App = appWith({ $top: option.integer().long('top') });
    expect(textsOf(await call(App, { $top: 1, _top: 2 }))[0]).toContain('"$top" and "_top" are the same key');
    expect((await call(App, { $top: 1, _top: null })).structuredContent).toEqual({ $top: 1 });
    expect(textsOf(await call(App, { top: 1 }))[0]).toContain('This tool takes _top.');
  });
});

describe('the schema of a value', () => {
  const own = (schema) => defineKind({ name: 'own', schema, takesJson: true, convert: (word) => JSON.parse(word) });
  const ahead = { type: 'string', pattern: '^(?=a)' };
  const closed = { type: 'object', additionalProperties: false };
  const Tree = z.object({ children: z.array(z.lazy(() => Tree)) });

  it.each([
    ['duration()', duration(), ['1h30m'], [30]],
    ['date()', date(), ['2026-02-28'], ['x']],
    ['url()', url(), ['https://example.com'], [1]],
    ['byteSize()', byteSize(), ['1kB'], ['x']],
    ['a tuple', json(z.tuple([z.string(), z.number()])), [['a', 1]], [[1, 'a']]],
    ['a tuple with a rest', json(z.tuple([z.string()], z.number())), [['a', 1, 2]], [['a', 'b']]],
    ['an empty tuple', json(z.tuple([])), [[]], [{}]],
    ['a nested tuple', json(z.record(z.string(), z.tuple([z.number()]).nullable())), [{ a: [1] }], [{ a: ['b'] }]],
    ['an email address', json(z.email()), ['a@example.com'], [1]],
    ['a lookbehind', json(z.string().regex(/(?<!a)b/)), ['b'], [1]],
    ['a pattern that the Unicode flag refuses', json(z.string().regex(new RegExp('^a\\-\\_$'))), ['a-_'], [1]],
    ['a named group', json(z.string().regex(/^(?<a>x)$/)), ['x'], ['y']],
    ['a key inside', json(z.strictObject({ $top: z.number() })), [{ $top: 1 }], [{ $top: 'a' }, { b: 1 }]],
    [
      'keys named as keywords',
      json(z.object({ items: z.number(), pattern: z.null() })),
      [{ items: 1, pattern: null }],
      [{}],
    ],
    ['recursion', json(Tree), [{ children: [] }], []],
    ["valibot's tuple", json(v.tuple([v.string()])), [['a']], []],
    ['a bound of draft 4', own({ type: 'number', minimum: 1, exclusiveMinimum: true }), [2], [1]],
    [
      'dependencies',
      own({ dependencies: { a: ['b'], c: { required: ['d'] } } }),
      [{ a: 1, b: 1 }],
      [{ a: 1 }, { c: 1 }],
    ],
    ['nullable', own({ items: { type: 'string', nullable: true } }), [[null]], [[1]]],
    ['references', own({ $id: 'a', items: { $ref: '#/definitions/b' }, definitions: { b: {} } }), [[1]], []],
    ['nonsense', own({ type: 'text', maximum: Infinity, required: true, enum: [], anyOf: [], items: 1 }), [1], []],
    ['a lookahead in not', own({ not: { anyOf: [ahead] } }), ['b'], []],
    ['a lookahead in if', own({ if: ahead, then: { maxLength: 1 } }), ['bb'], []],
    ['a lookahead in oneOf', own({ oneOf: [ahead, { const: 'b' }] }), ['a', 'b'], [1]],
    ['a lookahead in contains', own({ contains: ahead, maxContains: 1 }), [['a', 'b']], [[1]]],
    ['a lookahead for keys', own({ ...closed, patternProperties: { '^(?!a)': {} } }), [{ b: 1 }], [1]],
    [
      'a closed tuple',
      own({ type: 'array', items: [{ type: 'string' }], additionalItems: false }),
      [['a']],
      [['a', 1]],
    ],
    ['any array', own({ type: ['array', 'null'] }), [[1]], [1]],
    ['an array that is closed in not', own({ not: { type: 'array', unevaluatedItems: false } }), [[1]], []],
    ['an enum of numbers', json(z.literal([1, 2])), [1], ['a']],
    ['an enum with an empty string', json(z.enum(['', 'a'])), ['', 'a'], [1]],
    ['an enum of numbers in not', own({ not: { enum: [1] } }), [2], []],
    ['a plain not', own({ not: { const: 1 } }), [2], [1]],
  ])('with %s suits a model, and takes every good value', async (_, kind, good, bad) => {
    const App = appWith({ one: option.custom(kind), many: option.custom(kind).list() });
    const { isValid } = await schemaOf(App);
    for (const one of good) {
      expect([one, isValid({ one, many: [one] }), (await call(App, { one })).isError]).toEqual([one, true, undefined]);
    }
    expect(bad.filter((one) => isValid({ one }) || isValid({ many: [one] }))).toEqual([]);
  });

  it('suits a model with an arity or an empty choice, which the server still checks', async () => {
    const App = appWith({
      pair: option.string().list().arity(2),
      map: option.string().keyValue().arity(2),
      suffix: option.choice(['', 'a']),
      level: option.choice(['1', '2']),
    });
    const { isValid, properties } = await schemaOf(App);
    expect([[], ['a'], ['a', 'b']].map((pair) => isValid({ pair }))).toEqual([true, false, true]);
    expect([properties.suffix, properties.level.enum]).toEqual([{ type: 'string' }, ['1', '2']]);
    expect([(await call(App, { suffix: '' })).isError, (await call(App, { suffix: 'b' })).isError]).toEqual([
      undefined,
      true,
    ]);
  });

  it('has no default that JSON would turn into null', async () => {
    const App = appWith({ one: option.number().default(Infinity), many: option.number().list().default([-Infinity]) });
    expect(JSON.stringify((await schemaOf(App)).properties)).not.toContain('default');
  });

  it('leaves data that looks like a schema as it is', async () => {
    const data = { items: [1], $ref: 'a' };
    const { properties } = await schemaOf(appWith({ one: option.custom(own({ const: data, examples: [data] })) }));
    expect(properties.one).toEqual({ const: data, examples: [data] });
  });

  it('leaves to the kind what it cannot say', async () => {
    const App = appWith({ one: option.custom(json(z.string().regex(/^(?!a)/))) });
    expect((await schemaOf(App)).properties.one).toEqual({ type: 'string' });
    expect((await call(App, { one: 'a' })).isError).toBe(true);
  });
});

describe('JSON inside a string', () => {
  const App = appWith({
    files: option.string().list(),
    pair: option.string().list().arity(2),
    rows: option.string().lists(),
    labels: option.string().keyValue(),
    limits: option.custom(json(z.object({ ports: z.array(z.number()), note: z.string().optional() }))),
    text: option.string(),
    any: option.custom(json()),
  });

  it.each([
    ['files', '["a.txt", "b.txt"]', 'array'],
    ['files', ' []', 'array'],
    ['pair', '["a", "b"]', 'array'],
    ['rows', ['["a", "b"]'], 'array'],
    ['labels', '{"a": "b=c"}', 'object'],
    ['labels', '["a=b"]', 'object'],
    ['limits', '{"ports": []}', 'object'],
    ['limits', { ports: '[80]' }, 'array'],
  ])('is refused for %s as %j', async (key, value, type) => {
    expect(textsOf(await call(App, { [key]: value }))).toEqual([
      `Error: Invalid value for "${key}": send the ${type} itself, not its JSON in a string\n`,
    ]);
  });

  it.each([
    ['files', '[id].txt', ['[id].txt']],
    ['files', '{}', ['{}']],
    ['files', ['[1]'], ['[1]']],
    ['labels', { a: '{}' }, { a: '{}' }],
    ['limits', { ports: [], note: '[]' }, { ports: [], note: '[]' }],
    ['text', '[1]', '[1]'],
    ['any', '[1]', '[1]'],
  ])('is text for %s as %j', async (key, value, expected) => {
    expect((await call(App, { [key]: value })).structuredContent[key]).toEqual(expected);
  });
});
