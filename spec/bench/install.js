import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';

export const here = import.meta.dirname;
export const root = join(here, '../..');
export const modules = join(here, 'node_modules');

/** Installs the peers, and copies the built package and the empty one beside them, so that all are found alike. */
export function install() {
  if (!existsSync(join(modules, 'commander'))) execFileSync('npm', ['ci'], { cwd: here, stdio: 'inherit' });
  const argclass = join(modules, 'argclass');
  rmSync(argclass, { recursive: true, force: true });
  for (const name of ['package.json', 'README.md', 'LICENSE', 'dist', 'lib']) {
    if (existsSync(join(root, name))) cpSync(join(root, name), join(argclass, name), { recursive: true });
  }
  cpSync(join(here, 'empty-package'), join(modules, 'empty-package'), { recursive: true });
}
