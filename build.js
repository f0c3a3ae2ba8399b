// Builds the package into dist/, and the samples into build/samples/.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { build } from 'rolldown';
import config, { ENTRIES } from './rolldown.config.js';

const root = import.meta.dirname;
const dist = join(root, 'dist');

/** Resolves to the folders of the libraries that it has built in. */
async function buildCode() {
  const libraries = new Set();
  for (const options of config) {
    for (const { moduleIds = [] } of (await build(options)).output) {
      for (const id of moduleIds) libraries.add(/^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0]);
    }
  }
  libraries.delete(undefined);
  return [...libraries].sort();
}

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** No lock file of a user shows a library that is built in, so the package names them: for people, and for audits. */
function listLibraries(folders) {
  writeFileSync(join(dist, 'LICENSES.txt'), folders.map(licenceOf).join('\n\n'));
  const bill = {
    bomFormat: 'CycloneDX',
    specVersion: '1.5',
    version: 1,
    metadata: { component: componentOf(root) },
    components: folders.map(componentOf),
  };
  writeFileSync(join(dist, 'sbom.cdx.json'), `${JSON.stringify(bill, null, 2)}\n`);
}

function licenceOf(folder) {
  const { name, version } = manifestOf(folder);
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} is built in, but has no licence file to ship`);
  return `${name} ${version} is built into this package.\n\n${readFileSync(join(folder, file), 'utf8').replaceAll('\r', '').trim()}\n`;
}

function componentOf(folder) {
  const { name, version, license } = manifestOf(folder);
  const purl = `pkg:npm/${name.replace('@', '%40')}@${version}`;
  return { type: 'library', name, version, licenses: [{ expression: license }], purl };
}

/**
 * One set of declarations serves both formats, so that their types are the same types. It counts as CommonJS, which an
 * ES module can import under every setting of TypeScript, unlike the other way round.
 */
function buildTypes() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', root, '--noCheck'], { stdio: 'inherit' });
  const types = join(dist, 'types');
  writeFileSync(join(types, 'package.json'), '{ "type": "commonjs" }\n');
  for (const [name, path] of Object.entries(ENTRIES)) {
    writeFileSync(join(dist, `${name}.d.ts`), `export * from './types/${path}.js';\n`);
  }

  // Only the declarations that an entry point leads to are kept.
  const kept = new Set(Object.values(ENTRIES).map((path) => join(types, `${path}.d.ts`)));
  for (const file of kept) {
    // With this marker, a user's mixin of Command could not be exported from a package with declarations.
    const text = readFileSync(file, 'utf8').replace(/^ *#private;\n/gm, '');
    writeFileSync(file, text);
    for (const [, path] of text.matchAll(/['"](\.[^'"]*)\.js['"][;)]$/gm))
      kept.add(resolve(dirname(file), `${path}.d.ts`));
  }
  for (const path of readdirSync(types, { recursive: true })) {
    if (path.endsWith('.d.ts') && !kept.has(join(types, path))) rmSync(join(types, path));
  }
}

/** The starter ships as one file, since npm would drop its .gitignore, and tools would take it for a package. */
function finishCommand() {
  const starter = join(root, 'lib/cli/starter');
  const files = readdirSync(starter, { recursive: true })
    .filter((path) => statSync(join(starter, path)).isFile())
    .map((path) => [path.replaceAll('\\', '/'), readFileSync(join(starter, path), 'utf8').replaceAll('\r', '')]);
  writeFileSync(join(dist, 'starter.json'), JSON.stringify(Object.fromEntries(files.sort())));
  const launcher = readFileSync(join(root, 'lib/cli/bundle/launcher.cjs'), 'utf8');
  writeFileSync(join(dist, 'launcher.txt'), launcher.replaceAll('\r', ''));
  chmodSync(join(dist, 'cli.js'), 0o755);
}

/** File by file, so that each sample imports the built package by its name, as a user's program does. */
async function buildSamples() {
  const samples = join(root, 'samples');
  if (!existsSync(samples)) return;
  const { buildSync } = await import('esbuild');
  const entryPoints = readdirSync(samples, { recursive: true })
    .filter((path) => path.endsWith('.ts') && !path.endsWith('.spec.ts'))
    .map((path) => join(samples, path));
  buildSync({ entryPoints, outdir: join(root, 'build/samples'), outbase: samples, format: 'esm', target: 'node20.19' });
}

for (const output of [dist, join(root, 'build/samples')]) rmSync(output, { recursive: true, force: true });
listLibraries(await buildCode());
buildTypes();
finishCommand();
await buildSamples();
