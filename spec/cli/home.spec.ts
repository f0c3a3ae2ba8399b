import { expect, it } from '@jest/globals';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, node } from '../support/processes.js';
import { bin, projectWith } from './project.js';

it.each([
  ['build main.ts --out=~/x', 'x/bin.cjs'],
  ['init ~/x', 'x/package.json'],
])('takes ~/ for the home directory in %s', (line, written) => {
  const { cwd } = projectWith({ 'main.ts': 'console.log(1);' });
  const HOME = folderWith();
  expect(node([bin, ...line.split(' ')], { cwd, env: { HOME } }).exitCode).toBe(0);
  expect([existsSync(join(HOME, written)), readdirSync(cwd).includes('~')]).toEqual([true, false]);
});
