// Builds the code of dist/, as ES modules and as CommonJS. docs/architecture.md explains the shape of the output.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'rolldown';

const root = import.meta.dirname;
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The source of each entry point, by the name of the file that it is built into. */
export const ENTRIES = {
  index: 'index',
  ansi: 'style/ansi',
  argv: 'argv/index',
  completion: 'completion/command',
  docs: 'docs/index',
  kinds: 'kinds/index',
  mcp: 'mcp/index',
  messages: 'messages/index',
  testing: 'testing/index',
};

const sourceOf = (path) => join(root, 'lib', `${path}.ts`);

/** The modules that one imports, directly or not, without `import()`. */
function staticImportsOf(id, graph) {
  const found = new Set([id]);
  for (const module of found) for (const imported of graph.getModuleInfo(module).importedIds) found.add(imported);
  return found;
}

let core;
const output = (format, extension) => ({
  format,
  dir: join(root, 'dist'),
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `[name].${extension}`,
  // Default Jest cannot run `import()`.
  dynamicImportInCjs: false,
  codeSplitting: {
    // All that a successful run needs is one file, which is also the main entry point.
    groups: [
      {
        debugName: 'index',
        name: (id, graph) => ((core ??= staticImportsOf(sourceOf('index'), graph)).has(id) ? 'index' : null),
      },
    ],
  },
  sourcemap: true,
  // The maps point into lib/, which is shipped once and not copied into each.
  sourcemapExcludeSources: true,
  // Stacks show the names of classes, and Node prints the whole line that an uncaught error came from.
  minify: {
    compress: { keepNames: { class: true, function: false } },
    mangle: { toplevel: true, keepNames: { class: true, function: false } },
    codegen: { removeWhitespace: false },
  },
  comments: false,
});

export default defineConfig({
  cwd: root,
  input: Object.fromEntries(Object.entries(ENTRIES).map(([name, path]) => [name, sourceOf(path)])),
  platform: 'node',
  experimental: { attachDebugInfo: 'none' },
  transform: { target: 'node20.19' },
  // Libraries are built in: CommonJS cannot require most of them everywhere, and each further file slows the start.
  external: Object.keys(manifest.peerDependencies ?? {}).map((name) => new RegExp(`^${name}(/|$)`)),
  // jsonc-parser's main file is UMD, which no bundler can follow.
  resolve: { mainFields: ['module', 'main'] },
  // The other files import what they need from `index`, under names that the declarations do not have.
  preserveEntrySignatures: 'allow-extension',
  output: [output('esm', 'js'), output('cjs', 'cjs')],
});
