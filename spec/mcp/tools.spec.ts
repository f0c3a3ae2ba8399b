import { expect, it } from '@jest/globals';
import { Command, Default, DefinitionError, Result, call, lazy, meta, option, subcommands } from 'argclass';
import { Mcp } from 'argclass/mcp';
import { confirm } from 'argclass/prompts';
import { Copy } from '../fixtures/copying.js';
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

it.each([
  ['throws', () => Promise.reject(new Error('No module "pg"')), 'No module "pg"'],
  ['gives no command', async () => ({}), 'gave neither a subclass'],
])('serves the other tools, and warns, if a lazy command %s', async (_, load, reason) => {
  const db = commandWith({ command: subcommands({ up: Default(lazy(load)), down: Tool }) }, Tool);
  const App = appWith({ broken: lazy(load), db, fine: lazy(async () => Tool) });
  expect(await namesOf(App)).toEqual(['db_down', 'fine']);
  expect((await run(App, 'mcp')).stderr.trim().split('\n')).toEqual(
    ['broken', 'db up'].map((name) =>
      expect.stringMatching(`^Warning: "ship ${name}" could not be loaded, and is not served: .*${reason}`),
    ),
  );
});

it("runs outside its parents' around, also as a subclass with its own meta, and leaves the parents as they are", async () => {
  const seen = [];
  class Serve extends Mcp {
    static meta = meta({ summary: 'Serve' });
    around(_, next) {
      seen.push(['serve', this.parent.around === App.prototype.around]);
      return next();
    }
  }
  class App extends commandWith({ command: subcommands({ Tool, Serve }) }) {
    around(_, next) {
      seen.push('app');
      return next();
    }
  }
  await run(App, 'serve', { stdin: lineOf(1, 'tools/call', { name: 'tool' }) });
  expect(seen).toEqual([['serve', true], 'app']);
});

async function resultOf(body) {
  const Act = commandWith({ meta: meta({ tool: true }) });
  Act.prototype.run = body;
  const { stdout } = await run(appWith({ Act }), 'mcp', {
    stdin: lineOf(1, 'tools/call', { name: 'act' }),
    confirm: true,
  });
  return JSON.parse(stdout).result;
}

it('gives data that has an exit code as a tool error with that data', async () => {
  const result = await resultOf(() => Result.data({ bad: 2 }, undefined, { exitCode: 3 }));
  expect(result).toMatchObject({ isError: true, structuredContent: { bad: 2 } });
});

it('gives no data for a failure that comes after it', async () => {
  class Inner extends Command {
    run = () => Result.data(1);
  }
  const result = await resultOf(async function () {
    return (await call(this, Inner)) + 4;
  });
  expect([result.isError, result.structuredContent]).toEqual([true, undefined]);
});

it('has nobody to confirm a call', async () => {
  const result = await resultOf(function () {
    return confirm(this, 'Delete?', { hint: 'Pass yes.' });
  });
  expect(result).toMatchObject({ isError: true, content: [{ text: expect.stringContaining('Pass yes.') }] });
});

it('lets a call pipe into its output again and again', async () => {
  expect((await resultOf(Copy.prototype.run)).content[0].text).toMatch(/^(é\n){12}(ENOENT\n){2}last\n$/);
});
