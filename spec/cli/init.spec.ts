// spec/platforms/starter.spec.ts installs, tests, packs and runs what `init` writes.
import { expect, it } from '@jest/globals';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { bash, folderWith, node, root } from '../support/processes.js';
import { bin, failure } from './project.js';

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const own = manifestIn(root);

function init(dir, files) {
  const cwd = folderWith(files);
  return { cwd, folder: join(cwd, dir), result: node([bin, 'init', dir], { cwd }) };
}

it('writes the few files of a program', () => {
  const { folder, result } = init('tools/hello');
  expect(result).toEqual({ exitCode: 0, stdout: expect.stringContaining('npx hello greet'), stderr: '' });
  const files = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  expect(files.sort()).toEqual([
    '.gitignore',
    'package.json',
    'run-tests.js',
    'src/app.ts',
    'src/greet.ts',
    'src/main.ts',
    'test/app.test.ts',
    'tsconfig.json',
    `vendor/argclass-${own.version}.tgz`,
  ]);
});

it('asks for the Node and the tools that argclass is tested with', () => {
  const { engines, dependencies, devDependencies } = manifestIn(init('hello').folder);
  const { argclass, ...tools } = devDependencies;
  expect([engines, dependencies, argclass]).toEqual([
    own.engines,
    undefined,
    `file:vendor/argclass-${own.version}.tgz`,
  ]);
  expect(own.devDependencies).toMatchObject(tools);
});

it.each([
  ['My Café', 'my-cafe'],
  ["-it's $&", 'it-s'],
  ['.x_y.js', 'x_y.js'],
])('calls the program in %s %s', (dir, name) => {
  const { folder } = init(`./${dir}/`);
  expect(manifestIn(folder)).toMatchObject({ name, bin: { [name]: 'dist/bin.cjs' } });
  expect(readFileSync(join(folder, 'src/app.ts'), 'utf8')).toContain(`name: '${name}'`);
});

it('takes the working directory, if that is empty', () => {
  const cwd = folderWith();
  bash(`mkdir hello && cd hello && node '${bin}' init .`, { cwd });
  expect(manifestIn(join(cwd, 'hello')).name).toBe('hello');
});

it.each([
  ['a', { 'a/.notes': '' }, /^Error: a is not empty: it has \.notes\n/],
  ['a', { a: '' }, /^Error: Invalid value "a".*file/],
  ['a/b', { a: '' }, /^Error: .*a\/b/],
  ['日本', {}, /^Error: A program cannot be called "日本"\n/],
  ['node', {}, /^Error: A program cannot be called "node"\nnpm or the build needs that name/],
  ['test', {}, /^Error: A program cannot be called "test"\nA shell would run its own "test".* my-test\.\n$/],
  ['Time', {}, /^Error: A program cannot be called "Time"\nA shell would run its own "time"/],
])('refuses %s beside %j, and writes nothing', (dir, files, pattern) => {
  const { cwd, result } = init(dir, files);
  expect(result).toEqual({ exitCode: 1, stdout: '', stderr: expect.stringMatching(pattern) });
  expect(readdirSync(cwd, { recursive: true }).filter((path) => path !== 'a')).toEqual(
    Object.keys(files).filter((path) => path !== 'a'),
  );
});

it('leaves nothing behind when a write fails', () => {
  const cwd = folderWith();
  expect(bash(`ulimit -f 8; node '${bin}' init a/b`, { cwd })).toEqual(failure('Cannot write a/b: file too large'));
  expect(readdirSync(cwd)).toEqual([]);
});
