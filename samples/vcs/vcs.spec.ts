import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it } from '@jest/globals';
import { completeArgs } from 'argclass';
import { invoke, verify } from 'argclass/testing';
import { App } from './app.js';

let cwd;
const vcs = (line) => invoke(App, line.split(' '), { cwd });
const printed = async (line) => (await vcs(line)).stdout;

beforeEach(async () => {
  cwd = mkdtempSync(join(tmpdir(), 'vcs-'));
  writeFileSync(join(cwd, 'a.txt'), 'first\n');
  for (const line of ['init', 'add a.txt', 'ci -qm One']) await vcs(line);
});
afterEach(() => rmSync(cwd, { recursive: true }));

it('is declared correctly', async () => {
  await expect(verify(App)).resolves.toBeUndefined();
});

it('keeps what each branch has committed', async () => {
  writeFileSync(join(cwd, 'a.txt'), 'second\n');
  for (const line of ['tag v1', 'switch -c next', 'add a.txt', 'commit -m Two']) await vcs(line);
  expect([await printed('show a.txt'), await printed('show a.txt --at v1')]).toEqual(['second\n', 'first\n']);
  expect(await printed('log --oneline -n1')).toMatch(/^\w{7} Two\n$/);
  expect(await printed('branch')).toBe('  main\n* next\n');
});

it('takes a common option on either side of a command', async () => {
  expect([await printed('status'), await printed('-q status'), await printed('st -q')]).toEqual(['On main\n', '', '']);
});

it('saves nothing of a command that fails', async () => {
  expect(await vcs('add a.txt missing')).toEqual({ exitCode: 1, stdout: '', stderr: 'Error: Cannot read "missing"\n' });
  expect(await printed('status -q')).toBe('');
});

it('checks an address with its schema', async () => {
  expect((await vcs('remote add origin nowhere')).stderr).toContain('Invalid value "nowhere" for <url>');
  await vcs('remote add origin https://example.com/a');
  expect(await printed('remote -v')).toBe('origin https://example.com/a\n');
});

it('completes branch names from the repository', async () => {
  expect(await completeArgs(App, ['-C', cwd, 'switch', 'm'])).toEqual([{ value: 'main' }]);
});
