import { expect, it } from '@jest/globals';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, node } from '../support/processes.js';
import { bin, esm, projectWith } from './project.js';

it.each([
  ['build main.ts --out=~/x', 'x/bin.cjs'],
  ['init ~/x', 'x/package.json'],
])('takes ~/ for the home directory in %s', (line, written) => {
  const { cwd } = projectWith({ 'main.ts': 'console.log(1);' });
  const HOME = folderWith();
  expect(node([bin, ...line.split(' ')], { cwd, env: { HOME } }).exitCode).toBe(0);
  expect([existsSync(join(HOME, written)), readdirSync(cwd).includes('~')]).toEqual([true, false]);
});

it('takes ~ alone for the home directory, and writes no file of that name', () => {
  const { cwd } = projectWith({ 'a.js': esm('export default class extends Command {}') });
  const { stderr } = node([bin, 'docs', 'a.js', '--format=man', '--out=~'], { cwd, env: { HOME: folderWith() } });
  expect([stderr.split('\n')[0], readdirSync(cwd).includes('~')]).toEqual(['Error: ~ is not a regular file', false]);
});
