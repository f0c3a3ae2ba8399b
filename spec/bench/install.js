import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildRelease, BUILD_SOURCES, extract, LATEST } from '../released/commits.js';

export const here = import.meta.dirname;
export const root = join(here, '../..');
export const modules = join(here, 'node_modules');
/** The name under which the last release is installed. */
export const RELEASED = 'argclass-released';

/** Installs the peers, and copies what the package ships beside them, so that all are found alike. */
export function install() {
  if (!existsSync(join(modules, 'commander'))) execFileSync('npm', ['ci'], { cwd: here, stdio: 'inherit' });
  copyPackage(root, 'argclass');

  // Outside this folder, whose node_modules has other versions of the libraries that are built in.
  const release = join(root, 'build/release');
  rmSync(release, { recursive: true, force: true });
  mkdirSync(release, { recursive: true });
  extract(LATEST, [...BUILD_SOURCES, 'README.md', 'LICENSE'], release);
  buildRelease(release);
  copyPackage(release, RELEASED);
  rmSync(release, { recursive: true });
}

function copyPackage(folder, name) {
  rmSync(join(modules, name), { recursive: true, force: true });
  const { files } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  for (const path of ['package.json', 'README.md', 'LICENSE', ...files]) {
    cpSync(join(folder, path), join(modules, name, path), { recursive: true });
  }
}
