import { describe, expect, it } from '@jest/globals';
import { meta, option, Result } from 'argclass';
import { Mcp } from 'argclass/mcp';
import { inspect } from 'node:util';
import { commandWith, run } from '../support/programs.js';
import { lineOf, textsOf } from './client.js';

const TOKEN = 'github_pat_11MADEUP0abc';
const DATABASE = 'postgres://app:p%40ssword@db/production';

async function resultOf(secret, body) {
  const Act = commandWith({ meta: meta({ tool: true }), token: option.string().secret().env('TOKEN') });
  Act.prototype.run = body;
  const stdin = lineOf(1, 'tools/call', { name: 'act' });
  return JSON.parse((await run({ Act, Mcp }, 'mcp', { stdin, env: { TOKEN: secret } })).stdout).result;
}
const dataOf = async (secret, data) => (await resultOf(secret, () => Result.data(data, () => ''))).structuredContent;
const printed = async (secret, text) => textsOf(await resultOf(secret, () => console.log('%s', text)))[0].trimEnd();
const encoded = (text, encoding) => Buffer.from(text).toString(encoding);

describe('a successful call', () => {
  it.each([
    [TOKEN, 'https://github.com/acme/web'],
    [TOKEN, TOKEN.toUpperCase()],
    [DATABASE, 'postgres://other/production'],
    ['app', 'an application'],
    ['-----BEGIN KEY-----\nabcdefgh\n-----END KEY-----', '-----BEGIN KEY-----'],
  ])('with the secret %j keeps %j', async (secret, text) => {
    expect([await printed(secret, text), await dataOf(secret, { [text]: text })]).toEqual([text, { [text]: text }]);
  });

  it.each([
    [TOKEN, TOKEN],
    [TOKEN, encoded(TOKEN, 'base64')],
    [TOKEN, encoded(TOKEN, 'base64url')],
    [TOKEN, encoded(TOKEN, 'hex').toUpperCase()],
    [DATABASE, encodeURIComponent(DATABASE)],
    [DATABASE, 'p%40ssword'],
    [DATABASE, 'p@ssword'],
    ['open "sesame"', 'open+%22sesame%22'],
    ['open "sesame"', 'open \\"sesame\\"'],
    ['app', 'app'],
  ])('with the secret %j masks %j', async (secret, text) => {
    expect([await printed(secret, `<${text}>`), await dataOf(secret, { a: [text] })]).toEqual([
      '<***>',
      { a: ['***'] },
    ]);
  });

  it.each(['a', 'ab', 'abc'])('masks a secret amid other bytes in base64, after %j', async (user) => {
    expect(await printed(TOKEN, encoded(`${user}:${TOKEN}!`, 'base64'))).toMatch(/^.{2,6}\*\*\*.{1,6}$/);
  });

  it('masks a secret whose lines the console has quoted one by one', async () => {
    const key = `${'first '.repeat(10)}\n${'second '.repeat(10)}\nlast`;
    expect(await printed(key, inspect({ key }))).toBe("{\n  key: '***'\n}");
  });

  it('masks a number only if it is the secret', async () => {
    expect(await dataOf('123456', { pin: 123456, time: 1712345678 })).toEqual({ pin: '***', time: 1712345678 });
  });

  it('loses no entry', async () => {
    expect(await dataOf(DATABASE, { production: 3, postgres: 1 })).toEqual({ production: 3, postgres: 1 });
    expect(await dataOf(DATABASE, { [DATABASE]: 1, 'p@ssword': 2, '***': 3 })).toEqual({
      '*** (2)': 1,
      '*** (3)': 2,
      '***': 3,
    });
  });

  it.each([300_000, 3_000_000])('masks a secret that lies across a cut in %i bytes', async (size) => {
    const secret = `${'Q'.repeat(99)}Z`;
    const side = `${'.'.repeat(128 * 1024 - 50)}${secret}`;
    const text = await printed(secret, `${side}${'.'.repeat(size)}${secret}${'.'.repeat(128 * 1024 - 50)}`);
    expect(text.replace(/\.+/g, '.')).toMatch(/^[.*]+\n\[The output is longer.*\]\n[.*]+$/);
  });

  it('shows no part of a secret at a cut, however much masking shortens the output', async () => {
    const secret = `${'Q'.repeat(999)}Z`;
    expect(await printed(secret, `${secret} `.repeat(3000))).not.toMatch(/[QZ]/);
  });
});

it('masks pieces of a secret in a call that fails, and loses no entry', async () => {
  const result = await resultOf(DATABASE, () => Result.data({ production: 3, postgres: 1 }, () => '', { exitCode: 2 }));
  expect(result.structuredContent).toEqual({ '***': 3, '*** (2)': 1 });
});
