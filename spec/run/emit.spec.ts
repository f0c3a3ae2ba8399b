import { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from '@jest/globals';
import { call, CliError, Command, emit, execute, option, Result } from 'argclass';
import { invoke } from 'argclass/testing';

/** A program whose `run` is `work`, which gets the command. */
const running = (work) =>
  class extends Command {
    static json = option.jsonOutput();
    run() {
      return work(this);
    }
  };
const printed = async (argv, item, toText, settings) =>
  (
    await invoke(
      running((self) => emit(self, item, toText)),
      argv,
      settings,
    )
  ).stdout;
const errorsOf = (stderr) => JSON.parse(stderr.split('\n').at(-2)).errors;

describe('an item for a person', () => {
  it.each([
    ['a text', 'a text\n'],
    ['', '\n'],
    ['two\nlines\tand a tab', 'two\\nlines\tand a tab\n'],
    [3, '3\n'],
    [['a', 1], 'a, 1\n'],
    [{ level: 'warn', tags: ['a', 'b'], by: null }, 'level: warn  tags: a, b  by: -\n'],
    [{ at: new Date(0), user: { id: 1 } }, 'at: 1970-01-01T00:00:00.000Z  user: {"id":1}\n'],
    [{ '\x1b[2J': 'a\nb\x9b', deep: ['\u202e', {}] }, '\\u001b[2J: a\\nb\\u009b  deep: ["\\u202e",{}]\n'],
  ])('shows %j as one line', async (item, line) => {
    expect(await printed([], item)).toBe(line);
  });

  it('is what toText gives, with one line break at its end', async () => {
    expect([await printed([], 2, (n) => `#${n}`), await printed([], 2, (n) => `#${n}\n`)]).toEqual(['#2\n', '#2\n']);
  });

  it("keeps the author's styles on a terminal, and never an item's own", async () => {
    const bold = (text) => `\x1b[1m${text}\x1b[22m`;
    const terminal = { terminal: true, env: { TERM: 'xterm' } };
    expect([
      await printed([], 'a', bold, terminal),
      await printed([], 'a', bold),
      await printed([], '\x1b[8mhidden\x1b]0;title\x07\r', bold, terminal),
    ]).toEqual([`${bold('a')}\n`, 'a\n', 'hidden\\u001b]0;title\\u0007\\r\n']);
  });
});

describe('items under the JSON flag', () => {
  it('are a line each, with all other output on stderr', async () => {
    const App = running(async (self) => {
      await emit(self, { id: 1n, text: 'a\nb\x9b' }, () => 'unused');
      console.log('between');
      await emit(self, undefined);
    });
    expect(await invoke(App, ['--json'])).toEqual({
      exitCode: 0,
      stdout: '{"id":"1","text":"a\\nb\\u009b"}\nnull\n',
      stderr: 'between\n',
      items: [{ id: 1n, text: 'a\nb\x9b' }, undefined],
    });
  });

  it('keep a key called __proto__', async () => {
    expect(await printed(['--json'], JSON.parse('{"__proto__":{"a":1}}'))).toBe('{"__proto__":{"a":1}}\n');
  });

  it('stay after a failure, and stderr ends with the errors', async () => {
    const App = running(async (self) => {
      await emit(self, 1);
      throw new CliError('Gone', { errorCode: 'not-found' });
    });
    const { exitCode, stdout, stderr } = await invoke(App, ['--json']);
    expect([exitCode, stdout, errorsOf(stderr)]).toEqual([1, '1\n', [{ code: 'not-found', message: 'Gone' }]]);
  });
});

describe.each([[[]], [['--json']]])('with the words %j', (argv) => {
  it('refuses an item that cannot be JSON, and prints nothing of it', async () => {
    const App = running(async (self) => {
      await emit(self, 1);
      await emit(self, { id: 2, owner: Promise.resolve() });
    });
    expect(await invoke(App, argv)).toEqual({
      exitCode: 1,
      stdout: '1\n',
      stderr: expect.stringContaining('An item cannot be written as JSON: value.owner is a promise'),
      items: [1],
    });
  });

  it('prints items that nobody awaits in order, before around lets go', async () => {
    let written = '';
    let seen;
    class App extends running((self) => [1, 2, 3].forEach((n) => void emit(self, n))) {
      async around(_, next) {
        void emit(this, 0);
        await next();
        seen = written;
        void emit(this, 4);
      }
    }
    await execute(App, argv, { stdout: { write: (text) => (written += text) } });
    expect([seen, written]).toEqual(['0\n1\n2\n3\n', '0\n1\n2\n3\n4\n']);
  });

  it('takes the items of a command under call()', async () => {
    const Inner = running((self) => emit(self, 2));
    const App = running(async (self) => {
      await emit(self, 1);
      await call(self, Inner);
    });
    expect(await invoke(App, argv)).toMatchObject({ exitCode: 0, stdout: '1\n2\n' });
  });

  it.each([
    ['after', (self) => emit(self, 1).then(() => Result.data(2))],
    ['after an emit that is not awaited', (self) => (void emit(self, 1), Result.data(2))],
    [
      'before',
      (self) =>
        call(
          self,
          running(() => Result.data(2)),
        ).then(() => emit(self, 1)),
    ],
  ])('refuses data beside items: %s', async (_, work) => {
    expect(await invoke(running(work), argv)).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('either calls emit() or returns Result.data()'),
    });
  });

  it('ends an endless loop at an abort, and lets the clean-up emit', async () => {
    const App = running(async (self) => {
      try {
        for (;;) await emit(self, 1);
      } finally {
        void emit(self, 2);
      }
    });
    const { exitCode, items } = await invoke(App, argv, { signal: AbortSignal.timeout(30) });
    expect([exitCode, items.at(0), items.at(-1)]).toEqual([130, 1, 2]);
  });

  it('waits for a slow stream, and stops once that is closed', async () => {
    let count = 0;
    const App = running(async (self) => {
      for (; ; count++) await emit(self, 123456789);
    });
    let written;
    const stdout = new Writable({ highWaterMark: 100, write: () => written() });
    const stderr = { write() {} };
    const first = new Promise((resolve) => (written = resolve));
    const ended = execute(App, argv, { stdout, stderr });
    await first;
    await sleep(100);
    stdout.destroy();
    expect([await ended, count]).toEqual([130, 9]);
  });
});

it.each([
  ['a generator as a hook', (items) => items, 'Drop its "*", and use emit()'],
  ['a stream as data', (items) => Result.data(items), 'collect its items first, or emit() each'],
])('points to emit for %s', async (_, outcomeOf, advice) => {
  const items = async function* () {
    yield 1;
  };
  const App = running(() => outcomeOf(items()));
  expect((await invoke(App, [])).stderr).toContain(advice);
});

it('leaves items out of the result of invoke where there are none', async () => {
  expect(
    await invoke(
      running(() => {}),
      [],
    ),
  ).toEqual({ exitCode: 0, stdout: '', stderr: '' });
});
