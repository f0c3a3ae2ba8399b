import { expect, it } from '@jest/globals';
import { Command, Default, DefinitionError, meta, option, subcommands } from 'argclass';
import { Mcp } from 'argclass/mcp';
import { commandWith, run } from '../support/programs.js';
import { lineOf } from './client.js';

const Tool = commandWith({ meta: meta({ tool: true }) });
const appWith = (table, fields) =>
  commandWith({ meta: meta({ name: 'ship' }), ...fields, command: subcommands({ ...table, Mcp }) });

async function listOf(App) {
  const { stdout } = await run(App, 'mcp', { stdin: lineOf(1, 'tools/list') });
  return JSON.parse(stdout).result.tools;
}
const namesOf = async (App) => (await listOf(App)).map(({ name }) => name);

it.each([
  ['a name in kebab-case', { DbMigrate: Tool }, ['db-migrate']],
  ['another script', { 配備: Tool, 状態: Tool }, ['u914du5099', 'u72b6u614b']],
  ['a long name', { ['a'.repeat(70)]: Tool }, ['a'.repeat(64)]],
  ['a hidden command', { agent: commandWith({ meta: meta({ hidden: true }) }, Tool) }, ['agent']],
  ['a Default that is a tool', { a: commandWith({ command: subcommands({ b: Default(Tool) }) }, Tool) }, ['a', 'a_b']],
  ['a required subcommand', { a: commandWith({ command: subcommands({ b: Tool }).required() }, Tool) }, ['a_b']],
  ['the subcommand of a tool', { a: commandWith({ command: subcommands({ b: commandWith({}) }) }, Tool) }, ['a']],
])('lists the tools for %s', async (_, table, names) => {
  expect(await namesOf(appWith(table))).toEqual(names);
});

it('names the root after the program', async () => {
  expect(await namesOf(appWith({}, { meta: meta({ name: 'ship', tool: true }) }))).toEqual(['ship']);
});

it('serves a table of commands', async () => {
  const stdin = lineOf(1, 'tools/call', { name: 'hello' });
  class Hello extends Tool {
    run() {
      console.log('hello');
    }
  }
  const { stdout } = await run({ Hello, Mcp }, 'mcp', { stdin });
  expect(JSON.parse(stdout).result).toEqual({ content: [{ type: 'text', text: 'hello\n' }] });
});

it.each([
  [true, 'z\n'],
  [false, 'undefined\n'],
  ['other', expect.stringContaining('expected true or false')],
])('only switches an option that takes no value, given %j', async (mode, text) => {
  class Pack extends Tool {
    static mode = option.string().forceNoValue('z');
    run(args) {
      console.log(args.mode);
    }
  }
  const stdin = lineOf(1, 'tools/call', { name: 'pack', arguments: { mode } });
  const { stdout } = await run({ Pack, Mcp }, 'mcp', { stdin });
  expect(JSON.parse(stdout).result.content).toEqual([{ type: 'text', text }]);
});

it('offers an option that commands share once', async () => {
  class Base extends Command {
    static quiet = option.flag();
  }
  const App = commandWith(
    { command: subcommands({ a: commandWith({ meta: meta({ tool: true }) }, Base), Mcp }) },
    Base,
  );
  expect(Object.keys((await listOf(App))[0].inputSchema.properties)).toEqual(['quiet']);
});

it('refuses two tools of one name', async () => {
  const failure = await listOf(appWith({ 'db:up': Tool, 'db.up': Tool })).catch((error) => error);
  expect(failure).toBeInstanceOf(DefinitionError);
  expect(failure.message).toBe('"ship db:up" and "ship db.up" would both be the tool "db_up"');
});

it('warns where no command is a tool', async () => {
  expect((await run(appWith({}), 'mcp')).stderr).toContain('No command is a tool');
});
