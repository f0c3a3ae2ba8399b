import { describe, expect, it } from '@jest/globals';
import {
  Command,
  lazy,
  meta,
  mutuallyExclusive,
  option,
  positional,
  requiredTogether,
  requires,
  runCli,
  subcommands,
  unrecognized,
} from 'argclass';
import { byteSize, date, defineKind, duration, file, input, integerIn, json, url } from 'argclass/kinds';
import { invoke, verify } from 'argclass/testing';
import { createRequire } from 'node:module';
import { commandWith } from '../../support/programs.js';

const { string, integer, number, flag, choice, custom } = option;
const otherCopy = createRequire(import.meta.url)('argclass');
const mistakesOf = (program, config) =>
  verify(program, config).then(
    () => [],
    (error) => error.mistakes,
  );
const Remove = commandWith({ meta: meta({ aliases: ['rm', 'del'] }) });
const exclusive = (C) => mutuallyExclusive(C.a, C.b);

describe('verify finds', () => {
  it.each([
    [option.string],
    [positional.choice],
    [string().required],
    [unrecognized],
    [subcommands({}).required],
    [mutuallyExclusive(flag(), flag()).required],
    [otherCopy.option.flag],
    [otherCopy.option.flag().hidden],
  ])('a factory or a modifier that is not called (%#), which a run passes over', async (value) => {
    const App = commandWith({ it: () => value });
    expect(await mistakesOf(App)).toEqual(['Test.it: its last factory or modifier is not called; add ()']);
    expect((await invoke(App, [])).exitCode).toBe(0);
  });

  it.each([
    [integer().default(1.5)],
    [number().default(NaN)],
    [number().default('1')],
    [string().default(1)],
    [option.bigint().default(1)],
    [flag().default('false')],
    [option.counter().default(-1)],
    [choice(['a']).default('b')],
    [option.switches({ json: 1 }).default('json')],
    [string().list().default('a')],
    [string().keyValue().default({ a: 'b' })],
    [
      integer()
        .lists()
        .default([[1], ['2']]),
    ],
    [custom(integerIn(1, 10)).default(0)],
    [custom(integerIn(1, 10)).default(Infinity)],
    [custom(duration()).default('30s')],
    [custom(byteSize()).default(-1)],
    [custom(date()).default('2026-02-28')],
    [custom(url()).default('https://example.com/')],
    [custom(file()).default(true)],
    [custom(input()).default('-')],
  ])('a default that the kind could not give (%#)', async (descriptor) => {
    expect(await mistakesOf(commandWith({ it: descriptor }))).toEqual([
      expect.stringMatching(/^Test.it: its default is not/),
    ]);
  });

  it.each([
    [{ meta: { name: 'app' } }, 'Test.meta: a plain object is not read'],
    [{ it: option }, 'Test.it: it needs a kind'],
    [{ command: subcommands({ remove: lazy(async () => Remove, { aliases: ['rm'] }) }) }, 'does not answer to "del",'],
    [{ it: string().keyValue().split('=') }, 'no key can be joined to its value'],
    [{ it: string().keyValue().split(':') }, 'no key can be joined to its value', { assignKeyValueChar: ':' }],
    [{ it: choice(['a,b']).list().split(',') }, 'each of its choices contains'],
    [{ it: string().list().arity(2).attached().split(false) }, 'it needs 2 values in one word'],
    [{ it: positional.afterEnd().required() }, 'endOfNamedArgs is turned off', { endOfNamedArgs: '' }],
    [{ a: string().required(), b: string().required(), exclusive }, 'no line is valid: "a" and "b"'],
    [{ a: flag(), b: flag(), exclusive, both: (C) => requiredTogether(C.a, C.b).required() }, 'no line is valid'],
    [{ a: string().required(), b: flag(), exclusive }, 'Test.b: no line can give it'],
    [{ a: flag(), b: flag(), exclusive, needs: (C) => requires(C.a, C.b) }, 'Test.a: no line can give it'],
  ])('mistake %#', async (fields, text, config = {}) => {
    expect(await mistakesOf(commandWith(fields), config)).toEqual([expect.stringContaining(text)]);
  });

  it('a hook that is static', async () => {
    class App extends Command {
      static run() {}
      static onError = () => {};
    }
    expect(await mistakesOf(App)).toEqual([
      'App.run: a static run() is never called; remove "static"',
      'App.onError: a static onError() is never called; remove "static"',
    ]);
  });
});

describe('verify accepts', () => {
  const word = defineKind({ name: 'word', convert: (text) => text, spell: String });

  it.each([
    [{ helper: () => () => string(), run: flag(), meta: { owner: 'ops' } }],
    [{ a: integer().default(Infinity), b: custom(duration()).default(Infinity), c: number().default(-Infinity) }],
    [{ a: string().default(undefined), b: string().default(null), c: integer().default(() => 0.5) }],
    [{ a: string().negatable().default(false), b: integer().list().allowNoValue(true).default(true) }],
    [{ a: custom(Number).default('x'), b: custom(json()).default(1n), c: custom(word).default(1) }],
    [{ a: custom(file({ mustExist: true })).default('absent'), b: custom(url()).default(new URL('http://a')) }],
    [
      {
        a: string()
          .validate(() => false)
          .default(''),
        b: integer()
          .action((all, n) => [...all, n], [])
          .default([]),
      },
    ],
    [{ a: choice({ low: { n: 1 } }).default({ n: 1 }), b: string().keyValue().split(',').default(new Map()) }],
    [{ command: subcommands({ rm: lazy(async () => Remove, { aliases: ['del'] }) }) }],
    [{ a: flag().required(), b: flag().required(), exclusive }],
    [{ env: string().keyValue().dotted().split('='), tag: choice(['a,b']).keyValue().dotted().split(',') }],
    [{ a: string().required(), b: flag().liftsRequirements(), exclusive }],
  ])('program %#', async (fields) => {
    expect(await mistakesOf(commandWith(fields))).toEqual([]);
  });

  it('a subclass that requires one of the alternatives of its base', async () => {
    const Base = commandWith({ a: string(), b: string(), exclusive });
    expect(await mistakesOf(commandWith({ a: string().required() }, Base))).toEqual([]);
  });

  it('a static run() that starts the program, stands beside the hook, or is called by it', async () => {
    class Delegating extends Command {
      run() {
        return this.constructor.run();
      }
    }
    class Called extends Delegating {
      static run() {}
    }
    class Beside extends Command {
      static run() {}
      run() {}
    }
    class App extends Command {
      static command = subcommands({ Called, Beside });
      static run() {
        return runCli(this);
      }
    }
    expect(await mistakesOf(App)).toEqual([]);
  });
});

it('finds a kind that is not called, which would make each value a kind', async () => {
  const App = commandWith({ a: option.custom(duration).list(), b: option.custom(file), c: option.custom(duration()) });
  expect(await mistakesOf(App)).toEqual(
    ['a', 'b'].map((field) => `Test.${field}: the kind in custom() is not called; add ()`),
  );
});
