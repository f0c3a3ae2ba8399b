import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, it } from '@jest/globals';

export const root = join(dirname(fileURLToPath(import.meta.url)), '../..');
export const fixture = (name) => join(root, 'spec/fixtures', name);

/** Nothing of the tester's own settings, such as NO_COLOR or COLUMNS. */
export const cleanEnv = { PATH: `${dirname(process.execPath)}:${process.env.PATH}`, LC_ALL: 'C.UTF-8' };

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A temporary folder with these files, which is removed after the tests. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'argclass-')));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function spawned(command, words, { env = {}, ...options } = {}) {
  const settings = { encoding: 'utf8', timeout: 100_000, maxBuffer: 2 ** 26, env: { ...cleanEnv, ...env }, ...options };
  const { status, signal, stdout, stderr, error } = spawnSync(command, words, settings);
  if (error && error.code !== 'EPIPE') throw error;
  return { exitCode: status ?? signal, stdout, stderr };
}

export const node = (words, options) => spawned(process.execPath, words, options);
export const bash = (script, options) => spawned('bash', ['--norc', '-c', script], options);

/** A `describe` that is skipped, and says so, where a tool is missing. With CI set, that is a failure. */
export function describeWith(tools, title, body) {
  const missing = tools.filter((tool) => bash(`command -v ${tool} || test -e ${tool}`).exitCode !== 0).join(' and ');
  if (!missing) return describe(title, body);
  if (process.env.CI) return it(title, () => Promise.reject(new Error(`Install ${missing}`)));
  process.stderr.write(`Skipping "${title}": ${missing} is not installed\n`);
  return describe.skip(title, body);
}

/** Polls until `look` gives something. */
export async function eventually(look, describeFailure) {
  for (const deadline = Date.now() + 20_000; Date.now() < deadline;) {
    const found = look();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  throw new Error(describeFailure());
}
