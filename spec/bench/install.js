import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

export const here = import.meta.dirname;
export const root = join(here, '../..');
export const modules = join(here, 'node_modules');

function manifestIn(folder) {
  const path = join(folder, 'package.json');
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

/** Installs the peers, and copies what the package ships beside them, so that all are found alike. */
export function install() {
  const pinned = Object.entries(manifestIn(here).dependencies);
  if (pinned.some(([name, version]) => manifestIn(join(modules, name))?.version !== version))
    execFileSync('npm', ['ci'], { cwd: here, stdio: 'inherit' });

  const copy = join(modules, 'argclass');
  rmSync(copy, { recursive: true, force: true });
  for (const path of ['package.json', 'README.md', 'LICENSE', ...manifestIn(root).files])
    cpSync(join(root, path), join(copy, path), { recursive: true });
}
