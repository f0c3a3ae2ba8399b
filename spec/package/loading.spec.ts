import { expect, it } from '@jest/globals';
import { buildSync } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixture, folderWith, node, root } from '../support/processes.js';

const loadedBy = (sample, words, env) =>
  loadedByScript(join(root, 'build/samples', sample, 'main.js'), words, { env, cwd: join(root, 'samples', sample) });

/** The files, packages and built-in modules that a script imports. */
function loadedByScript(script, words = [], options = {}) {
  const { stderr } = node(['--import', fixture('trace-imports.js'), script, ...words], options);
  const urls = [...stderr.matchAll(/^IMPORT (.*)$/gm)]
    .map(([, url]) => url)
    .filter((url) => !url.includes('/samples/'));
  return [...new Set(urls.map((url) => /node_modules\/([^/]+)/.exec(url)?.[1] ?? url.split('/').at(-1)))];
}

const PLAIN = ['index.js'];
const beyondPlain = (loaded) => loaded.filter((name) => !PLAIN.includes(name)).sort();
const built = (name) => readFileSync(join(root, 'dist', name), 'utf8');

it('loads the core, and nothing else, for a successful run', () => {
  expect(loadedBy('ship', ['deploy', 'web', '-v', '-e', 'prod'], { FORCE_COLOR: '1' })).toEqual(PLAIN);
});

it('keeps wording, help and features out of the core', () => {
  expect(built('index.js')).not.toMatch(/Usage:|Did you mean|Unrecognized arguments|COMPREPLY/);
  const folders = [...built('index.js').matchAll(/^\/\/ lib\/(\w+)\//gm)].map(([, folder]) => folder);
  expect([...new Set(folders)].sort()).toEqual(['core', 'host', 'messages', 'run', 'tools']);
});

it('keeps the core ASCII, which V8 reads faster', () => {
  expect(built('index.js').match(/[^\s -~]/g)).toBeNull();
});

it('has no built files that import each other in a circle', () => {
  const importsOf = (name) => [...built(name).matchAll(/^(?:import|export) .*"\.\/(.*)";$/gm)].map(([, path]) => path);
  const inCircle = readdirSync(join(root, 'dist')).filter((start) => {
    const reached = new Set(start.endsWith('.js') ? importsOf(start) : []);
    for (const name of reached) importsOf(name).forEach((next) => reached.add(next));
    return reached.has(start);
  });
  expect(importsOf('help.js')).toContain('printing.js');
  expect(inCircle).toEqual([]);
});

it('has a row in the docs for each built file that is no entry point or feature', () => {
  const [, section] = /^## The build$([^]*?)^## /m.exec(readFileSync(join(root, 'docs/architecture.md'), 'utf8'));
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const names = readdirSync(join(root, 'dist')).flatMap((file) => /^(?!feature-)(.*)\.js$/.exec(file)?.[1] ?? []);
  expect(names).toContain('index');
  expect(names.filter((name) => !exports[`./${name}`] && !section.includes(`\`${name}\``))).toEqual([]);
});

it.each([
  ['coloured help', ['--help'], { FORCE_COLOR: '1' }, ['help.js', 'printing.js']],
  ['a coloured error', ['--bad'], { FORCE_COLOR: '1' }, ['errors.js', 'printing.js']],
  ['a TAB', [], { ARGCLASS_COMPLETION: '2:bash', ARGCLASS_LINE: 'ship d' }, ['feature-completion.js']],
])('loads for %s only the code of that job, and no built-in module', (_, words, env, files) => {
  expect(beyondPlain(loadedBy('ship', words, env))).toEqual([...files, 'shared.js']);
});

it('loads the code of installing only to install', () => {
  const env = { HOME: folderWith() };
  expect(loadedBy('ship', ['completion', 'fish'], env)).not.toContain('completion-install.js');
  expect(loadedBy('ship', ['completion', '--install', 'fish'], env)).toContain('completion-install.js');
});

it.each([
  ['ansi', ['ansi.js']],
  ['kinds', ['index.js', 'kinds.js']],
  ['mcp', ['index.js', 'mcp.js']],
  ['config', ['config.js', 'index.js']],
  ['reference', ['index.js', 'reference.js']],
  ['completion', ['completion.js', 'index.js', 'shared.js']],
])('loads no code of help or errors for argclass/%s', (entry, files) => {
  expect(loadedByScript(join(root, `dist/${entry}.js`)).sort()).toEqual(files);
});

/** What a program of one command imports, besides itself. */
function loadedByCommand(body, words, files = {}) {
  const folder = folderWith({
    ...files,
    'app.mjs': `import { Command, Result, meta, option, runCli } from ${JSON.stringify(join(root, 'dist/index.js'))};
      runCli(class App extends Command { ${body} }, { responseFiles: true });`,
  });
  return loadedByScript(join(folder, 'app.mjs'), words, { cwd: folder }).slice(1).sort();
}

it('loads the width tables for help only where a character may be wide', () => {
  const forHelp = (text) => loadedByCommand(`static meta = meta({ description: '${text}' });`, ['--help']);
  expect(forHelp('Größe — “размер” → μέγεθος…')).toEqual(forHelp('Size'));
  expect(forHelp('大小').length).toBeGreaterThan(forHelp('Size').length);
});

it.each([
  ['a config file', [], 'feature-config.js'],
  ['a response file', ['@words'], 'feature-response-files.js'],
])('loads for %s the file of that feature and the shared one', (_, words, file) => {
  const config = words.length ? '' : "static config = option.configFile({ find: ['app.json'] });";
  const body = `${config} static port = option.integer().required(); run() {}`;
  const loaded = loadedByCommand(body, words, { 'app.json': '{ "port": 1 }', words: '--port=1' });
  expect(beyondPlain(loaded)).toEqual([file, 'shared.js']);
});

it('loads no code of help to print data', () => {
  const loaded = loadedByCommand("run() { return Result.data({ name: 'Zoë' }); }", []);
  expect(loaded).toContain('data.js');
  expect(loaded).not.toContain('printing.js');
});

it('loads neither messages nor the mask of secrets for a successful run with JSON output', () => {
  const loaded = loadedByCommand('static json = option.jsonOutput(); run() { return Result.data([1]); }', ['--json']);
  expect(loaded).toContain('feature-json.js');
  expect(loaded).not.toContain('printing.js');
});

it("leaves a program that is bundled into one file no import of Node's modules, which every run would pay for", () => {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: "export { runCli } from 'argclass';", resolveDir: root },
    bundle: true,
    platform: 'node',
    format: 'esm',
    write: false,
    metafile: true,
  });
  const [{ imports }] = Object.values(metafile.outputs);
  expect(outputFiles[0].text).toContain('node:readline');
  expect(imports.filter(({ kind }) => kind === 'import-statement')).toEqual([]);
});

it.each([
  ['runCli', false],
  ['runCli, withOptions', true],
])('bundles the code of sets for a program that imports %s: %s', (names, isBundled) => {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${names} } from 'argclass';`, resolveDir: root },
    bundle: true,
    platform: 'node',
    format: 'esm',
    write: false,
  });
  expect(/function (withOptions|prefixedDeclarations)/.test(outputFiles[0].text)).toBe(isBundled);
});
