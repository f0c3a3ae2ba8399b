// spec/cli/launcher.spec.ts tests the cache of what `build` writes.
import { describe, expect, it } from '@jest/globals';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bash, folderWith, root, spawned } from '../support/processes.js';
import { bin, esm, failure, projectWith } from './project.js';

const printed = (stdout) => ({ exitCode: 0, stdout, stderr: '' });
const contentsOf = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

function built(files) {
  const project = projectWith(files);
  expect(project.argclass('build', 'main.ts')).toMatchObject({ exitCode: 0, stdout: 'Built dist/bin.cjs\n' });
  return project;
}

/** Expects one outcome from the run that writes the cache, from one that reads it, and from one without it. */
function expectEachRun(cwd, words, outcome) {
  const HOME = folderWith();
  for (const env of [{ HOME }, { HOME }, {}])
    expect(spawned(join(cwd, 'dist/bin.cjs'), words, { cwd, env })).toEqual(outcome);
}

describe('a built program', () => {
  it('runs away from its project, with its lazy commands, whatever their files are called', () => {
    const command = (name) =>
      `import { Command } from 'argclass'; export default class extends Command { run() { console.log('${name}'); } }`;
    const { cwd } = built({
      'main.ts': `#!/usr/bin/env tsx
        import { lazy, runCli } from 'argclass';
        runCli({ bin: lazy(() => import('./bin.ts')), main: lazy(() => import('./more/main.ts')) });`,
      'bin.ts': command('bin'),
      'more/main.ts': command('main'),
    });
    const elsewhere = folderWith();
    cpSync(join(cwd, 'dist'), join(elsewhere, 'dist'), { recursive: true });
    for (const name of ['bin', 'main']) expectEachRun(elsewhere, [name], printed(`${name}\n`));
    expectEachRun(elsewhere, ['--help'], printed(expect.stringMatching(/^Usage: /)));
  });

  it.each([
    ['import()', 'import(url)'],
    ['new Function', "new Function('url', 'return import(url)')(url)"],
    ['Function', "Function('url', 'return import(url)')(url)"],
    ['eval', "eval('import(url)')"],
  ])('imports a run-time URL through %s', (_title, expression) => {
    const { cwd } = built({
      'main.ts': `import { pathToFileURL } from 'node:url';
        const load = (url: string) => '日本😀' && ${expression};
        load(pathToFileURL(process.argv[2]).href).then(({ answer }) => console.log(answer));`,
      'plugin.mjs': 'export const answer = await 42;',
    });
    expectEachRun(cwd, ['plugin.mjs'], printed('42\n'));
  });

  it("imports Node's own modules and JSON at run time, and leaves a Function of its own alone", () => {
    const { cwd } = built({
      'main.ts': `const own = (Function) => new Function(3).length;
        (async () => {
          const { default: path, basename } = await import('node:path');
          const data = await import(process.cwd() + '/data.json', { with: { type: 'json' } });
          console.log(basename('a/b'), path === require('node:path'), data.default, own(Array));
        })();`,
      'data.json': '[1]',
    });
    expectEachRun(cwd, [], expect.objectContaining({ exitCode: 0, stdout: 'b true [ 1 ] 3\n' }));
  });

  it('reads a config module that has a top-level await', () => {
    const { cwd } = built({
      'main.ts': `import { Command, option, runCli } from 'argclass';
        runCli(class extends Command {
          static config = option.configFile({ find: ['ship.mjs'] });
          static env = option.string();
          run({ env }) { console.log(env); }
        });`,
      'ship.mjs': "export default { env: await 'prod' };",
    });
    expectEachRun(cwd, [], printed('prod\n'));
  });

  it('has the files and lines of its code in a stack', () => {
    const { cwd } = built({
      'main.ts': "import('./late.ts').then(({ place }) => console.log(place()));",
      'late.ts': "export const place = () => new Error('here').stack.split('\\n')[1];",
    });
    const file = join(cwd, 'dist/late.part.cjs');
    const lines = readFileSync(file, 'utf8').split('\n');
    const line = lines.findIndex((text) => text.includes('new Error'));
    const place = `(${file}:${line + 1}:${lines[line].indexOf('new Error') + 1})`;
    expectEachRun(cwd, [], printed(expect.stringContaining(place)));
  });

  it('keeps the name of a class or function that another file or a global has too', () => {
    const library = 'export class Failure {} export function load() {} export class Set {}';
    const { cwd } = built({
      'main.ts': `import * as one from './one.ts'; import * as other from './other.ts';
        console.log([one, other].flatMap(Object.values).map(({ name }) => name).join(), new Set().size);`,
      'one.ts': library,
      'other.ts': library,
    });
    expectEachRun(cwd, [], printed('Failure,Set,load,Failure,Set,load 0\n'));
  });

  it('is built without a warning if its entry has exports', () => {
    const { argclass } = projectWith({ 'main.ts': 'export default 1; export const other = 2;' });
    expect(argclass('build', 'main.ts')).toEqual(printed('Built dist/bin.cjs\n'));
  });

  it('looks in its own folder for a relative path that is known only at run time', () => {
    const { cwd } = built({
      'main.ts': 'import(`./${process.argv[2]}.mjs`).catch(({ code }) => console.log(code));',
      'source.mjs': "console.log('source');",
      'dist/copied.mjs': "console.log('copied');",
    });
    expectEachRun(cwd, ['copied'], printed('copied\n'));
    expectEachRun(cwd, ['source'], printed('ERR_MODULE_NOT_FOUND\n'));
  });

  it('gets the error of a file that fails as it loads each time that it imports it', () => {
    const { cwd } = built({
      'main.ts': `const load = () => import('./late.ts').catch(({ message }) => console.log(message));
        load().then(load);`,
      'late.ts': "throw new Error('broken');",
    });
    expectEachRun(cwd, [], printed('broken\nbroken\n'));
  });
});

describe('the packages of a program', () => {
  const library = (name, manifest, files) => ({
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, version: '1.0.0', ...manifest }),
    ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`node_modules/${name}/${path}`, text])),
  });

  it.each(['dependencies', 'optionalDependencies', 'peerDependencies'])('stay outside if they are in %s', (field) => {
    const { cwd } = built({
      'package.json': JSON.stringify({ name: 'ship', type: 'module', [field]: { '@a/modern': '1', old: '1' } }),
      'main.ts': `import modern, { named } from '@a/modern'; import old from 'old/part.js'; import older from 'older';
        import('@a/modern').then((late) => console.log(modern, named, old, older, late.default));`,
      ...library('@a/modern', { type: 'module' }, { 'index.js': 'export default 1; export const named = 2;' }),
      ...library('old', {}, { 'part.js': 'module.exports = 3;' }),
      ...library('older', {}, { 'index.js': 'module.exports = 4;' }),
    });
    writeFileSync(join(cwd, 'node_modules/old/part.js'), 'module.exports = 30;');
    rmSync(join(cwd, 'node_modules/older'), { recursive: true });
    expectEachRun(cwd, [], expect.objectContaining({ exitCode: 0, stdout: '1 2 30 4 1\n' }));
  });

  it('give the default export that Node gives, with or without a separate file for require', () => {
    const compiled = 'exports.__esModule = true; exports.default = 1;';
    const exports = { import: './index.mjs', require: './index.js' };
    const { cwd } = built({
      'package.json': JSON.stringify({ name: 'ship', dependencies: { dual: '1', wrapped: '1', single: '1' } }),
      'main.ts': `import dual from 'dual'; import wrapped from 'wrapped'; import single from 'single';
        console.log(dual, wrapped.named, single.default);`,
      ...library('dual', { exports }, { 'index.mjs': 'export default 1;', 'index.js': compiled }),
      ...library(
        'wrapped',
        { exports },
        {
          'index.mjs': "export { default } from './index.js';",
          'index.js': 'exports.__esModule = true; exports.named = 1;',
        },
      ),
      ...library('single', {}, { 'index.js': compiled }),
    });
    expectEachRun(cwd, [], printed('1 1 1\n'));
  });

  it('need import() if they stay outside and have no file for require', () => {
    const files = {
      'package.json': JSON.stringify({ name: 'ship', dependencies: { modern: '1' } }),
      ...library('modern', { exports: { import: './index.mjs' } }, { 'index.mjs': "console.log('loaded');" }),
    };
    expect(projectWith({ ...files, 'main.ts': "import 'modern';" }).argclass('build', 'main.ts')).toEqual(
      failure(
        'main.ts: A built program cannot import "modern" statically, since it exports nothing to require(). Load it with import(), or move it to devDependencies.',
      ),
    );
    expectEachRun(built({ ...files, 'main.ts': "import('modern');" }).cwd, [], printed('loaded\n'));
  });

  it('have their licences shipped if they are built in', () => {
    const { cwd } = built({
      'package.json': '{ "name": "ship", "dependencies": { "outside": "1" } }',
      LICENSE: 'Terms of ship',
      'main.ts': `import 'inside/esm/a.js'; import 'bare'; import 'outside'; ${esm('runCli(App);')}`,
      ...library(
        'inside',
        {},
        { 'esm/package.json': '{}', 'esm/a.js': 'console.log()', 'LICENCE.md': 'Terms of inside' },
      ),
      ...library('bare', { license: 'ISC' }, { 'index.js': 'console.log()' }),
      ...library('outside', {}, { 'index.js': '', LICENSE: 'Terms of outside' }),
    });
    const text = readFileSync(join(cwd, 'dist/LICENSES.txt'), 'utf8');
    expect(text.match(/Terms of \w+/g)).toEqual(['Terms of inside']);
    expect(text).toMatch(/^bare 1\.0\.0 .*\n\n.*"ISC"/m);
    expect(text).toContain(readFileSync(join(root, 'LICENSE'), 'utf8').trim());
    expect(text).toMatch(/^chalk /m);
  });

  it('may name a package that is missing, with a warning', () => {
    const files = {
      'main.ts': "import 'inside';",
      ...library('inside', {}, { 'index.js': "if (global.a) require('gone');" }),
    };
    expect(projectWith(files).argclass('build', 'main.ts')).toEqual({
      ...printed('Built dist/bin.cjs\n'),
      stderr: 'Warning: node_modules/inside/index.js:1:23: Cannot find "gone".\n',
    });
  });
});

describe('the output folder', () => {
  it("loses the last build's files, and keeps all others", () => {
    const { cwd, argclass } = built({
      'main.ts': "import('./late.ts');",
      'late.ts': 'console.log();',
      'dist/ship.1': '',
    });
    writeFileSync(join(cwd, 'main.ts'), 'console.log();');
    argclass('build', 'main.ts');
    expect(readdirSync(join(cwd, 'dist'))).toEqual([
      'LICENSES.txt',
      'argclass-build.json',
      'bin.cjs',
      'main.cjs',
      'ship.1',
    ]);
  });

  it("is refused if another's file is in the way", () => {
    const { cwd, argclass } = projectWith({ 'main.ts': '', 'out/bin.cjs': 'mine' });
    expect(argclass('build', 'main.ts', '--out', 'out')).toEqual(
      failure(
        'out/bin.cjs exists, and argclass build did not write it',
        'Delete it, or name another folder with --out.',
      ),
    );
    expect(contentsOf(join(cwd, 'out'))).toEqual({ 'bin.cjs': 'mine' });
  });

  it('cannot make a build delete a file outside it', () => {
    const { cwd } = built({
      'main.ts': '',
      'dist/argclass-build.json': '{ "files": ["argclass-build.json", "../main.ts"] }',
    });
    expect(readdirSync(cwd)).toContain('main.ts');
  });
});

describe('a build that fails says why, and leaves the last output whole', () => {
  function expectFailure(prepare, stderr, start = `node '${bin}'`) {
    const { cwd } = built({ 'main.ts': 'console.log();' });
    const before = contentsOf(join(cwd, 'dist'));
    prepare(cwd);
    expect(bash(`${start} build main.ts`, { cwd })).toEqual({
      exitCode: 1,
      stdout: '',
      stderr: expect.stringMatching(stderr),
    });
    expect(contentsOf(join(cwd, 'dist'))).toEqual(before);
  }
  const source = (text) => (cwd) => writeFileSync(join(cwd, 'main.ts'), text);

  it.each([
    ['\nawait 1;', /^Error: main\.ts:2:1: A built program can have no top-level await\. .*\n$/],
    ['const = 1;', /^Error: main\.ts:1:7: Unexpected token\n$/],
    ['@Object class A {} new A();', /^Error: main\.ts: Node cannot run this file's syntax.*\n$/],
    ['console.log(class { accessor a; });', /^Error: main\.ts: Node cannot run this file's syntax.*\n$/],
    ["import 'gone';", /^Error: main\.ts:1:8: Cannot find "gone"\.\n$/],
    ["import './gone.ts';", /^Error: main\.ts:1:8: Cannot find "\.\/gone\.ts"\.\n$/],
  ])('for %j', (text, stderr) => expectFailure(source(text), stderr));

  it('for a missing entry', () => expectFailure((cwd) => rmSync(join(cwd, 'main.ts')), /^Error: .*"main\.ts"/));

  it('for a package.json that is broken', () => {
    expectFailure((cwd) => writeFileSync(join(cwd, 'package.json'), '{'), /^Error: .*package\.json/);
  });

  it('for a write that fails', () => {
    expectFailure(
      source(esm('runCli(App);')),
      /^Error: Cannot write dist: file too large\n$/,
      `ulimit -f 16; node '${bin}'`,
    );
  });

  it('without rolldown', () => {
    const copy = join(folderWith(), 'node_modules/argclass');
    for (const name of ['package.json', 'dist']) cpSync(join(root, name), join(copy, name), { recursive: true });
    expectFailure(
      () => {},
      /^Error: Building needs the package rolldown.*\n.*npm install.*\n$/,
      `node '${copy}/dist/cli.js'`,
    );
  });

  it.each([
    [
      "exports.VERSION = '1.0.0-beta.9';",
      /^Error: Building needs rolldown 1\.0\.0 or later, but found 1\.0\.0-beta\.9\n/,
    ],
    ["throw new Error('No binding');", /^Error: Cannot load rolldown: No binding\n/],
  ])('with a rolldown that has %s', (text, stderr) => {
    expectFailure((cwd) => {
      mkdirSync(join(cwd, 'node_modules/rolldown'));
      writeFileSync(join(cwd, 'node_modules/rolldown/index.js'), text);
    }, stderr);
  });
});
