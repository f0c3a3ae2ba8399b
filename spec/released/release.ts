import { describe, it } from '@jest/globals';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { folderWith, root } from '../support/processes.js';
import { extract, isInHistory } from './commits.js';

export const ts = createRequire(import.meta.url)('typescript');

/**
 * A `describe` whose body gets the version, and a folder with these paths of it, where `argclass` is the present build.
 * Without that commit, as in a shallow clone, it is skipped and says so. With CI set, that is a failure.
 */
export function describeReleased(version, subject, paths, body) {
  const title = `${subject} of ${version}`;
  if (!isInHistory(version)) {
    const reason = `the history lacks the released commit; "git fetch --unshallow" gets it`;
    if (process.env.CI) return it(title, () => Promise.reject(new Error(`Cannot test: ${reason}`)));
    process.stderr.write(`Skipping "${title}": ${reason}\n`);
    return it.skip(title, () => {});
  }

  const folder = folderWith({ 'package.json': '{ "type": "module" }' });
  extract(version, paths, folder);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/argclass'));
  for (const name of ['@types', 'fast-string-width', 'zod'])
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
  return describe(title, () => body(folder, version));
}

/** The TypeScript files in a folder and below it, tests aside. */
export const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => /(?<!\.spec)\.ts$/.test(path))
    .map((path) => join(folder, path));

/** Puts a `.js` file beside each TypeScript file of a folder. */
export function transpile(folder) {
  const compilerOptions = { target: 'es2022', module: 'es2022' };
  for (const path of sourcesIn(folder))
    writeFileSync(
      path.replace(/ts$/, 'js'),
      ts.transpileModule(readFileSync(path, 'utf8'), { compilerOptions }).outputText,
    );
}
