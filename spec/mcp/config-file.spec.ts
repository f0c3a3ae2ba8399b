import { expect, it } from '@jest/globals';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect, textsOf } from './client.js';
import { projectWith } from './project.js';

const main = `import { Command, meta, option, runCli, subcommands } from 'argclass'; import { Mcp } from 'argclass/mcp';
class Zone extends Command { static meta = meta({ tool: true }); run() { console.log(this.argsOf(App).zone); } }
class App extends Command {
  static config = option.configFile();
  static zone = option.string();
  static command = subcommands({ Zone, Mcp });
}
runCli(App);`;
const cwd = projectWith({ 'main.mjs': main }, 'server');
const setZone = (zone) => writeFileSync(join(cwd, 'f.json'), JSON.stringify({ zone }));

it.each([
  ['a plain file, anew', 'exec "$0" main.mjs --config f.json mcp', 'b\n'],
  ["a process's output, once", 'exec "$0" main.mjs --config <(cat f.json) mcp', 'a\n'],
  ['a named pipe, once', 'mkfifo p; cat f.json >p & exec "$0" main.mjs --config p mcp', 'a\n'],
])("reads the server's config from %s", async (_, script, later) => {
  setZone('a');
  const server = await connect(['--norc', '-c', script, process.execPath], { command: 'bash', cwd });
  try {
    await server.client.listTools();
    const first = await server.call('zone');
    setZone('b');
    expect([first, await server.call('zone')].flatMap(textsOf)).toEqual(['a\n', later]);
  } finally {
    await server.client.close();
  }
});
