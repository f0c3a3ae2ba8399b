import { describe, expect, it } from '@jest/globals';
import { shell, start } from '../host/running.js';
import { describeWith, fixture } from '../support/processes.js';

const PROGRAM = fixture('stream.js');

describe.each([[[]], [['--json']]])('a stream with the words %j', (words) => {
  it('gives a million items to a slow reader in a small heap', async () => {
    const line = `node --max-old-space-size=64 "$PROGRAM" count 1000000 ${words} | (sleep 2; wc -l)`;
    expect(await shell(line, { PROGRAM })).toEqual({ exitCode: 0, stdout: '1000000\n', stderr: '' });
  });

  it('ends quietly at head, after its clean-up', async () => {
    expect(await shell(`app count ${words} | head -n 2 | wc -l`, { PROGRAM, CLEAN_UP: '1' })).toEqual({
      exitCode: 0,
      stdout: '2\n',
      stderr: 'cleaned up\n',
    });
  });

  it('has its whole time to clean up at Ctrl-C, though it never reads its signal', async () => {
    const { printed, signal, ended } = start(process.execPath, [PROGRAM, 'count', ...words], {
      env: { CLEAN_UP: '1500' },
    });
    await printed('\n');
    signal('SIGINT');
    const { exitCode, stdout, stderr } = await ended;
    expect([exitCode, stdout.at(-1), stderr.split('\n')[0]]).toEqual(['SIGINT', '\n', 'cleaned up']);
  });
});

describeWith(['/dev/full'], 'a full disk under the JSON flag', () => {
  it.each(['count', 'count 1', 'state'])('is named before the line of errors: %s', async (words) => {
    const { exitCode, stderr } = await shell(`app ${words} --json >/dev/full`, { PROGRAM });
    expect([exitCode, ...stderr.split('\n').filter(Boolean)]).toEqual([
      1,
      expect.stringContaining('Cannot write to standard output: ENOSPC'),
      '{"errors":[{"code":"command-failed","message":"The command ended with exit code 1"}]}',
    ]);
  });
});

it('ends at Ctrl-C a command that has emitted, and waits for something else', async () => {
  const { printed, signal, ended } = start(process.execPath, [PROGRAM, 'idle'], { env: { CLEAN_UP: '1' } });
  await printed('ready');
  signal('SIGINT');
  expect(await ended).toEqual({ exitCode: 'SIGINT', stdout: 'ready\n', stderr: '' });
});
