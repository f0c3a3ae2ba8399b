import { expect, it } from '@jest/globals';
import { fixture, node } from '../support/processes.js';

// Quadratic work on these would not end; how fast they are is the benchmark's to say.
it.each([
  ['list', { exitCode: 0, count: 1_000_000 }],
  ['inline', { exitCode: 0, count: 1_000_000 }],
  ['positionals', { exitCode: 0, count: 999_999 }],
  ['bundle', { exitCode: 0, count: 1_000_000 }],
  ['async', { exitCode: 0, count: 1_000_000 }],
  ['unknown', { exitCode: 1 }],
  ['invalid', { exitCode: 1 }],
  ['secrets', { exitCode: 1 }],
  ['huge', { exitCode: 1 }],
])('copes with a million: %s', (name, expected) => {
  const { stdout, stderr } = node([fixture('long-lines.js'), name]);
  expect(JSON.parse(stdout)).toEqual(expected);
  expect(stderr.length).toBeLessThan(20_000);
});
