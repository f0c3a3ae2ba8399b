import { describe, expect, it } from '@jest/globals';
import { Command, Default, DefinitionError, lazy, option, positional, subcommands } from 'argclass';
import { invoke, verify } from 'argclass/testing';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { commandWith } from '../../support/programs.js';
import { Ship } from '../../support/ship.js';

describe('invoke', () => {
  class Chatty extends Command {
    static word = positional.string();
    static wait = option.integer().default(0);

    async run({ word, wait }) {
      console.log('%s!', word);
      await sleep(wait);
      this.stdout.write(await text(this.stdin));
      console.error({ word, env: this.env });
      return wait;
    }
  }

  it('captures the streams and the console of overlapping calls apart, and restores the console', async () => {
    const { log } = console;
    const calls = [invoke(Chatty, ['a', '--wait', '20'], { stdin: 'é' }), invoke(Chatty, ['b'], { env: { X: '1' } })];
    expect(await Promise.all(calls)).toEqual([
      { exitCode: 20, stdout: 'a!\né', stderr: "{ word: 'a', env: {} }\n" },
      { exitCode: 0, stdout: 'b!\n', stderr: "{ word: 'b', env: { X: '1' } }\n" },
    ]);
    expect(console.log).toBe(log);
  });

  it('leaves the console to code that runs meanwhile', async () => {
    const { info } = console;
    const seen = [];
    console.info = (line) => seen.push(line);
    const call = invoke(Chatty, ['a', '--wait', '5']);
    console.info('outside');
    const { stdout } = await call;
    console.info = info;
    expect([seen, stdout]).toEqual([['outside'], 'a!\n']);
  });
});

describe('verify', () => {
  it('accepts a sound program, even one that contains itself', async () => {
    await expect(verify(Ship)).resolves.toBeUndefined();
    await expect(
      verify(commandWith({ command: (C) => subcommands({ again: lazy(async () => C) }) })),
    ).resolves.toBeUndefined();
  });

  it('reports every mistake of the tree at once', async () => {
    class Inner extends Command {
      static a = option.flag();
      static b = option.flag().short('a');
      static c = option.flag().list();
      d = option.flag();
    }
    class Loop extends Command {
      static command = subcommands({ self: Default(lazy(async () => Loop)) });
    }
    class App extends Command {
      static command = subcommands({
        inner: lazy(async () => Inner),
        gone: lazy(() => Promise.reject(new Error('No file'))),
        Loop,
      });
    }
    const error = await verify(App).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(DefinitionError);
    expect(error.mistakes.map((mistake) => mistake.split(':')[0]).sort()).toEqual([
      'App.command',
      'Inner.b',
      'Inner.c',
      'Inner.d',
      'Loop.command',
    ]);
    expect(error.message).toContain('lazy "gone" failed to load: Error: No file');
  });
});

describe("aborting invoke's signal", () => {
  async function abort(work, words = [], reason = undefined) {
    const controller = new AbortController();
    class Watch extends Command {
      static json = option.jsonOutput();
      async run() {
        controller.abort(reason);
        try {
          return await work(this.signal);
        } finally {
          this.stderr.write('cleaned up\n');
        }
      }
    }
    return invoke(Watch, words, { signal: controller.signal });
  }
  const wait = (signal) => sleep(60_000, undefined, { signal });
  const check = (signal) => signal.throwIfAborted();

  it.each([
    [wait, undefined],
    [check, undefined],
    [check, new Error('Enough')],
  ])('is Ctrl-C (%#)', async (work, reason) => {
    expect(await abort(work, [], reason)).toEqual({ exitCode: 130, stdout: '', stderr: 'cleaned up\n' });
    expect((await abort(work, ['--json'], reason)).stderr).toContain('"code":"interrupted"');
  });

  it('hides no other error, and leaves a returned exit code', async () => {
    expect((await abort(() => JSON.parse('{'))).stderr).toContain('SyntaxError');
    expect((await abort(() => 0)).exitCode).toBe(0);
  });
});
