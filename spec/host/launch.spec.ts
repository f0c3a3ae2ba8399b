import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from '@jest/globals';
import { fixture, folderWith } from '../support/processes.js';
import { runNode } from './running.js';

const script = fixture('echo.js');
const code = `void import(${JSON.stringify(pathToFileURL(script))})`;
const inWorker = `void new (require('worker_threads').Worker)(${JSON.stringify(script)}, { argv: ['one', 'two'] })`;

/** Electron is imitated: these are the members of `process` that it documents, and its argv. */
function electron(members, argv) {
  const setUp = `process.versions.electron = '38.0.0'; Object.assign(process, ${JSON.stringify(members)});`;
  return `${setUp} process.argv = ${JSON.stringify(argv)}; ${code}`;
}

describe('the words', () => {
  it.concurrent.each(
    [
      ['-e', ['-e', code, 'one', 'two']],
      ['-e and --', ['-e', code, '--', 'one', 'two']],
      ['--eval', ['--no-warnings', '--eval', code, 'one', 'two']],
      ['--eval=', [`--eval=${code}`, 'one', 'two']],
      ['-p', ['-p', code, 'one', 'two']],
      ['--print', ['--print', code, 'one', 'two']],
      ['-pe', ['-pe', code, 'one', 'two']],
      ['-p with no code', ['-p', '--', script, 'one', 'two']],
      ['an option that only starts like -e', ['--enable-source-maps', script, 'one', 'two']],
      ['-e with an argv of its own', ['-e', `process.argv = ['node', 'app', 'one', 'two']; ${code}`]],
      ['a worker that inherits -e', ['-e', inWorker, 'other']],
      ['a script on stdin', ['-', 'one', 'two'], code],
      ['packaged Electron', [], electron({ type: 'browser' }, ['/opt/app', 'one', 'two'])],
      ['unpackaged Electron', [], electron({ type: 'browser', defaultApp: true }, ['electron', '.', 'one', 'two'])],
      [
        'Electron with options of its own',
        [],
        electron({ type: 'browser', defaultApp: true }, ['electron', '--inspect', '-r', 'a.js', '.', 'one', 'two']),
      ],
      ["Electron's utility process", [], electron({ type: 'utility' }, ['/opt/app', 'a.js', 'one', 'two'])],
      ['Electron as Node', [], electron({ env: { ELECTRON_RUN_AS_NODE: '1' } }, ['/opt/app', 'a.js', 'one', 'two'])],
    ].map(([title, words, input = '']) => [title, words, input]),
  )('all arrive with %s', async (_, words, input) => {
    const { stdout, ...rest } = await runNode(words, { input });
    expect({ ...rest, stdout: stdout.replace(/^undefined\n/, '') }).toEqual({
      exitCode: 0,
      stdout: 'one two\n',
      stderr: '',
    });
  });
});

describe('the name of a program without meta.name', () => {
  const nameAfter = async (words, input) =>
    /^Usage: (\S+)/.exec((await runNode([...words, '--help'], { input })).stdout)?.[1];
  const packageWith = (manifest) =>
    folderWith({
      'package.json': typeof manifest === 'string' ? manifest : JSON.stringify(manifest),
      'dist/package.json': '{ "type": "commonjs" }',
      'dist/index.js': code,
    });

  // A shim runs `node <package>/dist/index.js`.
  it.concurrent.each([
    [{ name: 'ship', bin: 'dist/index.js' }, 'ship'],
    [{ name: '@fleet/ship', bin: './dist/index.js' }, 'ship'],
    [{ name: 'fleet', bin: { dock: 'dist/dock.js', ship: './dist/../dist/index.js' } }, 'ship'],
    [{ name: '@fleet/ship', bin: { s: 'dist/index.js', ship: 'dist/index.js' } }, 'ship'],
    [{ name: 'fleet', bin: { ship: 'dist/index.js', s: 'dist/index.js' } }, 'ship'],
    [{ name: 'ship', bin: 'dist/other.js' }, 'index.js'],
    [{ name: 'ship' }, 'index.js'],
    [{ name: 5, bin: { ship: null } }, 'index.js'],
    ['{ broken', 'index.js'],
  ])('with the manifest %j is %s', async (manifest, name) => {
    expect(await nameAfter([join(packageWith(manifest), 'dist/index.js')])).toBe(name);
  });

  it.concurrent('is that of a symlink', async () => {
    const folder = packageWith({ name: 'ship', bin: 'dist/index.js' });
    symlinkSync('index.js', join(folder, 'dist/sail'));
    expect(await nameAfter([join(folder, 'dist/sail')])).toBe('sail');
  });

  it.concurrent.each([
    ['program', ['-e', code, '--'], ''],
    ['program', ['-'], code],
    ['ship', ['-'], electron({ type: 'browser' }, ['/opt/ship', '--help'])],
  ])('is %s where there is no script (%#)', async (name, words, input) => {
    expect(await nameAfter(words, input)).toBe(name);
  });
});
