import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, root } from '../support/processes.js';

/** A project with a copy of the package and only these SDKs, from where the repository's node_modules is out of reach. */
export function projectWith(files, ...sdks) {
  const folder = folderWith(files);
  const filter = (path) => !path.endsWith('types');
  for (const name of ['package.json', 'dist'])
    cpSync(join(root, name), join(folder, 'node_modules/argclass', name), { recursive: true, filter });
  const scope = 'node_modules/@modelcontextprotocol';
  mkdirSync(join(folder, scope), { recursive: true });
  for (const name of sdks) symlinkSync(join(root, scope, name), join(folder, scope, name));
  return folder;
}

const body = `runCli({ Mcp, Hi: class extends Command { static meta = meta({ tool: true }); run() { console.log('hi'); } } }, {
  messages: process.env.GERMAN && { errorLabel: 'Fehler:', sdkIsMissing: () => 'Es fehlt', installSdk: () => 'Holen' },
});`;
export const PROGRAMS = {
  'main.mjs': `import { Command, meta, runCli } from 'argclass'; import { Mcp } from 'argclass/mcp'; ${body}`,
  'main.cjs': `const { Command, meta, runCli } = require('argclass'); const { Mcp } = require('argclass/mcp'); ${body}`,
};
