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
  ['help', ['--help'], {}, 'show-help.js'],
  ['an error', ['--bad'], {}, 'report.js'],
  ['a completion request', [], { ARGCLASS_COMPLETION: '1:bash', ARGCLASS_LINE: 'ship d' }, 'serve-completion.js'],
])('loads for %s only the code of that job, and no built-in module', (_, words, env, job) => {
  const heavy = /^(node:|show-help|report|serve-completion|ansi|config-file|main|dist)/;
  expect(loadedBy('ship', words, env).filter((name) => heavy.test(name))).toEqual([job]);
});
