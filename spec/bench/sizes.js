import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { here, modules } from './install.js';

export const PACKAGES = { stricli: '@stricli/core', oclif: '@oclif/core' };

export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The folder of a dependency, found as Node would. */
function locate(name, from) {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  if (from === dirname(from)) throw new Error(`${name} is not installed`);
  return locate(name, dirname(from));
}

/** The bytes of a package with all its dependencies, and how many packages that is. */
export function installedSize(framework) {
  const folders = new Set([join(modules, PACKAGES[framework] ?? framework)]);
  let bytes = 0;
  for (const folder of folders) {
    for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) folders.add(locate(name, folder));
    for (const path of readdirSync(folder, { recursive: true })) {
      const stats = statSync(join(folder, path));
      if (stats.isFile() && !path.includes('node_modules')) bytes += stats.size;
    }
  }
  return { bytes, packages: folders.size };
}

/** The bytes of the small program, bundled with code splitting and minified: those that a run loads, and all. */
export async function bundledSizes(framework) {
  const { metafile } = await build({
    entryPoints: { main: join(here, `programs/${framework}.js`) },
    absWorkingDir: here,
    outdir: 'build/bundle',
    bundle: true,
    splitting: true,
    minify: true,
    platform: 'node',
    format: 'esm',
    write: false,
    metafile: true,
    // oclif loads it only for a project that is run from its TypeScript source.
    external: ['typescript'],
    logLevel: 'error',
  });
  const { outputs } = metafile;
  const loaded = new Set(['build/bundle/main.js']);
  for (const file of loaded) {
    for (const { path, kind, external } of outputs[file].imports)
      if (kind === 'import-statement' && !external) loaded.add(path);
  }
  const sum = (files) => [...files].reduce((bytes, file) => bytes + outputs[file].bytes, 0);
  return { loaded: sum(loaded), whole: sum(Object.keys(outputs)) };
}
