import { beforeAll, describe, expect, it } from '@jest/globals';
import { createRequire } from 'node:module';
import * as own from 'argclass';
import { toArgv } from 'argclass/argv';
import { verify } from 'argclass/testing';
import { commandWith, parse, run } from '../support/programs.js';

// The tests run the source, so the CommonJS build is a second copy.
const other = createRequire(import.meta.url)('../../dist/index.cjs');

describe("a plugin's own copy of argclass", () => {
  let outcome;
  class Plugin extends other.Command {
    static meta = other.meta({ summary: 'From a plugin', aliases: ['p'] });
    static level = other.option.integer().default(1);
    static json = other.option.flag();
    static yaml = other.option.flag();
    static format = other.mutuallyExclusive(this.json, this.yaml);
    static command = other.subcommands({ inner: other.lazy(async () => commandWith({})) });
    run(args) {
      return outcome(this, args);
    }
  }
  const App = commandWith({ verbose: own.option.flag(), command: own.subcommands({ plugin: other.Default(Plugin) }) });
  beforeAll(() => expect(other.Command).not.toBe(own.Command));

  it('gives commands with their options, their place and None', async () => {
    outcome = (plugin, { level, command }) =>
      void plugin.stdout.write(`${level} ${plugin.argsOf(App).verbose} ${command === own.None}`);
    expect((await run(App, 'p --level 3 --verbose')).stdout).toBe('3 true true');
    expect((await run(App, '--help')).stdout).toContain('From a plugin');
    expect(toArgv(Plugin, { level: 2 })).toEqual(['--level=2']);
    await verify(App);
  });

  it('refuses values and applies rules', async () => {
    const { errors } = await parse(App, '--level x --json --yaml');
    expect(errors.map(({ code }) => code)).toEqual(['invalid-value', 'mutually-exclusive']);
  });

  it.each([
    ['a Result', () => other.Result.error('bad', 5)],
    ['a CliError', () => Promise.reject(new other.CliError('bad', { exitCode: 5 }))],
  ])('fails with %s', async (_, fail) => {
    outcome = fail;
    expect(await run(App, '')).toEqual({ exitCode: 5, stdout: '', stderr: 'Error: bad\n' });
  });

  it("does not count its base's hooks as overrides", async () => {
    class Root extends own.Command {
      static command = own.subcommands({ child: class extends other.Command {} });
      run = () => 7;
    }
    expect((await run(Root, 'child')).exitCode).toBe(7);
    expect((await run(Root, 'child --version')).exitCode).toBe(1);
  });

  it('answers instanceof for the public classes, and leaves subclasses their own meaning', () => {
    class NotFound extends own.CliError {}
    const error = new other.CliError('x');
    expect([error instanceof own.CliError, new NotFound('x') instanceof other.CliError]).toEqual([true, true]);
    expect([error instanceof NotFound, new Error('x') instanceof own.CliError]).toEqual([false, false]);
    expect(new other.DefinitionError('x')).toBeInstanceOf(own.DefinitionError);
  });
});
