import { describe, expect, it } from '@jest/globals';
import { buildSync } from 'esbuild';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fixture, folderWith, node, root } from '../support/processes.js';
import { lineOf } from './client.js';

const body = `runCli({ Mcp, Hi: class extends Command { run() {} } }, {
  messages: process.env.GERMAN && { errorLabel: 'Fehler:', sdkIsMissing: () => 'Es fehlt', installSdk: () => 'Holen' },
});`;
const programs = {
  'main.mjs': `import { Command, runCli } from 'argclass'; import { Mcp } from 'argclass/mcp'; ${body}`,
  'main.cjs': `const { Command, runCli } = require('argclass'); const { Mcp } = require('argclass/mcp'); ${body}`,
};

/** A project with a copy of the package, from where the repository's own node_modules is out of reach. */
function projectWith(...packages) {
  const folder = folderWith(programs);
  for (const name of ['package.json', 'dist'])
    cpSync(join(root, name), join(folder, 'node_modules/argclass', name), {
      recursive: true,
      filter: (path) => !/\.map$|types$/.test(path),
    });
  for (const name of packages) symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
  return folder;
}
const [bare, whole] = [projectWith(), projectWith('@modelcontextprotocol')];

describe.each(Object.keys(programs))('%s', (name) => {
  const missing = {
    exitCode: 1,
    stdout: '',
    stderr:
      'Error: The MCP server needs the package @modelcontextprotocol/sdk\n' +
      'Install it beside this program: npm install @modelcontextprotocol/sdk\n',
  };

  it('serves with the SDK', () => {
    const { exitCode, stdout } = node([join(whole, name), 'mcp'], { input: lineOf(1, 'ping') });
    expect([exitCode, JSON.parse(stdout).result]).toEqual([0, {}]);
  });

  it('says what to install without it', () => {
    expect(node([join(bare, name), 'mcp'])).toEqual(missing);
  });

  it('can be bundled without it', () => {
    const outfile = join(bare, `bundle-${name}`);
    const format = name.endsWith('.mjs') ? 'esm' : 'cjs';
    buildSync({ entryPoints: [join(bare, name)], outfile, format, bundle: true, platform: 'node', logLevel: 'silent' });
    expect(node([outfile, 'mcp'])).toEqual(missing);
  });
});

it('says so in the words of the catalogue', () => {
  expect(node([join(bare, 'main.mjs'), 'mcp'], { env: { GERMAN: '1' } }).stderr).toBe('Fehler: Es fehlt\nHolen\n');
});

it('loads one small file more for another command', () => {
  const { exitCode, stderr } = node(['--import', fixture('trace-imports.js'), join(bare, 'main.mjs'), 'hi']);
  expect([exitCode, [...new Set(stderr.match(/[^/\s]+$/gm))].sort()]).toEqual([
    0,
    ['core.js', 'index.js', 'main.mjs', 'mcp.js'],
  ]);
});
