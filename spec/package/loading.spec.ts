import { expect, it } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixture, node, root } from '../support/processes.js';

/** The files, packages and built-in modules that a sample imports. */
function loadedBy(sample, words, env = {}) {
  const script = join(root, 'build/samples', sample, 'main.js');
  const { stderr } = node(['--import', fixture('trace-imports.js'), script, ...words], {
    env,
    cwd: join(root, 'samples', sample),
  });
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

it.each([
  ['plain help', ['--help'], {}, ['show-help.js']],
  ['a plain error', ['--bad'], {}, ['report.js']],
  [
    'an error about wide text',
    ['日本'],
    {},
    ['report.js', 'fast-string-width', 'fast-string-truncated-width', 'fast-wrap-ansi'],
  ],
  ['a completion request', [], { ARGCLASS_COMPLETION: '1:bash', ARGCLASS_LINE: 'ship d' }, ['serve-completion.js']],
])('loads for %s only what that needs', (_, words, env, more) => {
  expect(loadedBy('ship', words, env)).toEqual(['index.js', ...more]);
});

it('loads chalk, but no width tables, for styled help', () => {
  expect(loadedBy('ship', ['--help'], { FORCE_COLOR: '1' }).filter((name) => !name.startsWith('node:'))).toEqual([
    'index.js',
    'show-help.js',
    'ansi.js',
    'chalk',
  ]);
});
