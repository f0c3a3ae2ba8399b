import { expect, it } from '@jest/globals';
import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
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

it('loads one file, and nothing else, for a successful run', () => {
  expect(loadedBy('ship', ['deploy', 'web', '-v', '-e', 'prod'], { FORCE_COLOR: '1' })).toEqual(['index.js']);
});

it('keeps wording, help and completion out of that file', () => {
  expect(readFileSync(join(root, 'dist/index.js'), 'utf8')).not.toMatch(
    /Usage:|Did you mean|Unrecognized arguments|COMPREPLY/,
  );
});

it('keeps that file ASCII, which V8 reads faster', () => {
  expect(readFileSync(join(root, 'dist/index.js'), 'utf8').match(/[^\s -~]/g)).toBeNull();
});

it.each([
  ['coloured help', ['--help'], { FORCE_COLOR: '1' }, ['show-help.js', 'terminal.js']],
  ['a coloured error', ['--bad'], { FORCE_COLOR: '1' }, ['report.js', 'terminal.js']],
  ['a TAB', [], { ARGCLASS_COMPLETION: '2:bash', ARGCLASS_LINE: 'ship d' }, ['serve-completion.js']],
])('loads for %s only the code of that job, and no built-in module', (_, words, env, files) => {
  expect(loadedBy('ship', words, env).sort()).toEqual(['helpers.js', 'index.js', ...files]);
});

it.each([
  ['ansi', ['ansi.js']],
  ['kinds', ['index.js', 'kinds.js']],
  ['mcp', ['index.js', 'mcp.js']],
  ['completion', ['completion.js', 'helpers.js', 'index.js', 'scripts.js']],
])('loads no code of help or errors for argclass/%s', (entry, files) => {
  expect(loadedByScript(join(root, `dist/${entry}.js`)).sort()).toEqual(files);
});

/** What a program of one command imports, besides itself. */
function loadedByCommand(body, words) {
  const folder = folderWith({
    'app.mjs': `import { Command, Result, meta, runCli } from ${JSON.stringify(join(root, 'dist/index.js'))};
      runCli(class App extends Command { ${body} });`,
  });
  return loadedByScript(join(folder, 'app.mjs'), words).slice(1).sort();
}

it('loads the width tables for help only where a character may be wide', () => {
  const forHelp = (text) => loadedByCommand(`static meta = meta({ description: '${text}' });`, ['--help']);
  expect(forHelp('Größe — “размер” → μέγεθος…')).toEqual(forHelp('Size'));
  expect(forHelp('大小').length).toBeGreaterThan(forHelp('Size').length);
});

it('loads no code of help to print data', () => {
  const loaded = loadedByCommand("run() { return Result.data({ name: 'Zoë' }); }", []);
  expect(loaded).toContain('data.js');
  expect(loaded).not.toContain('terminal.js');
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
