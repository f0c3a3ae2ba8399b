import { homedir } from 'node:os';
import { join } from 'node:path';
import { root, spawned } from '../../support/processes.js';

const installed = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'argclass');

/** A file of what .ci/install-platforms installs. */
export const tool = (path) => join(installed, 'tools/node_modules', path);
/** A file of the project's own devDependencies. */
export const devTool = (path) => join(root, 'node_modules', path);

/** The Nodes that .ci/install-nodes installs. */
export const nodeOf = (version) => join(installed, `nodes/${version}/bin/node`);
export const windowsNode = join(installed, 'nodes/windows/node.exe');
export const tsc = devTool('typescript/bin/tsc');

/** Long enough for an install that builds the package from git. */
export const PATIENCE_MS = 300_000;

/** Runs a tool with the tester's own settings for npm and git. */
export const attempt = (command, words, cwd, env = {}) =>
  spawned(command, words, { cwd, env: { ...process.env, ...env }, timeout: PATIENCE_MS });

/** The same for a tool that must succeed. Gives its stdout. */
export function must(command, words, cwd, env) {
  const { exitCode, stdout, stderr } = attempt(command, words, cwd, env);
  if (exitCode !== 0) throw new Error(`${command} ${words.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}
