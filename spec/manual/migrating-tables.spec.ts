// The declarations that docs/guides/migrating.md gives in its tables, where no example runs them.
import { expect, it } from '@jest/globals';
import { Default, option, subcommands } from 'argclass';
import { commandWith, plain, valuesOf } from '../support/programs.js';

const color = option.switches({ color: true, noColor: { value: false, short: 'C' } });
const help = option.string().short('h').allowNoValue(true);
const out = option.string().action<unknown>((all, word) => (all ? [all, word].flat() : word), undefined);
const bare = option.custom((text) => text.replace(/^(['"])(.*)\1$/, '$2'));
const guessed = option.custom((text) => (isNaN(+text) ? text : +text));
const wait = option.custom<string | number>(String).default(0);
const tint = option.flag().describeNegation('No tint');

it.each([
  [{ out }, '--out a', { out: 'a' }],
  [{ out }, '--out a --out b --out c', { out: ['a', 'b', 'c'] }],
  [{ bare }, '--bare="a"', { bare: 'a' }],
  [{ guessed }, '--guessed 1', { guessed: 1 }],
  [{ guessed }, '--guessed 1px', { guessed: '1px' }],
  [{ wait }, '', { wait: 0 }],
  [{ wait }, '--wait 1', { wait: '1' }],
  [{ tint }, '--no-tint', { tint: false }],
  [{ color }, '--color', { color: true }],
  [{ color }, '--no-color', { color: false }],
  [{ color }, '--color -C', { color: false }],
  [{ help }, '-h', { help: true }],
  [{ help }, '--help width', { help: 'width' }],
])('reads row %# as the other parser does', async (fields, line, values) => {
  expect(await valuesOf(commandWith(fields), line, { bundling: true })).toEqual(values);
});

it("does not take a command's name for an optional value", async () => {
  const App = commandWith({
    watch: option.string().allowNoValue(true),
    command: subcommands({ dev: Default(commandWith({})), build: commandWith({ minify: option.flag() }) }),
  });
  expect(plain(await valuesOf(App, '--watch build'))).toEqual({ watch: true, command: { minify: false } });
  expect(plain(await valuesOf(App, '--watch=build'))).toEqual({ watch: 'build', command: {} });
});
