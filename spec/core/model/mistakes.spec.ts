import { describe, expect, it } from '@jest/globals';
import {
  Command,
  Default,
  DefinitionError,
  execute,
  lazy,
  meta,
  mutuallyExclusive,
  option,
  positional,
  subcommands,
} from 'argclass';
import { commandWith, parse, quiet } from '../../support/programs.js';

class Empty extends Command {}
const word = positional.string();
const shared = option.flag();

describe('a mistake in a declaration', () => {
  it.each([
    [{ a: option.flag(), bad: option.flag().short('a') }, '-a is already a name of "a"'],
    [{ bad: option.flag().long('--bad') }, 'begins with the prefix'],
    [{ bad: option.flag().long('a=b') }, 'contains "="'],
    [{ bad: option.flag().long('') }, 'cannot be empty'],
    [{ bad: option.flag().long() }, 'has no name'],
    [{ bad: subcommands({ a: Default(Empty), b: Default(Empty) }) }, 'both the Default'],
    [{ bad: subcommands({ rm: Empty, remove: commandWith({ meta: meta({ aliases: ['rm'] }) }) }) }, '"rm" names both'],
    [{ bad: subcommands({ a: class {} }) }, 'not a subclass of Command'],
    [{ bad: subcommands({ a: Default(lazy(async () => ({}))) }) }, 'lazy "a" gave neither'],
    [{ bad: (C) => subcommands({ a: Default(lazy(async () => C)) }) }, 'leads back to itself'],
    [{ one: subcommands({ Empty }), bad: subcommands({ Empty }) }, 'one subcommands()'],
    [{ one: word.optional(), bad: word }, 'cannot follow the optional "one"'],
    [{ one: word.list(), bad: word.list() }, 'one list positional'],
    [{ one: word.list(), bad: word.optional() }, 'cannot follow the list'],
    [{ one: word.list(), bad: word, command: subcommands({ Empty }) }, 'with subcommands'],
    [{ one: positional.rest(), bad: word }, 'can follow rest()'],
    [{ bad: option.flag().list() }, '.list() does not apply to a flag option'],
    [{ bad: word.short('x').describe('Still wrong') }, '.short() does not apply to a string positional'],
    [{ bad: option.string().default('x').list() }, '.list() must stand once, before'],
    [{ bad: option.string().arity(2) }, '.arity() needs'],
    [{ bad: option.string().list().arity(3, 2) }, 'not a range'],
    [{ bad: option.choice([]) }, 'no members'],
    [{ a: option.flag(), bad: (C) => mutuallyExclusive(C.a, C.later) }, 'declared above it'],
    [{ a: shared, b: shared, c: option.flag(), bad: (C) => mutuallyExclusive(C.a, C.c) }, 'a descriptor of its own'],
  ])('%# names the class and the field', async (fields, text) => {
    const error = await parse(commandWith(fields), '').catch((thrown) => thrown);
    expect(error).toBeInstanceOf(DefinitionError);
    expect(error.message).toMatch(/^Test\.bad: /);
    expect(error.message).toContain(text);
  });

  it('includes a forgotten static, also in a class whose name is a field', async () => {
    class Greet extends Command {
      static name = option.string();
      loud = option.flag();
    }
    await expect(execute(Greet, [], quiet)).rejects.toThrow('Greet.loud: a descriptor must be a static field');
  });

  it('can depend on the settings', async () => {
    const Test = commandWith({ v: option.flag(), V: option.flag() });
    expect((await parse(Test, '')).ok).toBe(true);
    await expect(parse(Test, '', { caseSensitive: false })).rejects.toThrow(DefinitionError);
    await expect(parse(Test, '', { namedArgPrefix: '' })).rejects.toThrow('cannot be empty');
  });

  it('includes a program that is none', async () => {
    await expect(parse(undefined, '')).rejects.toThrow(DefinitionError);
    await expect(parse(class {}, '')).rejects.toThrow(DefinitionError);
  });
});
