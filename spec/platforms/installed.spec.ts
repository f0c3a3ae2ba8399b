import { beforeAll, describe, expect, it } from '@jest/globals';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, folderWith, node, root } from '../support/processes.js';
import { entryPoints, packed } from './support/packed.js';
import { devTool, esbuild, must, NPM_12, pathWithNpm12, PATIENCE_MS, tsc } from './support/tools.js';

const sample = (name) => readFileSync(join(root, 'samples', name, 'main.ts'), 'utf8');

it('is clean for publint', () => {
  expect(must(devTool('.bin/publint'), ['run', packed().tarball, '--strict'], root)).toContain('All good');
});

it('is clean for attw, under every resolution', () => {
  const report = must(devTool('.bin/attw'), [packed().tarball, '--profile', 'strict', '--format', 'ascii'], root);
  for (const entry of entryPoints) expect(report).toContain(`"${entry}"`);
});

describe('installed from the tarball', () => {
  itIsInstalled((cwd) => must('npm', ['install', '--prefer-offline', packed().tarball], cwd));
});

describeWith(NPM_12, 'installed from a git URL, by npm 12', () => {
  itIsInstalled((cwd) =>
    must('npm', ['install', '--prefer-offline', '--allow-git=root', packed().gitUrl], cwd, { PATH: pathWithNpm12() }),
  );
});

function itIsInstalled(install) {
  const cwd = folderWith({
    'package.json': '{ "type": "module" }',
    'ship.ts': sample('ship'),
    'server.ts': sample('server-config'),
    'server.json': '{ "port": 5, }',
  });
  beforeAll(() => void install(cwd), PATIENCE_MS);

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
      'launcher.txt',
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
}
