import { afterAll, afterEach, beforeAll, describe, expect, it } from '@jest/globals';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, folderWith, node } from '../support/processes.js';
import { connect, lineOf, textsOf } from './client.js';

/** What a client gets from `program`, which is the fixture in one of the two builds. */
export function describeServing(program, negotiation) {
  const cwd = folderWith({ 'ship.json': '{ "zone": "b" }', file: 'expanded' });
  const env = { SHIP_TOKEN: 'hunter2-xyzzy', SHIP_TEAM: 'core', SHIP_JSON: '1', FORCE_COLOR: '1' };
  let server, tools;
  const act = (name, values, options) => server.call('act', { act: name, ...values }, options);
  const logged = (text) =>
    eventually(
      () => server.log.includes(text),
      () => server.log,
    );

  beforeAll(async () => {
    server = await connect([program, '--region', 'eu', '-v', '--config', 'ship.json', 'mcp'], {
      env,
      cwd,
      negotiation,
    });
    tools = Object.fromEntries((await server.client.listTools()).tools.map((tool) => [tool.name, tool]));
  });
  afterEach(async () => {
    expect([(await server.call('echo', { word: 'alive' })).isError, server.faults]).toEqual([undefined, []]);
  });
  afterAll(() => server.client.close());

  describe('the list of tools', () => {
    it('has the commands that opted in, named by their paths', async () => {
      expect(Object.keys(tools)).toEqual(['echo', 'act', 'ask', 'remote_add', 'db_migrate']);
      expect(tools.echo).toMatchObject({ description: 'Give the values back', annotations: { readOnlyHint: true } });
      expect(tools.remote_add).toMatchObject({ title: 'ship remote add', annotations: { readOnlyHint: false } });
      expect(server.client.getServerVersion()).toEqual({ name: 'ship', version: '1.2.3' });
      await logged('"ship purge" is no tool');
    });

    it.each(['wipe', 'purge', 'purge_wipe', 'unlisted', 'mcp', 'constructor'])('cannot call %s', async (name) => {
      await expect(server.call(name, {})).rejects.toMatchObject({
        code: -32602,
        message: expect.stringMatching(`^(MCP error -32602: )?Unknown tool "${name}"`),
      });
    });

    it("offers the fields of a command and its parents, and asks for none that the server's sources give", () => {
      const { properties, required } = tools.echo.inputSchema;
      expect(Object.keys(properties).join(' ')).toBe(
        'word tags port wait level dryRun labels extra id verbose region zone team',
      );
      expect(properties.port).toEqual({ type: 'integer', minimum: 1, maximum: 99, default: 8 });
      expect([required, properties.zone]).toEqual([['word'], { type: 'string' }]);
    });

    it('has schemas that ajv accepts, and that agree with the parser', async () => {
      const ajv = new Ajv2020({ strict: true });
      const [isValid] = Object.values(tools).map(({ inputSchema }) => ajv.compile(inputSchema));
      const good = {
        port: 99,
        wait: '1m',
        level: 'low',
        dryRun: true,
        tags: ['a'],
        labels: { a: 1 },
        extra: [{}],
        id: '1',
      };
      const bad = {
        port: 0,
        wait: 30,
        level: 'mid',
        dryRun: 'x',
        tags: [[]],
        labels: { a: 1.5 },
        id: 2 ** 60,
        word: {},
        no: 1,
      };
      for (const [values, isGood] of [
        [good, true],
        [bad, false],
      ]) {
        for (const [key, value] of Object.entries(values)) {
          const input = { word: 'w', [key]: value };
          expect([key, isValid(input), !(await server.call('echo', input)).isError]).toEqual([key, isGood, isGood]);
        }
      }
      expect([isValid({}), (await server.call('echo')).isError]).toEqual([false, true]);
    });
  });

  describe('the input', () => {
    it.each(['--help', '--', '@file', 'a,b', '', '--dry-run', 'mcp'])('keeps "%s" a value', async (word) => {
      const { structuredContent } = await server.call('echo', { word, tags: [word] });
      expect(structuredContent).toMatchObject({ word, tags: [word], dryRun: false });
    });

    it('is converted, and comes back as structured content and as JSON, beside the text', async () => {
      const result = await server.call('echo', {
        word: 'w',
        wait: '1m',
        labels: { a: 1 },
        extra: { b: [null] },
        level: null,
      });
      expect(result).toEqual({
        content: ['echoed\n', JSON.stringify(result.structuredContent)].map((text) => ({ type: 'text', text })),
        structuredContent: {
          word: 'w',
          tags: [],
          port: 8,
          wait: 60_000,
          dryRun: false,
          labels: { a: 1 },
          extra: { b: [null] },
          debug: false,
        },
      });
    });

    it.each(['debug', 'token', 'licence', 'config', 'json', 'color', 'help', 'command'])('refuses %s', async (key) => {
      const result = await server.call('echo', { word: 'w', [key]: true });
      expect([result.isError, ...textsOf(result)]).toEqual([
        true,
        expect.stringContaining(`Fehler: Unknown key "${key}"\nThis tool takes word,`),
      ]);
    });

    it('refuses a number that has lost digits', async () => {
      expect(textsOf(await server.call('echo', { word: 2 ** 60 }))[0]).toContain('send it as a string');
    });

    it("prefixes a parent's field that the command has too", async () => {
      const { structuredContent } = await server.call('remote_add', {
        verbose: 'a',
        remote_verbose: true,
        ship_verbose: 3,
      });
      expect(structuredContent).toEqual({ result: ['a', true, 3] });
    });

    it("stands above the server's line, environment and config file, inside one around of its own", async () => {
      expect((await act('settings')).structuredContent).toMatchObject({
        ...{ region: 'eu', verbose: 1, zone: 'b', team: 'core', json: false, color: false },
        ...{ sources: ['argv', 'config', 'env'], context: 'shared', session: 'open', opened: 1 },
      });
      expect((await act('settings', { region: 'us', zone: 'c', team: 'web' })).structuredContent).toMatchObject({
        region: 'us',
        sources: ['call', 'call', 'call'],
      });
    });

    it('is never asked for', async () => {
      expect(await server.call('ask', {})).toEqual({
        content: [{ type: 'text', text: expect.stringContaining('Fehler: Missing required option --answer') }],
        isError: true,
      });
    });
  });

  describe('the output', () => {
    it('is captured however it is printed', async () => {
      expect(textsOf(await act('print'))).toEqual([
        'this\nconsole\nprocess\nimported\npiped\nended\n',
        'warned\ntwice\n',
      ]);
    });

    it('of the descriptor, or of a child that inherits it, stays out of the protocol', async () => {
      expect(await act('descriptor')).toEqual({ content: [] });
    });

    it.each(['a first', 'a later'])('of %s call has no way to read the protocol', async () => {
      expect((await act('read', { from: '-' })).structuredContent).toEqual({ result: ['', '', '', '', '', ''] });
    });

    it('of overlapping calls stays apart', async () => {
      const results = await Promise.all(['a', 'b'].map((word) => act('meet', { word })));
      expect(results.map(textsOf)).toEqual([['a 1\na 2\na 3\n'], ['b 1\nb 2\nb 3\n']]);
    });

    it('of overlapping pipelines stays whole', async () => {
      const results = await Promise.all(['slow', 'fast'].map((word) => act('pipe', { word })));
      expect(results.map(textsOf)).toEqual([['slow 1\nslow 2\n'], ['fast 1\nfast 2\n']]);
    });

    it('goes to the log once its call has ended, as does a throw', async () => {
      expect(await act('late')).toEqual({ content: [] });
      await Promise.all(['loading', 'late line', "reading 'late'"].map(logged));
    });

    it('keeps its start and its end where it is too long', async () => {
      const [text] = textsOf(await act('flood'));
      expect(text.replace(/\x01+/g, '-')).toMatch(/^first-\n\[The output is longer than 256 KiB.*\]\n-last\.+\n$/);
      expect(text.length).toBeLessThan(257 * 1024);
      expect(textsOf(await act('bulk'))).toEqual(['much\n', '[The data is larger than 1024 KiB, so it is left out]']);
    });

    it('has no half of a character at a cut', async () => {
      expect(textsOf(await act('emoji'))[0].match(/\p{Surrogate}/u)).toBeNull();
    });

    it('has no secrets', async () => {
      const result = await act('leak');
      expect([textsOf(result), result.structuredContent]).toEqual([
        ['token ***\n', 'used ***\n', '{"token":"***"}'],
        { token: '***' },
      ]);
    });
  });

  describe('the server goes on', () => {
    it.each([
      ['refuse', 'Fehler: Down\nTry later.'],
      ['crash', "reading 'field'"],
      ['code', 'exit code 3'],
      ['timer', "reading 'timer'"],
      ['rejection', 'Stray'],
      ['exitLater', 'exit code 5'],
      ['exitCode', 'exit code 6'],
      ['cycle', 'cannot be written as JSON'],
      ['none', 'Invalid value "none"'],
    ])('after the failure "%s"', async (name, text) => {
      const result = await act(name);
      expect([result.isError, ...textsOf(result)]).toEqual([true, expect.stringContaining(text)]);
      expect((await act('state')).isError).toBeUndefined();
    });

    it('after process.exit(), which ends only the call', async () => {
      expect(await act('exit', { word: '0' })).toEqual({ content: [{ type: 'text', text: 'before\n' }] });
      expect(textsOf(await act('exit', { word: '4' }))).toEqual(['before\n', 'The command ended with exit code 4']);
    });

    it("after a call is cancelled, which aborts the command's signal", async () => {
      const controller = new AbortController();
      const hanging = act('hang', {}, { signal: controller.signal });
      while (!(await act('state')).structuredContent.isHanging);
      controller.abort();
      await expect(hanging).rejects.toThrow('aborted');
      expect((await act('state')).structuredContent.aborted).toBe(1);
    });
  });
}

/** These start a server each. */
export function describeEnding(program, negotiation) {
  const cwd = folderWith();
  describe('the server ends', () => {
    const serve = (input, options) => node([program, '--region=eu', 'mcp'], { input, cwd, ...options });
    const callOf = (id, values) => lineOf(id, 'tools/call', { name: 'act', arguments: values });

    it('with its input, having answered what it could, and aborted the rest', () => {
      const { exitCode, stdout, stderr } = serve(
        `${callOf(1, { act: 'hang', word: 'note' })}junk\n{}\n${lineOf(2, 'ping')}`,
      );
      expect([exitCode, JSON.parse(stdout)]).toEqual([0, { jsonrpc: '2.0', id: 2, result: {} }]);
      expect(stderr.match(/A message from the client was not understood/g)).toHaveLength(2);
      expect(readFileSync(join(cwd, 'note'), 'utf8')).toBe('aborted');
    });

    it('when its client closes, though a call holds the event loop', async () => {
      const other = await connect([program, '--region=eu', 'mcp'], { cwd, negotiation });
      const hanging = other.call('act', { act: 'hang', word: 'closed' }).catch((error) => error.message);
      while (!(await other.call('act', { act: 'state' })).structuredContent.isHanging);
      await other.client.close();
      expect(await other.ended).toBe(0);
      expect([await hanging, readFileSync(join(cwd, 'closed'), 'utf8')]).toEqual([
        expect.stringContaining('closed'),
        'aborted',
      ]);
    });

    it('at SIGTERM, having aborted its calls', async () => {
      const other = await connect([program, '--region=eu', 'mcp'], { cwd, negotiation });
      other.call('act', { act: 'hang', word: 'stopped' }).catch(() => {});
      while (!(await other.call('act', { act: 'state' })).structuredContent.isHanging);
      other.child.kill('SIGTERM');
      expect([await other.ended, readFileSync(join(cwd, 'stopped'), 'utf8')]).toEqual(['SIGTERM', 'aborted']);
    });
  });

  it('serves without cat, as on Windows', async () => {
    const plain = await connect([program, '--region=eu', 'mcp'], { env: { PATH: cwd, SHIP_JSON: '1' }, negotiation });
    const result = await plain.call('act', { act: 'print' }).finally(() => plain.client.close());
    expect([textsOf(result)[0], plain.faults]).toEqual(['this\nconsole\nprocess\nimported\npiped\nended\n', []]);
  });
}
