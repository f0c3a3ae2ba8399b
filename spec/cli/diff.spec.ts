import { expect, it } from '@jest/globals';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bash } from '../support/processes.js';
import { bin, esm, projectWith } from './project.js';

const MANY_FLAGS = 'static { for (let at = 0; at < 3000; at++) this[`flag${at}`] = option.flag(); }';

it.each(['head -1', 'true'])('keeps its exit code when it is piped to %s', (reader) => {
  const { cwd, argclass } = projectWith({
    'old.js': esm('export { App };', MANY_FLAGS),
    'a.js': esm('export { App };'),
  });
  argclass('docs', 'old.js', '--format=json', '--out=cli.json');
  const line = `node '${bin}' diff cli.json a.js | ${reader} > /dev/null; exit \${PIPESTATUS[0]}`;
  expect(bash(line, { cwd })).toEqual({ exitCode: 1, stdout: '', stderr: '' });
});

it.each([
  ['UTF-8 with a mark', (text) => Buffer.from(text)],
  ['UTF-16LE, as PowerShell writes it', (text) => Buffer.from(text, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(text, 'utf16le').swap16()],
])('reads a description in %s', (_title, encode) => {
  const { cwd, argclass } = projectWith({ 'a.js': esm('export { App };') });
  writeFileSync(join(cwd, 'cli.json'), encode(`\ufeff${argclass('docs', 'a.js', '--format=json').stdout}`));
  expect(argclass('diff', 'cli.json', 'a.js')).toEqual({ exitCode: 0, stdout: 'No changes\n', stderr: '' });
});
