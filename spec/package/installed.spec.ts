import { beforeAll, describe, expect, it } from '@jest/globals';
import { buildSync } from 'esbuild';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, node, root, spawned } from '../support/processes.js';

/** Runs a tool that must succeed, with the tester's own settings for npm and git. */
function must(command, words, cwd) {
  const { exitCode, stdout, stderr } = spawned(command, words, { cwd, env: process.env, timeout: 280_000 });
  if (exitCode !== 0) throw new Error(`${command} ${words.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

const sample = (name) => readFileSync(join(root, 'samples', name, 'main.ts'), 'utf8');
const repository = folderWith();
let tarball;

// From a copy, because packing builds, and other tests are using dist/.
beforeAll(() => {
  for (const name of [
    'lib',
    'samples',
    'esbuild.config.js',
    'package.json',
    'package-lock.json',
    'tsconfig.json',
    'README.md',
    'LICENSE',
  ]) {
    cpSync(join(root, name), join(repository, name), { recursive: true });
  }
  const identity = [
    '-c',
    'user.name=argclass',
    '-c',
    'user.email=argclass@example.invalid',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const words of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Copy']]) must('git', words, repository);
  must('ln', ['-s', join(root, 'node_modules'), 'node_modules'], repository);
  tarball = join(repository, must('npm', ['pack', '--silent'], repository).trim().split('\n').at(-1));
}, 300_000);

it.each([
  ['publint', (file) => ['run', file, '--strict'], 'All good'],
  ['attw', (file) => [file, '--profile', 'esm-only'], 'argclass/testing'],
])('is clean for %s', (tool, words, text) => {
  expect(must(join(root, 'node_modules/.bin', tool), words(tarball), root)).toContain(text);
});

describe.each([
  ['the tarball', () => tarball],
  ['a git URL', () => `git+file://${repository}`],
])('installed from %s', (_, source) => {
  const cwd = folderWith({
    'package.json': '{ "type": "module" }',
    'ship.ts': sample('ship'),
    'server.ts': sample('server-config'),
    'server.json': '{ "port": 5, }',
  });
  beforeAll(() => void must('npm', ['install', '--prefer-offline', source()], cwd), 300_000);

  it('compiles and runs the main sample', () => {
    const flags = '--strict --target es2022 --module nodenext ship.ts server.ts'.split(' ');
    must(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), ...flags], cwd);
    expect(node(['ship.js', 'deploy', 'web', '-e', 'prod', '-v'], { cwd })).toEqual({
      exitCode: 0,
      stdout: 'web x2 -> prod\n',
      stderr: '',
    });
    expect(existsSync(join(cwd, 'node_modules/argclass/dist/index.js.map'))).toBe(true);
  });

  it('can be required, with one core behind every entry point', () => {
    const script = `const core = require('argclass');
      for (const entry of ['ansi', 'argv', 'docs']) require('argclass/' + entry);
      const { Completion } = require('argclass/completion');
      require('argclass/testing').verify({ a: 1 }).catch((error) =>
        console.log(Completion.prototype instanceof core.Command, error instanceof core.DefinitionError, Object.keys(core).join()));`;
    writeFileSync(join(cwd, 'required.cjs'), script);
    expect(node(['required.cjs'], { cwd }).stdout).toBe(
      'true true CliError,Command,Default,DefinitionError,None,Result,completeArgs,execute,lazy,meta,mutuallyExclusive,option,' +
        'parseArgs,parseKnownArgs,positional,requiredTogether,runCli,runCompleter,subcommands,unrecognized\n',
    );
  });

  it.each([
    ['ship', ['canary', 'web', '-e', 'prod', '-v'], {}],
    ['ship', ['deploy', '--help'], { FORCE_COLOR: '1' }],
    ['ship', ['deploy', '日本', '--env', 'prd'], {}],
    ['ship', ['completion', 'zsh'], {}],
    ['ship', [], { ARGCLASS_COMPLETION: '1:fish', ARGCLASS_LINE: 'ship deploy w' }],
    ['server', [], {}],
  ])('behaves the same bundled and minified: %s %j', (name, words, env) => {
    const outfile = join(folderWith(), 'bundle.mjs');
    buildSync({
      entryPoints: [join(cwd, `${name}.ts`)],
      bundle: true,
      minify: true,
      platform: 'node',
      format: 'esm',
      outfile,
    });
    const unbundled = node([`${name}.js`, ...words], { cwd, env });
    expect(unbundled.stdout + unbundled.stderr).toMatch(/web|ship|port +5/);
    expect(node([outfile, ...words], { cwd, env })).toEqual(unbundled);
  });
});
