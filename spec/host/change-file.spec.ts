// The writer behind `completion --install`, `argclass docs --out` and `config set`. A test must halt it at a chosen
// call, so this one imports it directly.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { transformSync } from 'esbuild';
import { changeFile } from '../../lib/host/files/change-file.js';
import { bash, eventually, fixture, folderWith, node, root } from '../support/processes.js';

const source = fs.readFileSync(join(root, 'lib/host/files/change-file.ts'), 'utf8');
const writer = join(folderWith({ 'writer.mjs': transformSync(source, { loader: 'ts' }).code }), 'writer.mjs');

function fileWith(text) {
  const folder = folderWith(text === undefined ? {} : { file: text });
  const path = join(folder, 'file');
  return {
    path,
    folder,
    words: (...rest) => [fixture('changing-file.js'), writer, path, ...rest],
    read: () => fs.readFileSync(path, 'utf8'),
    names: () => fs.readdirSync(folder),
    mode: () => fs.statSync(path).mode & 0o777,
  };
}
const toNew = () => Buffer.from('new');

describe('several writers', () => {
  it('lose no change', async () => {
    const { words, read, names } = fileWith();
    const writers = [...'abcdef'].map((name) => spawn(process.execPath, words(name, '15'), { stdio: 'inherit' }));
    expect(await Promise.all(writers.map(async (child) => (await once(child, 'exit'))[0]))).toEqual(Array(6).fill(0));
    const lines = read().trim().split('\n');
    expect([lines.length, new Set(lines).size, names()]).toEqual([90, 90, ['file']]);
  });

  it.each(['writeFileSync', 'fsyncSync', 'readdirSync', 'renameSync'])(
    'are not blocked by one that was killed at %s, which leaves the old file',
    (call) => {
      const { words, read, names } = fileWith('old\n');
      expect(node(words('a', '1', call, 'SIGKILL')).exitCode).toBe('SIGKILL');
      expect([read(), names().length]).toEqual(['old\n', 2]);
      node(words('b', '1'));
      expect([read(), names()]).toEqual(['old\nb0\n', ['file']]);
    },
  );

  it.each(['openSync', 'readdirSync', 'renameSync'])('may overtake one that is paused at %s', async (call) => {
    const { words, read } = fileWith('');
    const paused = spawn(process.execPath, words('a', '1', call, 'SIGSTOP'));
    await eventually(
      () => bash(`ps -o stat= -p ${paused.pid}`).stdout.trim().startsWith('T'),
      () => 'The writer has not stopped',
    );
    node(words('b', '1'));
    paused.kill('SIGCONT');
    await once(paused, 'exit');
    expect(read()).toBe('b0\na0\n');
  });
});

describe('a file', () => {
  it('stays whole if there is no room for the new one', () => {
    const { words, read, names } = fileWith('x'.repeat(2000));
    expect(bash(`ulimit -f 1; node ${words('a', '1').join(' ')}`).stderr).toContain('EFBIG');
    expect([read().length, names()]).toEqual([2000, ['file']]);
  });

  it('keeps its mode, and its owner', async () => {
    const { path, mode } = fileWith('old');
    const owner = process.getuid() ? [process.getuid(), process.getgid()] : [1234, 5678];
    fs.chownSync(path, ...owner);
    fs.chmodSync(path, 0o664);
    await changeFile(path, toNew);
    expect([mode(), fs.statSync(path).uid, fs.statSync(path).gid]).toEqual([0o664, ...owner]);
  });

  it.each([undefined, 'old', 'new'])('that has %j can be made private', async (text) => {
    const { path, mode, read } = fileWith(text);
    await changeFile(path, toNew, { isPrivate: true });
    expect([read(), mode()]).toEqual(['new', 0o600]);
  });

  it.each(['symlinkSync', 'linkSync'])('is changed through a link from %s, which stays', async (link) => {
    const { path, folder, read, names } = fileWith('the old text');
    fs[link](path, join(folder, 'link'));
    await changeFile(join(folder, 'link'), toNew);
    expect([read(), names()]).toEqual(['new', ['file', 'link']]);
  });

  it('is refused behind links that go in a circle', async () => {
    const { path } = fileWith();
    fs.symlinkSync('file', path);
    await expect(changeFile(path, toNew)).rejects.toMatchObject({ code: 'ELOOP' });
  });
});
