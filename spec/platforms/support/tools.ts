import { chmodSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { folderWith, root, spawned } from '../../support/processes.js';

const installed = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'argclass');

/** A file of what .ci/install-platforms installs. */
export const tool = (path) => join(installed, 'tools/node_modules', path);
/** A file of the project's own devDependencies. */
export const devTool = (path) => join(root, 'node_modules', path);

/** The Nodes that .ci/install-nodes installs. */
export const nodeOf = (version) => join(installed, `nodes/${version}/bin/node`);
export const windowsNode = join(installed, 'nodes/windows/node.exe');
export const tsc = devTool('typescript/bin/tsc');

export const bun = tool('@oven/bun-linux-x64/bin/bun');
export const deno = tool('@deno/linux-x64-glibc/deno');
export const esbuild = tool('@esbuild/linux-x64/bin/esbuild');
export const rollup = tool('rollup/dist/bin/rollup');
export const yarn = tool('@yarnpkg/cli-dist/bin/yarn.js');

/** What `pathWithNpm12` needs. */
export const NPM_12 = [tool('npm/bin/npm-cli.js'), nodeOf(24)];

/** A PATH whose npm and npx are version 12, on Node 24. */
export function pathWithNpm12() {
  const names = ['npm', 'npx'];
  const script = (name) => `#!/bin/sh\nexec node '${tool(`npm/bin/${name}-cli.js`)}' "$@"\n`;
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, script(name)])));
  for (const name of names) chmodSync(join(folder, name), 0o755);
  return `${folder}:${dirname(nodeOf(24))}:${process.env.PATH}`;
}

export const yarnSettings = () => ({
  // Yarn does not read npm's settings.
  YARN_NPM_REGISTRY_SERVER: must('npm', ['config', 'get', 'registry'], root).trim(),
  YARN_GLOBAL_FOLDER: folderWith(),
  YARN_ENABLE_TELEMETRY: '0',
  YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
});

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
