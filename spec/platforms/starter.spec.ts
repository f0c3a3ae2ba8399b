import { describe, expect, it } from '@jest/globals';
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describeWith, folderWith, root, spawned } from '../support/processes.js';
import { packed } from './support/packed.js';
import { once } from './support/projects.js';
import { expectGreeter } from './support/scenarios.js';
import { must, nodeOf, PATIENCE_MS, tool, yarn, yarnSettings } from './support/tools.js';

const QUIET = { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_yes: 'true' };
const npm = (cwd, ...words) => must('npm', words, cwd, QUIET);
const printed = (stdout) => ({ exitCode: 0, stdout, stderr: '' });

/** Gives the starter's folder, moved away from where it was written, with its packages installed. */
function start(source) {
  const [first, second] = [folderWith(), folderWith()];
  must('npx', [`--package=${source}`, 'argclass', 'init', 'greeter'], first, QUIET);
  renameSync(join(first, 'greeter'), join(second, 'greeter'));
  npm(join(second, 'greeter'), 'install');
  return join(second, 'greeter');
}

function clone() {
  const folder = folderWith();
  must('git', ['clone', packed().gitUrl.replace('git+', ''), '.'], folder);
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  npm(folder, 'run', 'build');
  return folder;
}

/** A starter's files, without its packages. */
function copyOf(folder) {
  const copy = folderWith();
  cpSync(folder, copy, { recursive: true, filter: (path) => path !== join(folder, 'node_modules') });
  return copy;
}

/** Packs a starter, and installs the result with no registry and an empty cache. Gives the prefix. */
function shipped(folder, pack = () => npm(folder, 'pack')) {
  pack();
  const prefix = folderWith();
  renameSync(join(folder, 'greeter-0.1.0.tgz'), join(prefix, 'greeter.tgz'));
  npm(prefix, 'install', '--global', '--offline', `--prefix=${prefix}`, `--cache=${folderWith()}`, './greeter.tgz');
  return prefix;
}

const fromTarball = once(() => start(packed().tarball));
const installed = once(() => shipped(fromTarball()));

it.each([
  ['a tarball', fromTarball],
  ['a git URL', () => start(packed().gitUrl)],
  ['the clone', () => start(clone())],
])(
  'makes a program from %s that passes its test, and installs with nothing else',
  (_title, make) => {
    const folder = make();
    expect(npm(folder, 'test')).toMatch(/pass 2\n.*fail 0\n/);
    const prefix = shipped(folder);
    expect(readdirSync(join(prefix, 'lib/node_modules/greeter')).sort()).toEqual(['dist', 'package.json']);
    expectGreeter(join(prefix, 'bin/greeter'), []);
  },
  2 * PATIENCE_MS,
);

describe('the starter', () => {
  it('has all the files of the packed argclass', () => {
    const filesIn = (modules) => readdirSync(join(modules, 'argclass'), { recursive: true }).sort();
    expect(filesIn(join(fromTarball(), 'node_modules'))).toEqual(filesIn(packed().modules));
  });

  it('ships strict code, with the licences of what is built in', () => {
    const read = (name) => readFileSync(join(installed(), 'lib/node_modules/greeter/dist', name), 'utf8');
    expect(read('main.cjs')).toMatch(/^["']use strict["']/);
    expect(read('LICENSES.txt')).toContain(readFileSync(join(root, 'LICENSE'), 'utf8'));
    expect(read('LICENSES.txt')).toMatch(/^chalk /m);
  });

  it('runs a test in a subfolder with a shell that expands no pattern, and not once it is deleted', () => {
    const folder = join(fromTarball(), 'test/more');
    mkdirSync(folder);
    writeFileSync(join(folder, 'old.test.ts'), "import { test } from 'node:test';\ntest('is old', () => {});\n");
    const shell = join(folderWith({ sh: '#!/bin/sh\nexec sh -f "$@"\n' }), 'sh');
    chmodSync(shell, 0o755);
    expect(npm(fromTarball(), 'test', `--script-shell=${shell}`)).toContain('is old');
    rmSync(folder, { recursive: true });
    expect(npm(fromTarball(), 'test')).not.toContain('is old');
  });

  it('keeps its build through an install without the development packages', () => {
    const folder = copyOf(fromTarball());
    npm(folder, 'ci', '--omit=dev');
    expect(existsSync(join(folder, 'node_modules/argclass'))).toBe(false);
    expectGreeter(join(folder, 'dist/bin.cjs'), []);
  });

  it('writes its manual', () => {
    npm(fromTarball(), 'run', 'manual');
    expect(readFileSync(join(fromTarball(), 'MANUAL.md'), 'utf8')).toContain('## greeter greet');
  });

  it('installs from a checkout of its own repository, and follows its package.json', () => {
    const [repository, checkout] = [folderWith(), folderWith()];
    const git = (...words) => must('git', [`--git-dir=${repository}`, ...words], fromTarball());
    git('init', '--bare');
    git('--work-tree=.', 'add', '.');
    git(`--work-tree=${checkout}`, 'checkout-index', '--all');
    expect(['node_modules', 'dist', 'build'].filter((name) => existsSync(join(checkout, name)))).toEqual([]);
    npm(checkout, 'ci');

    npm(checkout, 'pkg', 'set', 'version=2.0.0', 'dependencies.chalk=5');
    cpSync(join(root, 'node_modules/chalk'), join(checkout, 'node_modules/chalk'), { recursive: true });
    const main = join(checkout, 'src/main.ts');
    writeFileSync(main, `import 'chalk';\n${readFileSync(main, 'utf8')}`);
    npm(checkout, 'run', 'build');
    expect(spawned(join(checkout, 'dist/bin.cjs'), ['--version'])).toEqual(printed('2.0.0\n'));
    // A dependency is not built in.
    rmSync(join(checkout, 'node_modules'), { recursive: true });
    expect(spawned(join(checkout, 'dist/bin.cjs'), ['--version']).stderr).toContain("Cannot find module 'chalk'");
  });
});

describeWith([yarn, nodeOf(22)], 'under Yarn', () => {
  it('the starter is built as it is packed', () => {
    const folder = copyOf(fromTarball());
    rmSync(join(folder, 'dist'), { recursive: true });
    const settings = yarnSettings();
    const run = (...words) => must(nodeOf(22), [yarn, ...words], folder, settings);
    run('install');
    const prefix = shipped(folder, () => run('pack', '--out=greeter-0.1.0.tgz'));
    expectGreeter(join(prefix, 'bin/greeter'), []);
  });
});

describeWith([tool('typescript/bin/tsc')], 'under TypeScript 7', () => {
  it('the starter compiles, and passes its test', () => {
    rmSync(join(fromTarball(), 'build'), { recursive: true, force: true });
    must(process.execPath, [tool('typescript/bin/tsc')], fromTarball());
    expect(must(process.execPath, ['run-tests.js'], fromTarball())).toMatch(/pass 2\n.*fail 0\n/);
  });
});

for (const version of ['20.19', '22.12', '24', '26']) {
  describeWith([nodeOf(version)], `on Node ${version}`, () => {
    it('the starter builds, and passes its test', () => {
      const env = { PATH: `${dirname(nodeOf(version))}:${process.env.PATH}` };
      const output = must('sh', ['-c', 'npm run build && npm test'], fromTarball(), env);
      expect(output).toMatch(/pass 2\n.*fail 0\n/);
    });

    it('the installed program runs, and keeps its compiled code', () => {
      const XDG_CACHE_HOME = folderWith();
      expectGreeter(join(installed(), 'bin/greeter'), [], { PATH: dirname(nodeOf(version)), XDG_CACHE_HOME });
      expect(readdirSync(join(XDG_CACHE_HOME, 'argclass-programs'))).toEqual(['greeter']);
    });
  });
}

describeWith([nodeOf(24)], "under Node 24's type stripping", () => {
  it('the starter and its test run unbuilt', () => {
    expectGreeter(nodeOf(24), [join(fromTarball(), 'src/main.ts')]);
    expect(must(nodeOf(24), ['--test', 'test/app.test.ts'], fromTarball())).toMatch(/pass 2\n.*fail 0\n/);
  });
});
