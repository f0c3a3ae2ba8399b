import { describe, expect, it } from '@jest/globals';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, folderWith, node } from '../support/processes.js';
import { bin, cjs, esm, failure, projectWith } from '../cli/project.js';
import { packed } from './support/packed.js';
import { nodeOf } from './support/tools.js';

const FILES = {
  'a.ts': esm('export { App };', 'declare note: string;'),
  'a.cts': cjs('module.exports = { App };', 'declare note: string;'),
  'enum.ts': 'enum Level { Low }',
  'ending.ts': "export { App } from './a.js';",
  'main.ts': esm('runCli(App as typeof App);'),
};

for (const version of ['22', '24', '26']) {
  describeWith([nodeOf(version)], `a TypeScript module on Node ${version}`, () => {
    const check = (name) => projectWith(FILES, nodeOf(version)).argclass('check', name);

    it.each(['a.ts', 'a.cts'])('is loaded: %s', (name) => {
      expect(check(name)).toEqual({ exitCode: 0, stdout: 'No mistakes\n', stderr: '' });
    });

    it.each([
      ['enum.ts', /^Error: Cannot load enum\.ts: .*enum.*\nCompile it, and name the JavaScript file\.\n$/],
      ['ending.ts', /^Error: Cannot load ending\.ts: .*a\.js.*\nNode needs the ending \.ts .*\n$/],
      ['main.ts', /^Error: main\.ts starts a program as it loads\n.*\n$/],
    ])('gets a clear error: %s', (name, pattern) => {
      expect(check(name)).toEqual({ exitCode: 1, stdout: '', stderr: expect.stringMatching(pattern) });
    });
  });
}

for (const version of ['20.19', '22.12']) {
  describeWith([nodeOf(version)], `a TypeScript module on Node ${version}`, () => {
    it.each(['a.ts', 'a.cts'])('is refused: %s', (name) => {
      const { stderr } = projectWith(FILES, nodeOf(version)).argclass('check', name);
      expect(stderr).toMatch(/^Error: a\.c?ts is TypeScript, which Node \S+ does not load\nCompile it.*\n$/);
    });
  });
}

describe.each([
  ['a.mjs', esm, 'export { App };'],
  ['a.cjs', cjs, 'exports.App = App;'],
])('%s, with a copy of argclass of its own', (name, wrap, exporting) => {
  function argclass(text, ...words) {
    const cwd = folderWith({ [name]: text });
    cpSync(packed().modules, join(cwd, 'node_modules'), { recursive: true });
    return node([bin, ...words, name], { cwd });
  }

  it('is described, with its settings', () => {
    const text = wrap(exporting, "static settings = settings({ envPrefix: 'SHIP' });");
    expect(argclass(text, 'docs', '--format=json').stdout).toContain('"SHIP_ENV"');
  });

  it('is not run', () => {
    expect(argclass(wrap(`${exporting} runCli(App);`), 'check')).toEqual(
      failure(
        `${name} starts a program as it loads`,
        'Name a module that only exports the program, and start it from another file.',
      ),
    );
  });
});
