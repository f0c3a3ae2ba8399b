import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';

const require = createRequire(import.meta.url);

/** Where the argclass that is running is installed, or its clone. */
const folder = dirname(require.resolve('argclass/package.json'));

export const manifest = require('argclass/package.json') as { version: string; files: string[] };

/** The text of each file of the folder `starter`, by its path. The build collects them. */
export function starterFiles(): Record<string, string> {
  return require(join(folder, 'dist/starter.json')) as Record<string, string>;
}

/** The text of `bundle/launcher.cjs`. */
export function launcherTemplate(): string {
  return readFileSync(join(folder, 'dist/launcher.txt'), 'utf8');
}

/** The running argclass as a tarball that npm installs. Its own source, a path or a URL, may be gone or private. */
export function ownTarball(): Uint8Array {
  const paths = ['README.md', 'LICENSE', ...manifest.files].flatMap(filesIn);
  // The package is built already, and npm would ask whether its `prepare` may run.
  const built = { ...manifest, scripts: undefined, devDependencies: undefined };
  const files = [
    { name: 'package/package.json', data: JSON.stringify(built, null, 2) },
    ...paths.map((path) => ({ name: `package/${path}`, data: readFileSync(join(folder, path)) })),
  ];
  return gzipSync(createTar(files, { attrs: { mode: '644', mtime: 0 } }));
}

function filesIn(path: string): string[] {
  const found = statSync(join(folder, path), { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found ? [path] : [];
  return readdirSync(join(folder, path)).flatMap((name) => filesIn(`${path}/${name}`));
}
