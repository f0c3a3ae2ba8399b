import { expect, it } from '@jest/globals';
import { describeCli, toManPage, toMarkdown } from 'argclass/docs';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { App, config } from '../../samples/vcs/app.js';
import { describeWith, root, spawned } from '../support/processes.js';
import { updated } from '../support/transcript.js';

it.each([
  ['vcs.1', (data) => toManPage(data, { date: '2026-12-21' })],
  ['REFERENCE.md', toMarkdown],
])('%s is what the sample generates', async (name, render) => {
  const path = join(root, 'samples/vcs', name);
  const actual = render(await describeCli(App, config));
  expect(actual).toBe(updated(path, actual, readFileSync(path, 'utf8')));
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
