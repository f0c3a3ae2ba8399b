import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { fixture } from '../support/processes.js';
import { connect, CURRENT, textsOf } from './client.js';
import { projectWith } from './project.js';

const TOKEN = 'github_pat_11MADEUP0abc';
const itemOf = (n) => ({ n, text: 'x'.repeat(40) });

describe.each([
  ['server', { pin: CURRENT }],
  ['sdk', undefined],
])('the items of a call, with the package %s', (sdk, negotiation) => {
  const project = projectWith({ 'main.mjs': readFileSync(fixture('stream.js')) }, sdk);
  let server;
  beforeAll(async () => {
    server = await connect([join(project, 'main.mjs'), 'mcp'], { negotiation, env: { TOKEN } });
  });
  afterAll(() => server.client.close());

  const cleanedUp = async () => (await server.call('state')).structuredContent.cleanedUp;

  /** Reads what the server sends, since a client drops progress that it gets together with the answer. */
  async function progressOf(name, values) {
    let sent = '';
    const listener = (chunk) => (sent += chunk);
    server.child.stdout.prependListener('data', listener);
    const result = await server.call(name, values, { onprogress() {} });
    server.child.stdout.off('data', listener);
    const notes = sent.trim().split('\n').slice(0, -1).map(JSON.parse);
    expect(new Set(notes.map(({ method }) => method))).toEqual(new Set(['notifications/progress']));
    return { result, notes: notes.map(({ params }) => params) };
  }

  it('are its structured content, and its text', async () => {
    const structuredContent = { items: [itemOf(1), itemOf(2)] };
    expect(await server.call('count', { limit: 2 })).toEqual({
      content: [{ type: 'text', text: JSON.stringify(structuredContent) }],
      structuredContent,
    });
  });

  it('stay after a failure, beside its code', async () => {
    expect(await server.call('count', { limit: 1, fail: true })).toMatchObject({
      isError: true,
      structuredContent: {
        items: [itemOf(1)],
        errors: [{ code: 'not-found', message: 'Gone', hint: 'Look elsewhere.' }],
      },
    });
  });

  it('stay after a failure that has no code, beside its message', async () => {
    expect((await server.call('crash')).structuredContent).toEqual({
      items: [1],
      errors: [{ code: 'unexpected-error', message: 'No luck with ***' }],
    });
  });

  it('fail the call if one cannot be JSON, though nobody awaits it', async () => {
    expect(await server.call('careless')).toMatchObject({
      isError: true,
      structuredContent: { items: [1, 3], errors: [{ message: expect.stringContaining('is a promise') }] },
    });
  });

  it('are not told of once the call is cancelled', async () => {
    const before = await cleanedUp();
    let sent = '';
    const listener = (chunk) => (sent += chunk);
    server.child.stdout.prependListener('data', listener);
    const controller = new AbortController();
    const waiting = server.call('farewell', {}, { signal: controller.signal, onprogress: () => controller.abort() });
    await expect(waiting).rejects.toThrow();
    while ((await cleanedUp()) === before);
    server.child.stdout.off('data', listener);
    expect(sent.match(/(?<="message":")\w+/g)).toEqual(['ready']);
  });

  it('are each told of, if the client asks for progress', async () => {
    expect((await progressOf('count', { limit: 2 })).notes).toMatchObject([
      { progress: 1, message: 'ready 1' },
      { progress: 2, message: 'ready 2' },
    ]);
  });

  it('are masked, in progress too, before any cut', async () => {
    const { result, notes } = await progressOf('leak');
    expect([result.structuredContent, notes[0].message]).toEqual([
      { items: [{ token: '***', url: 'https://github.com/acme' }] },
      `${'.'.repeat(995)}***`,
    ]);
  });

  it('are cut to size, with a count of those left out, and with less progress', async () => {
    const { result, notes } = await progressOf('count', { limit: 50_000 });
    const { items, omitted } = result.structuredContent;
    expect([items.at(-1), items.length + omitted]).toEqual([itemOf(items.length), 50_000]);
    expect(JSON.stringify(items).length / 2 ** 20).toBeCloseTo(1);
    expect(textsOf(result)[0]).toBe(`[The items are larger than 1024 KiB, so the last ${omitted} are left out]`);
    expect(notes.length).toBeLessThan(2000);
  });

  it('end when the call is cancelled, which cleans up', async () => {
    const before = await cleanedUp();
    const controller = new AbortController();
    const endless = server.call('count', {}, { signal: controller.signal, onprogress: () => controller.abort() });
    await expect(endless).rejects.toThrow();
    while ((await cleanedUp()) === before);
    expect(server.log).toBe('');
  });
});
