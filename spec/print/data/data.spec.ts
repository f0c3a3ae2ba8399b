import { describe, expect, it } from '@jest/globals';
import { Command, Result, option } from 'argclass';
import { run } from '../../support/programs.js';

const giving = (value, toText?) =>
  class extends Command {
    static json = option.jsonOutput();
    run() {
      return Result.data(value, toText);
    }
  };

const shared = { a: 1 };
const HOSTILE = 'a\x1b[31m\x1b]0;t\x07\x7f\x9b\u202e\u2066\rb';
const RAW = /[\0-\x09\x0b-\x1f\x7f-\x9f\u202e\u2066]/;

describe('a value as JSON', () => {
  it.each([
    [
      'a Map',
      new Map<unknown, unknown>([
        ['a', 1],
        [2, new Set([3])],
      ]),
      { a: 1, 2: [3] },
    ],
    ['a Map whose keys are objects', new Map([[{ id: 1 }, 'x']]), [[{ id: 1 }, 'x']]],
    [
      'a Map whose keys would collide',
      new Map<unknown, unknown>([
        [1, 'a'],
        ['1', 'b'],
      ]),
      [
        [1, 'a'],
        ['1', 'b'],
      ],
    ],
    ['a bigint', [2n ** 64n], ['18446744073709551616']],
    ['a Date', [new Date(0), new Date(NaN)], ['1970-01-01T00:00:00.000Z', null]],
    ['undefined', undefined, null],
    ['undefined inside', { a: undefined, b: [undefined], c() {} }, { b: [null] }],
    ['numbers that are not finite', [NaN, Infinity, -Infinity], [null, null, null]],
    ['an Error', Object.assign(new RangeError('no'), { code: 7 }), { name: 'RangeError', message: 'no', code: 7 }],
    ['bytes', [Buffer.from([1]), new Uint8Array([2])], [[1], [2]]],
    ['bare bytes', [Uint8Array.of(1).buffer, new DataView(Uint8Array.of(1, 2, 3).buffer, 1, 1)], [[1], [2]]],
    ['a DOMException', new DOMException('late', 'TimeoutError'), { name: 'TimeoutError', message: 'late' }],
    ['half a character', { '\ude00': '😀😀'.slice(0, 3) }, { '\ufffd': '😀\ufffd' }],
    ['what has a toJSON', [new URL('https://example.com/'), { toJSON: () => 1n }], ['https://example.com/', '1']],
    ['an iterator and a pattern', [new Map([[1, 2]]).values(), /a/g], [[2], '/a/g']],
    ['an object that is there twice', [shared, shared], [shared, shared]],
    ['the key __proto__', new Map([['__proto__', 1]]), JSON.parse('{"__proto__":1}')],
  ])('writes %s', async (_, value, expected) => {
    expect((await run(giving(value), '--json')).stdout).toBe(`${JSON.stringify(expected, null, 2)}\n`);
  });

  const cycle = { list: [new Map()] };
  cycle.list[0].set('the owner', cycle);
  it.each([
    ['--json', cycle, 'value.list[0]["the owner"] refers to an object that contains it'],
    ['', cycle, 'value.list[0]["the owner"] refers to an object that contains it'],
    ['--json', { rows: Promise.resolve() }, 'value.rows is a promise'],
    ['--json', [{ toJSON: async () => 1 }], 'value[0] is a promise'],
    ['--json', { rows: (async function* () {})() }, 'value.rows is a stream or an async iterable'],
  ])("with %j, reports the author's error %#", async (line, value, text) => {
    const result = await run(giving(value), line);
    expect(result).toEqual({ exitCode: 1, stdout: '', stderr: expect.stringContaining(text) });
    expect(result.stderr).toContain('TypeError');
  });
});

describe('the readable form', () => {
  it.each([
    ['two\nlines', 'two\nlines\n'],
    [7n, '7\n'],
    [undefined, ''],
    [[], ''],
    [new Set(['a', 'b\nc']), 'a\nb\\nc\n'],
    [{ id: 1, tags: ['a', 'b'], none: null, at: { x: '' } }, 'id: 1\ntags: a, b\nnone: -\nat:\n  x: ""\n'],
    [
      [
        { name: '日本語', up: true },
        { name: 'db', note: 'x' },
      ],
      'name    up    note\n日本語  true  -\ndb      -     x\n',
    ],
    [[{ id: 1, at: { x: 2 } }, [3, 4]], '- id: 1\n  at:\n    x: 2\n- 3, 4\n'],
  ])('of value %# is printed', async (value, stdout) => {
    expect(await run(giving(value), '')).toEqual({ exitCode: 0, stdout, stderr: '', data: value });
  });

  it.each([
    ['a', 'a\n'],
    ['a\n', 'a\n'],
    ['', ''],
  ])('gives way to a toText of %j', async (text, stdout) => {
    expect(
      (
        await run(
          giving(1, () => text),
          '',
        )
      ).stdout,
    ).toBe(stdout);
  });

  it('refuses a toText that gives no string', async () => {
    expect(
      (
        await run(
          giving(1, () => {}),
          '',
        )
      ).stderr,
    ).toContain('must return a string');
  });
});

describe('control characters', () => {
  it.each([
    ['JSON', '--json', undefined],
    ['the readable form', '', undefined],
    ['toText', '', (value) => Object.keys(value[0]).join()],
  ])('in a value are never raw in %s', async (_, line, toText) => {
    const { stdout } = await run(giving([{ [HOSTILE]: HOSTILE }], toText), line, { stylingMode: 'on' });
    expect(stdout).toContain('\\u009b');
    expect(stdout).not.toMatch(RAW);
  });

  it('come back from the JSON as they were', async () => {
    expect(JSON.parse((await run(giving(HOSTILE), '--json')).stdout)).toBe(HOSTILE);
  });

  it.each([
    ['on', '\x1b[1mx\x1b[22m\n'],
    ['off', 'x\n'],
  ])("follow styling %s where they are the author's styles", async (stylingMode, stdout) => {
    expect(
      (
        await run(
          giving('x', (text) => `\x1b[1m${text}\x1b[22m`),
          '',
          { stylingMode },
        )
      ).stdout,
    ).toBe(stdout);
  });
});
