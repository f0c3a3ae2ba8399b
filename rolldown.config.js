// Builds the code of dist/, as ES modules and as CommonJS. docs/architecture.md explains the shape of the output.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';

const root = import.meta.dirname;
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The source of each entry point, by the name of the file that it is built into. `exports` is the one list of them. */
export const ENTRIES = Object.fromEntries(
  Object.entries(manifest.exports)
    .filter(([, conditions]) => conditions.require)
    .map(([subpath, conditions]) => [
      subpath.slice(2) || 'index',
      /^\.\/dist\/types\/(.*)\.d\.ts$/.exec(conditions.require.types)[1],
    ]),
);

const sourceOf = (path) => join(root, 'lib', `${path}.ts`);
const pathOf = (id) => relative(root, id).replaceAll('\\', '/');
const isOurs = (id) => pathOf(id).startsWith('lib/');

/** The modules that one imports, directly or not, without `import()`. */
function staticImportsOf(id, graph) {
  const found = new Set([id]);
  for (const module of found) for (const imported of graph.getModuleInfo(module).importedIds) found.add(imported);
  return found;
}

/**
 * Files of code that a plain run does not need, each with the starts of its paths in `lib` or `node_modules`. The first
 * match wins. A further file costs about half a millisecond, so a job that a user waits for is kept in few.
 */
const JOBS = {
  shared: [
    'print/style/color',
    'print/style/detect',
    'print/style/measure',
    'messages/completion',
    'messages/output',
    'features/completion/shells/shell.',
  ],
  help: ['print/help/', 'print/describe/describe', 'run/show-help'],
  errors: [
    'print/errors/',
    'print/secrets/',
    'run/recover',
    'run/stall',
    'features/json/failure',
    'host/foreground',
    'core/declare/cancellation',
  ],
  'feature-json': ['host/console-capture', 'host/taken-write', 'print/data/json-data.ts?copy'],
  items: ['print/data/item', 'run/item-stream'],
  data: ['print/data/'],
  schema: ['print/describe/schema'],
  printing: ['print/', 'messages/', 'core/declare/own-error'],
  'wide-text': ['fast-string-', 'fast-wrap-ansi/'],
  'windows-color': ['supports-color/'],
  call: ['run/call'],
  kinds: ['host/files/paths.ts?copy'],
  yaml: ['features/config/yaml-reader'],
  'feature-config': ['core/sources/data.'],
  'config-profiles': ['features/config/profiles'],
  'config-library': ['features/config/library'],
  'config-editors': ['commands/config/edit-'],
  'config-command': ['commands/config/'],
  completion: ['features/completion/scripts/'],
  'completion-install': ['features/completion/install/'],
  'change-file': ['host/files/change-'],
  completer: ['features/completion/completer'],
  'input-text': ['tools/kinds/input-text'],
  'mcp-server': ['mcp/'],
};

/** The modules that a plain, successful run needs. */
let plainRun;

/** The name of the built file that a module goes into. */
function fileFor(id, graph) {
  const entry = Object.keys(ENTRIES).find((name) => sourceOf(ENTRIES[name]) === id);
  if (entry) return entry;
  plainRun ??= staticImportsOf(sourceOf(ENTRIES.index), graph);
  if (plainRun.has(id)) return 'index';

  const path = pathOf(id).replace(/^(.*node_modules|lib)\//, '');
  const job = Object.keys(JOBS).find((name) => JOBS[name].some((start) => path.startsWith(start)));
  if (job) return job;
  if (!isOurs(id)) {
    const user = userOf(id, graph);
    return user && fileFor(user, graph);
  }
  const [layer, folder] = path.split(/[/.]/);
  return { features: `feature-${folder}`, tools: folder, commands: folder }[layer] ?? 'shared';
}

/** The nearest module of ours that leads to one of a library. */
function userOf(id, graph) {
  const found = new Set([id]);
  for (const module of found) for (const importer of graph.getModuleInfo(module).importers) found.add(importer);
  return [...found].find(isOurs);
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

/**
 * Folders that get their own copy of a small module without state, and so need no further file: `argclass/kinds` to
 * resolve a default, and JSON output to convert data.
 */
const COPIES = { 'tools/kinds/': 'host/files/paths', 'features/json/': 'print/data/json-data' };
const smallCopies = {
  name: 'small-copies',
  resolveId(source, importer = '') {
    const [, module] = Object.entries(COPIES).find(([folder]) => pathOf(importer).startsWith(`lib/${folder}`)) ?? [];
    return module && source.endsWith(`/${module}.js`) ? `${sourceOf(module)}?copy` : null;
  },
  load: (id) => (id.endsWith('?copy') ? { code: readFileSync(id.split('?')[0], 'utf8'), moduleType: 'ts' } : null),
};

/** With a copy of jsonc-parser for the editor, a run that only reads a config file loads no code that edits one. */
const jsoncInEditor = {
  name: 'jsonc-in-editor',
  async resolveId(source, importer = '') {
    const isForEditor =
      importer.endsWith('?editor') || (source === 'jsonc-parser' && importer.endsWith('edit-json.ts'));
    return isForEditor ? `${(await this.resolve(source, importer.split('?')[0])).id}?editor` : null;
  },
  load: (id) => (id.endsWith('?editor') ? readFileSync(id.split('?')[0], 'utf8') : null),
};

/** jsonc-parser's enums are built at each start though nothing reads them. Marked as pure, the unused ones are dropped. */
const pureEnums = {
  name: 'pure-enums',
  transform: (code, id) =>
    id.includes('jsonc-parser')
      ? code.replace(
          /var (\w+);\s+(\(function \(\1\) \{[^]*?)\}\)\(\1 \|\| \(\1 = \{\}\)\);/g,
          'var $1 = /* @__PURE__ */ $2 return $1; })({});',
        )
      : null,
};

/** rolldown gives its few helpers a file of their own, which nearly every job would have to load. */
const helpersInCore = {
  name: 'helpers-in-core',
  generateBundle({ format }, files) {
    const extension = format === 'cjs' ? 'cjs' : 'js';
    const [helpers, core] = ['rolldown-runtime', 'index'].map((name) => files[`${name}.${extension}`]);
    if (!helpers) return;
    if (core.imports.length) this.error(`${core.fileName} must import nothing, but imports ${core.imports}`);
    core.code += helpers.code;
    delete files[helpers.fileName];
    for (const file of Object.values(files))
      file.code = file.code.replaceAll(`"./${helpers.fileName}"`, `"./${core.fileName}"`);
  },
};

/** An entry point also exports names to the other built files. Each of those gets a `_` in front, as it is no API. */
const underscoreInternals = {
  name: 'underscore-internals',
  generateBundle({ format }, files) {
    for (const entry of Object.values(files).filter((file) => file.isEntry)) {
      const declared = this.getModuleInfo(entry.facadeModuleId).exports;
      const rename = (name) => (declared.includes(name) || name.startsWith('_') ? name : `_${name}`);
      entry.code = renameExports(entry.code, format, rename);
      for (const file of Object.values(files)) file.code = renameImports(file.code, format, entry.fileName, rename);
    }
  },
};

/** Renames the exports of a built file, and keeps the names that its code uses. */
function renameExports(code, format, rename) {
  if (format === 'cjs') return code.replace(/(?<=^exports\.|^Object\.defineProperty\(exports, ")[\w$]+/gm, rename);
  return code.replace(/(?<=^export \{ ).*?(?= \})/gm, (list) =>
    renameSpecifiers(list, (local, exported) => [local, rename(exported)]),
  );
}

/** Renames what a built file takes from the file `from`: by `import`, `require` or `import()`. */
function renameImports(code, format, from, rename) {
  if (!code.includes(`"./${from}"`)) return code;
  const path = `"\\./${from.replace('.', '\\.')}"`;
  const replace = (before, names, after, change) =>
    (code = code.replace(
      new RegExp(`(${before})(${names})(?=${after})`, 'gm'),
      (_, kept, found) => kept + change(found),
    ));

  replace(`\\(${path}\\)\\)?\\.then\\(\\(n\\) => n\\.`, '[\\w$]+', '', rename);
  if (format === 'cjs') {
    for (const [, variable] of code.matchAll(new RegExp(`^const (\\w+) = require\\(${path}\\);$`, 'gm')))
      replace(`\\b${variable}\\.`, '[\\w$]+', '', rename);
  } else {
    replace('^(?:import|export) \\{ ', '.*', ` \\} from ${path};$`, (list) =>
      renameSpecifiers(list, (imported, local) => [rename(imported), local]),
    );
  }
  return code;
}

/** Changes each `a as b` of a list, where a lone `a` stands for `a as a`. */
const renameSpecifiers = (list, change) =>
  list
    .split(', ')
    .map((specifier) => specifier.split(' as '))
    .map(([left, right = left]) => [...new Set(change(left, right))].join(' as '))
    .join(', ');

const output = (format, extension) => ({
  format,
  dir: join(root, 'dist'),
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `[name].${extension}`,
  // Default Jest cannot run `import()`.
  dynamicImportInCjs: false,
  minifyInternalExports: false,
  // The source is written as ES modules, which are always strict.
  strict: true,
  comments: { legal: false, annotation: true, jsdoc: false },
});

const common = {
  cwd: root,
  platform: 'node',
  plugins: [chalkWithoutDetection, builtInsByCall],
  // Parts of jsonc-parser that nothing uses would otherwise stay, and build tables at each start.
  treeshake: { moduleSideEffects: false },
  transform: { target: 'node20.19' },
  // Libraries are built in: CommonJS cannot require most of them everywhere, and each further file slows the start.
  external: Object.keys(manifest.peerDependencies ?? {}).map((name) => new RegExp(`^${name}(/|$)`)),
  // jsonc-parser's main file is UMD, which no bundler can follow.
  resolve: { mainFields: ['module', 'main'] },
  // An entry point may serve other files under further names, which spares it a file.
  preserveEntrySignatures: 'allow-extension',
};
const inputOf = (paths) => Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, sourceOf(path)]));

const { ansi, ...entries } = ENTRIES;
const codeSplitting = { includeDependenciesRecursively: false, groups: [{ debugName: 'jobs', name: fileFor }] };

/** The `argclass` command and its child process import the package by its name, as any program does. */
const command = [{ cli: 'cli/main' }, { 'cli-inspector': 'cli/inspector/main' }].map((entry) => ({
  ...common,
  input: inputOf(entry),
  external: [/^argclass(\/|$)/],
  output: { ...output('esm', 'js'), codeSplitting: false },
}));

export default [output('esm', 'js'), output('cjs', 'cjs')]
  .flatMap((format) => [
    {
      ...common,
      plugins: [...common.plugins, smallCopies, jsoncInEditor, pureEnums, helpersInCore, underscoreInternals],
      input: inputOf(entries),
      output: { ...format, codeSplitting },
    },
    // With a chalk of its own, so that a program which styles its texts does not load the code that prints help.
    { ...common, input: inputOf({ ansi }), output: format },
  ])
  .concat(command);
