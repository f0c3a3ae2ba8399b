import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

export const here = import.meta.dirname;
export const root = join(here, '../..');
export const modules = join(here, 'node_modules');

/** Installs the peers, and copies what the package ships beside them, so that all are found alike. */
export function install() {
  if (!existsSync(join(modules, 'commander'))) execFileSync('npm', ['ci'], { cwd: here, stdio: 'inherit' });
  const argclass = join(modules, 'argclass');
  rmSync(argclass, { recursive: true, force: true });
  const { files, dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  // The peers bring other versions of the same dependencies.
  const own = Object.keys(dependencies).map((name) => `node_modules/${name}`);
  for (const name of ['package.json', 'README.md', 'LICENSE', ...files, ...own]) {
    cpSync(join(root, name), join(argclass, name), { recursive: true });
  }
}
