import { expect, it } from '@jest/globals';
import { join } from 'node:path';
import { describeWith, node, root, spawned } from '../support/processes.js';

it.each([
  ['vcs.1', 'man'],
  ['REFERENCE.md', 'markdown'],
])('%s is what `argclass docs` writes for the sample', (name, format) => {
  const docs = ['dist/cli.js', 'docs', 'build/samples/vcs/app.js', '--format', format, '--out', `samples/vcs/${name}`];
  if (process.env.UPDATE) node(docs, { cwd: root });
  expect(node([...docs, '--check'], { cwd: root })).toEqual({
    exitCode: 0,
    stdout: 'The file is up to date\n',
    stderr: '',
  });
});

describeWith(['mandoc'], 'vcs.1', () => {
  it('passes the lint', () => {
    expect(spawned('mandoc', ['-T', 'lint', join(root, 'samples/vcs/vcs.1')])).toEqual({
      exitCode: 0,
      stdout: '',
      stderr: '',
    });
  });
});
