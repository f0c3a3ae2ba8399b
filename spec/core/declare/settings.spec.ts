import { describe, expect, it } from '@jest/globals';
import { Command, completeArgs, execute, option, presets, settings, subcommands } from 'argclass';
import { toArgv } from 'argclass/argv';
import { describeCli } from 'argclass/docs';
import { verify } from 'argclass/testing';
import { codesOf, commandWith, plain, quiet, run, valuesOf } from '../../support/programs.js';

describe('settings() on the root', () => {
  const Base = commandWith({ settings: settings({ namedArgPrefix: '+', errorExitCode: 7 }) });
  const App = commandWith({ settings: settings({ errorExitCode: 9, bundling: true }), v: option.counter() }, Base);

  it('reaches every entry point and tool, with those of its bases', async () => {
    expect(await valuesOf(App, '+vv')).toEqual({ v: 2 });
    expect((await run(App, 'x')).exitCode).toBe(9);
    expect(await execute(App, ['x'], quiet)).toBe(9);
    expect((await completeArgs(App, ['++h'])).map(({ value }) => value)).toEqual(['++help']);
    expect((await describeCli(App)).syntax).toMatchObject({ longNamePrefix: '++', bundling: true });
    expect(toArgv(App, { v: 1 })).toEqual(['+v']);
    await expect(verify(commandWith({ x: option.flag().long('+x') }, Base))).rejects.toThrow('begins with the prefix');
  });

  it('gives way to each key that a call sets, and changes nothing of a base', async () => {
    expect((await run(App, '+vv x', { errorExitCode: 3 })).exitCode).toBe(3);
    expect(await valuesOf(App, '-vv', { namedArgPrefix: '-', bundling: undefined })).toEqual({ v: 2 });
    expect((await run(Base, 'x')).exitCode).toBe(7);
  });

  it('has no effect on a subcommand', async () => {
    const Outer = commandWith({ command: subcommands({ App }) });
    expect(plain(await valuesOf(Outer, 'app -v'))).toEqual({ command: { v: 1 } });
    expect(await codesOf(Outer, 'app -vv')).toEqual(['unrecognized-arguments']);
  });

  it('leaves plain fields on', async () => {
    expect(await valuesOf(commandWith({ settings: settings(presets.gnu), a: false, b: false }), '-ab')).toEqual({
      a: true,
      b: true,
    });
  });

  it('is asked for by verify where the object stands bare', async () => {
    await expect(verify(commandWith({ settings: presets.gnu }))).rejects.toThrow('write settings({ … })');
  });

  it('must be static', async () => {
    class Forgetful extends Command {
      settings = settings({});
    }
    await expect(verify(Forgetful)).rejects.toThrow('Forgetful.settings: a descriptor must be a static field');
  });
});

it.each(Object.keys(presets))('has the preset %s as a plain, frozen object', (name) => {
  expect(Object.isFrozen(presets[name])).toBe(true);
  expect(JSON.parse(JSON.stringify(presets[name]))).toEqual(presets[name]);
});
