import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, root, spawned } from '../support/processes.js';

export const bin = join(root, 'dist/cli.js');

/** The declaration of a small program, with `extra` among the root's fields. */
export const program = (extra = '') => `
class Deploy extends Command {
  static env = option.choice(['staging', 'prod']).describe('Where to');
  run() {}
}
class App extends Command {
  static meta = meta({ name: 'ship', summary: 'Deploy services' });
  static command = subcommands({ Deploy });
  ${extra}
}
`;
const NAMES = '{ Command, Default, lazy, meta, option, runCli, settings, subcommands }';
export const esm = (rest, extra) => `import ${NAMES} from 'argclass';${program(extra)}${rest}\n`;
export const cjs = (rest, extra) => `const ${NAMES} = require('argclass');${program(extra)}${rest}\n`;

/** A project with these files and this build of argclass. `argclass` runs the command in it. */
export function projectWith(files, node = process.execPath) {
  const cwd = folderWith({ 'package.json': '{ "type": "module" }', ...files });
  mkdirSync(join(cwd, 'node_modules'), { recursive: true });
  symlinkSync(root, join(cwd, 'node_modules/argclass'));
  return { cwd, argclass: (...words) => spawned(node, [bin, ...words], { cwd }) };
}

/** The result of a command that fails with just these lines. */
export const failure = (...lines) => ({ exitCode: 1, stdout: '', stderr: `Error: ${lines.join('\n')}\n` });
