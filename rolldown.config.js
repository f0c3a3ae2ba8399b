// Builds the code of dist/, as ES modules and as CommonJS. docs/architecture.md explains the shape of the output.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'rolldown';

const root = import.meta.dirname;
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The source of each entry point, by the name of the file that it is built into. */
export const ENTRIES = {
  index: 'index',
  ansi: 'tools/ansi',
  argv: 'tools/argv/index',
  completion: 'features/completion/command',
  docs: 'tools/docs/index',
  kinds: 'tools/kinds/index',
  mcp: 'mcp/index',
  messages: 'messages/index',
  testing: 'tools/testing/index',
};

const sourceOf = (path) => join(root, 'lib', `${path}.ts`);

/** The modules that one imports, directly or not, without `import()`. */
function staticImportsOf(id, graph) {
  const found = new Set([id]);
  for (const module of found) for (const imported of graph.getModuleInfo(module).importedIds) found.add(imported);
  return found;
}

/**
 * Each further file costs about half a millisecond, so what a user waits for is kept in few. A module goes into the
 * first of these files whose source needs it. All that a successful run needs is `index`. Other code splits itself.
 */
const FILES = {
  index: 'index',
  'serve-completion': 'features/completion/index',
  'show-help': 'run/show-help',
  report: 'print/errors/report',
};
/** Small modules that several jobs need, and some successful runs. */
const HELPERS = [
  'text/',
  'core/parse/known-frames',
  'core/parse/visible-names',
  'core/parse/word-index',
  'core/model/spelling',
  'print/style/color',
  'print/style/detect',
  'print/style/measure',
  'messages/completion',
  'messages/on-demand',
  'features/completion/shells/shell',
].map((path) => join(root, 'lib', path));

const needs = new Map();

function fileFor(id, graph) {
  const isIn = (file) => {
    if (!needs.has(file)) needs.set(file, staticImportsOf(sourceOf(FILES[file]), graph));
    return needs.get(file).has(id);
  };
  if (isIn('index')) return 'index';
  if (HELPERS.some((path) => id.startsWith(path))) return 'helpers';
  return isIn('show-help') && isIn('report') ? 'terminal' : Object.keys(FILES).find(isIn);
}

/** chalk's own detection of colour is not used, and its imports would cost more than all of help. */
const chalkWithoutDetection = {
  name: 'chalk-without-detection',
  resolveId: (source) => (source === '#supports-color' ? '\0no-detection' : null),
  load: (id) => (id === '\0no-detection' ? 'export default { stdout: false, stderr: false };' : null),
};

/**
 * An `import` of one of Node's modules reads all its exports, which loads further modules. Worse, a user's bundler
 * moves each to the top of its one file, where every run pays for it. A call stays with the code that needs it.
 */
const builtInsByCall = {
  name: 'built-ins-by-call',
  renderChunk: (code) =>
    code.replace(
      /^import ([\w$]+|\{.*\}) from ("node:.*");$/gm,
      (_, names, id) => `const ${names.replaceAll(' as ', ': ')} = globalThis.process.getBuiltinModule(${id});`,
    ),
};

const output = (format, extension) => ({
  format,
  dir: join(root, 'dist'),
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `[name].${extension}`,
  // Default Jest cannot run `import()`.
  dynamicImportInCjs: false,
  comments: { legal: false, annotation: true, jsdoc: false },
});

const common = {
  cwd: root,
  platform: 'node',
  plugins: [chalkWithoutDetection, builtInsByCall],
  transform: { target: 'node20.19' },
  // Libraries are built in: CommonJS cannot require most of them everywhere, and each further file slows the start.
  external: Object.keys(manifest.peerDependencies ?? {}).map((name) => new RegExp(`^${name}(/|$)`)),
  // jsonc-parser's main file is UMD, which no bundler can follow.
  resolve: { mainFields: ['module', 'main'] },
  // A file imports what it needs from an entry point, under names that the declarations do not have.
  preserveEntrySignatures: 'allow-extension',
};
const inputOf = (paths) => Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, sourceOf(path)]));

const { ansi, ...entries } = ENTRIES;
// What is loaded with import() is an entry point too. Otherwise each would need a further file of rolldown's own.
const jobs = inputOf({ ...entries, ...FILES, helpers: 'print/style/color', terminal: 'messages/load' });
const codeSplitting = { includeDependenciesRecursively: false, groups: [{ debugName: 'jobs', name: fileFor }] };

export default defineConfig(
  [output('esm', 'js'), output('cjs', 'cjs')].flatMap((format) => [
    { ...common, input: jobs, output: { ...format, codeSplitting } },
    // With a chalk of its own, so that a program which styles its texts does not load the code that prints help.
    { ...common, input: inputOf({ ansi }), output: format },
  ]),
);
