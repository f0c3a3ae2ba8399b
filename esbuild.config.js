// Builds dist/ and the samples. docs/architecture.md explains the shape of the output.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { build } from 'esbuild';

const root = import.meta.dirname;
const source = (path) => join(root, 'lib', path);
const require = createRequire(import.meta.url);

const manifest = require('./package.json');

const CORE = source('index.ts');
/** The other entry points, then the chunks that load on demand. Each becomes one file. */
const OUTER = {
  ansi: source('style/ansi.ts'),
  argv: source('argv/index.ts'),
  completion: source('completion/command.ts'),
  docs: source('docs/index.ts'),
  testing: source('testing/index.ts'),

  color: source('run/color.ts'),
  completer: source('run/completer.ts'),
  'config-file': source('sources/config-file.ts'),
  'lower-sources': source('sources/lower-sources.ts'),
  report: source('run/report.ts'),
  'response-files': source('sources/response-files.ts'),
  'serve-completion': source('run/serve-completion.ts'),
  'show-help': source('run/show-help.ts'),
};

// The outer files must use the core's own classes and caches, yet the core is also the public entry point and should
// export nothing else. So it hands them what they import under this key.
const DOOR = `Symbol.for('argclass.core')`;

const common = {
  absWorkingDir: root,
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  minify: true,
  sourcemap: true,
  // The maps point into lib/, which is shipped once and not copied into each.
  sourcesContent: false,
  external: Object.keys(manifest.dependencies),
  // jsonc-parser is built in: bundlers cannot follow its UMD entry, and Node cannot load its ES module one.
  mainFields: ['module', 'main'],
  logLevel: 'warning',
};

const sourceOf = ({ path, resolveDir }) => resolve(resolveDir, path.replace(/\.js$/, '.ts'));

/** Leaves each `import()` of the project's own as an import of the file that it is built into. */
const onDemand = {
  name: 'on-demand',
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, (found) => {
      if (found.kind !== 'dynamic-import') return undefined;
      const name = Object.keys(OUTER).find((key) => OUTER[key] === sourceOf(found));
      if (!name) throw new Error(`Add ${found.path} to OUTER in esbuild.config.js`);
      return { path: `./${name}.js`, external: true };
    });
  },
};

/** Turns an import of a core module into a look-up behind the door, and records in `shared` what must be there. */
const throughDoor = (coreFiles, shared) => ({
  name: 'through-door',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\./ }, (found) => {
      if (found.namespace === 'door') return { path: './index.js', external: true };
      if (!coreFiles.has(sourceOf(found))) return undefined;
      const names = [...readFileSync(found.importer, 'utf8').matchAll(/^import \{([^}]*)\} from '([^']*)';/gm)]
        .filter(([, , path]) => path === found.path)
        .flatMap(([, list]) => list.split(',').map((name) => name.trim()))
        .filter((name) => name && !name.startsWith('type '));
      for (const name of names) {
        if ((shared.get(name) ?? sourceOf(found)) !== sourceOf(found))
          throw new Error(`Two core modules export ${name}`);
        shared.set(name, sourceOf(found));
      }
      return { path: names.join(), namespace: 'door' };
    });
    onResolve({ filter: /^door$/ }, () => ({ path: 'door', namespace: 'door' }));
    onLoad({ filter: /./, namespace: 'door' }, ({ path }) => ({
      contents:
        path === 'door'
          ? `import { Command } from './index.js'; export default Command[${DOOR}];`
          : `import core from 'door'; export const { ${path} } = core;`,
    }));
  },
});

async function buildLibrary() {
  const trial = await build({
    ...common,
    entryPoints: [CORE],
    plugins: [onDemand],
    outdir: 'dist',
    write: false,
    metafile: true,
  });
  const coreFiles = new Set(Object.keys(trial.metafile.inputs).map((path) => resolve(root, path)));
  const shared = new Map();
  const plugins = [onDemand, throughDoor(coreFiles, shared)];

  const { 'config-file': withParser, ...others } = OUTER;
  const licence = readFileSync(join(dirname(require.resolve('jsonc-parser/package.json')), 'LICENSE.md'), 'utf8');
  const footer = { js: `/*! Includes jsonc-parser.\n${licence.replaceAll('\r', '')}*/` };
  await build({ ...common, entryPoints: others, outdir: 'dist', plugins });
  await build({ ...common, entryPoints: { 'config-file': withParser }, outdir: 'dist', plugins, footer });

  const names = [...shared.keys()].sort();
  const contents = [
    `export * from './index.js';`,
    ...names.map((name) => `import { ${name} } from ${JSON.stringify(shared.get(name))};`),
    `Object.defineProperty(Command, ${DOOR}, { value: { ${names.join(', ')} } });`,
  ].join('\n');
  const stdin = {
    contents: contents.replaceAll(join(root, 'lib'), '.'),
    resolveDir: source(''),
    sourcefile: 'core.js',
  };
  await build({ ...common, stdin, outfile: 'dist/index.js', plugins: [onDemand] });
}

/** File by file, so that each sample imports the built package by its name, as a user's program does. */
async function buildSamples() {
  const samples = join(root, 'samples');
  const entryPoints = readdirSync(samples, { recursive: true })
    .filter((path) => path.endsWith('.ts') && !path.endsWith('.spec.ts'))
    .map((path) => relative(root, join(samples, path)));
  await build({
    absWorkingDir: root,
    entryPoints,
    outdir: 'build/samples',
    outbase: 'samples',
    format: 'esm',
    target: 'node20.19',
  });
}

/** Keeps only the declarations that an entry point leads to. */
function buildTypes() {
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', root], { stdio: 'inherit' });
  const kept = new Set(Object.values(manifest.exports).flatMap(({ types }) => (types ? join(root, types) : [])));
  for (const file of kept) {
    // With this marker, a user's mixin of Command could not be exported from a package with declarations.
    const text = readFileSync(file, 'utf8').replace(/^ *#private;\n/gm, '');
    writeFileSync(file, text);
    for (const [, path] of text.matchAll(/['"](\.[^'"]*)\.js['"][;)]$/gm))
      kept.add(resolve(dirname(file), `${path}.d.ts`));
  }
  const types = join(root, 'dist/types');
  for (const path of readdirSync(types, { recursive: true })) {
    if (path.endsWith('.d.ts') && !kept.has(join(types, path))) rmSync(join(types, path));
  }
}

for (const output of ['dist', 'build/samples']) rmSync(join(root, output), { recursive: true, force: true });
await buildLibrary();
await buildSamples();
buildTypes();
