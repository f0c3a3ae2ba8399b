import { beforeAll, describe, expect, it } from '@jest/globals';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, folderWith, node, root } from '../support/processes.js';
import { entryPoints, packed } from './support/packed.js';
import { devTool, must, PATIENCE_MS, tool, tsc } from './support/tools.js';

const esbuild = tool('@esbuild/linux-x64/bin/esbuild');
const sample = (name) => readFileSync(join(root, 'samples', name, 'main.ts'), 'utf8');

it('is clean for publint', () => {
  expect(must(devTool('.bin/publint'), ['run', packed().tarball, '--strict'], root)).toContain('All good');
});

it('is clean for attw, under every resolution', () => {
  const report = must(devTool('.bin/attw'), [packed().tarball, '--profile', 'strict', '--format', 'ascii'], root);
  for (const entry of entryPoints) expect(report).toContain(`"${entry}"`);
});

describe.each([
  ['the tarball', () => packed().tarball],
  ['a git URL', () => packed().gitUrl],
])('installed from %s', (_, source) => {
  const cwd = folderWith({
    'package.json': '{ "type": "module" }',
    'ship.ts': sample('ship'),
    'server.ts': sample('server-config'),
    'server.json': '{ "port": 5, }',
  });
  beforeAll(() => void must('npm', ['install', '--prefer-offline', source()], cwd), PATIENCE_MS);

  it('compiles and runs the main sample', () => {
    const flags = '--strict --target es2022 --module nodenext ship.ts server.ts'.split(' ');
    must(process.execPath, [tsc, ...flags], cwd);
    expect(node(['ship.js', 'deploy', 'web', '-e', 'prod', '-v'], { cwd })).toEqual({
      exitCode: 0,
      stdout: 'web x2 -> prod\n',
      stderr: '',
    });
  });

  it('brings no other package and no source map, and names what is built in', () => {
    expect(readdirSync(join(cwd, 'node_modules')).filter((name) => /^[^.@]/.test(name))).toEqual(['argclass']);
    const files = readdirSync(join(cwd, 'node_modules/argclass/dist'));
    expect(files.filter((name) => !/\.(c?js|ts)$/.test(name))).toEqual([
      'LICENSES.txt',
      'sbom.cdx.json',
      'starter.json',
      'types',
    ]);
  });

  it('can be required, with one core behind every entry point', () => {
    const script = `const core = require('argclass');
      for (const entry of ${JSON.stringify(entryPoints)}) require(entry);
      const { Completion } = require('argclass/completion');
      require('argclass/testing').verify({ a: 1 }).catch((error) => console.log(JSON.stringify([
        Object.getPrototypeOf(Completion) === core.Command, error.constructor === core.DefinitionError, Object.keys(core),
      ])));`;
    writeFileSync(join(cwd, 'required.cjs'), script);
    const names =
      'CliError Command Default DefinitionError None Result completeArgs execute lazy meta mutuallyExclusive option ' +
      'parseArgs parseKnownArgs positional requiredTogether runCli runCompleter subcommands unrecognized';
    const found = JSON.parse(node(['required.cjs'], { cwd }).stdout);
    expect(found).toEqual([true, true, expect.arrayContaining(names.split(' '))]);
  });

  describeWith([esbuild], 'bundled and minified', () => {
    it.each([
      ['ship', ['canary', 'web', '-e', 'prod', '-v'], {}],
      ['ship', ['deploy', '--help'], { FORCE_COLOR: '1' }],
      ['ship', ['deploy', '日本', '--env', 'prd'], {}],
      ['ship', ['completion', 'zsh'], {}],
      ['ship', [], { ARGCLASS_COMPLETION: '1:fish', ARGCLASS_LINE: 'ship deploy w' }],
      ['server', [], {}],
    ])('behaves the same: %s %j', (name, words, env) => {
      const outfile = join(folderWith(), 'bundle.mjs');
      must(
        esbuild,
        [`${name}.ts`, '--bundle', '--minify', '--platform=node', '--format=esm', `--outfile=${outfile}`],
        cwd,
      );
      const unbundled = node([`${name}.js`, ...words], { cwd, env });
      expect(unbundled.stdout + unbundled.stderr).toMatch(/web|ship|port +5/);
      expect(node([outfile, ...words], { cwd, env })).toEqual(unbundled);
    });
  });
});
