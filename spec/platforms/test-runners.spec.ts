import { expect, it } from '@jest/globals';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describeWith, folderWith, spawned } from '../support/processes.js';
import { filesOf, KINDS, project } from './support/projects.js';
import { devTool, nodeOf, tool } from './support/tools.js';

const files = { ...filesOf('program'), ...filesOf('user-test') };
const titles = [...files['app.test.ts'].matchAll(/^it\('(.*?)'/gm)].map(([, title]) => title);
const edited = (pattern, replacement) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replaceAll(pattern, replacement)]));

function linkInto(cwd, name, target) {
  const path = join(cwd, 'node_modules', name);
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path);
}

/** Both runners write the same report. */
function expectAllPass(command, words, cwd) {
  const { stderr } = spawned(command, [...words, '--outputFile=report.json'], { cwd, env: { TMPDIR: folderWith() } });
  const [{ message, assertionResults }] = JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8')).testResults;
  expect({ message, results: assertionResults.map(({ title, status }) => [title, status]) }).toEqual({
    message: '',
    results: titles.map((title) => [title, 'passed']),
  });
  expect(stderr).not.toMatch(/argclass/);
}

const withoutExtensions = { '^(\\.{1,2}/.*)\\.js$': '$1' };

it.each([
  ['as it comes', 'commonjs', { preset: 'ts-jest' }, { module: 'commonjs' }, []],
  [
    'with the module setting node16',
    'commonjs',
    { preset: 'ts-jest', moduleNameMapper: withoutExtensions },
    { module: 'node16' },
    [],
  ],
  // This leaves the program's own import() as it is, which Jest can run only with the flag.
  [
    'with nodenext and isolatedModules',
    'commonjs',
    { preset: 'ts-jest', moduleNameMapper: withoutExtensions },
    { module: 'nodenext', isolatedModules: true },
    ['--experimental-vm-modules'],
  ],
  [
    'in its mode for ES modules',
    'module',
    { preset: 'ts-jest/presets/default-esm', moduleNameMapper: withoutExtensions },
    { module: 'nodenext', isolatedModules: true },
    ['--experimental-vm-modules'],
  ],
])("passes a user's tests in Jest with ts-jest, %s", (_, type, config, options, flags) => {
  const cwd = project(type, {
    // Unless it is told how, Jest finds a TypeScript file only by a name without an extension.
    ...(config.moduleNameMapper ? files : edited(/(?<='\.\/\w+)\.js/g, '')),
    'jest.config.json': JSON.stringify(config),
    'tsconfig.json': JSON.stringify({ compilerOptions: { target: 'es2022', strict: true, ...options } }),
  });
  for (const name of ['ts-jest', '@jest/globals']) linkInto(cwd, name, devTool(name));
  expectAllPass(process.execPath, [...flags, devTool('jest/bin/jest.js'), '--json'], cwd);
});

describeWith([tool('vitest'), nodeOf(24)], 'vitest', () => {
  it.each(KINDS)("passes a user's tests in a project of type %s", (type) => {
    const cwd = project(type, edited('@jest/globals', 'vitest'));
    linkInto(cwd, 'vitest', tool('vitest'));
    expectAllPass(nodeOf(24), [tool('vitest/vitest.mjs'), 'run', '--reporter=json'], cwd);
  });
});
