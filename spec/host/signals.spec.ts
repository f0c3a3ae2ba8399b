import { describe, expect, it } from '@jest/globals';
import { interrupt } from './running.js';

describe.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
  ['SIGHUP', 129],
])('%s', (signal, exitCode) => {
  it.concurrent.each([
    ['aborts the signal', 'listens', {}],
    ['counts once when it is repeated at once', 'listens', { REPEAT: signal }],
    ['is not lost during spawnSync', 'spawns', {}],
    ['prints no stack for the child that it ends in execSync', 'execs', {}],
  ])(`%s, lets around clean up, and ends the process`, async (_, word, env) => {
    const result = await interrupt(word, signal, { LISTEN: '1', CLEAN_UP: 'log', TIMER: '1', AFTER: '1', ...env });
    expect(result).toEqual({ exitCode: signal, stdout: `ready\ncleaned up\nresolved to ${exitCode}\n`, stderr: '' });
  });

  it.concurrent('waits for all that listens to the exit, signal-exit too', async () => {
    const stdout = 'ready\nlistener\nsignal-exit\n';
    expect(await interrupt('leaves-notes', signal)).toEqual({ exitCode: signal, stdout, stderr: '' });
  });

  it.concurrent('ends a command that has not read the signal', async () => {
    expect(await interrupt('deaf', signal)).toEqual({ exitCode: signal, stdout: 'ready\n', stderr: '' });
  });

  it.concurrent.each([
    ['ends a command that has not read the signal', 'deaf', exitCode, 'ready\n'],
    ['lets a command that has read the signal clean up', 'listens', exitCode, 'ready\ncleaned up\n'],
    ["is left to the program's own listener", 'handles', 7, 'ready\ncleaned up\n'],
    ['ends the process when the only listener raises it again', 'raises-again', exitCode, 'ready\n'],
  ])('as process 1 %s', async (_, word, exitCode, stdout) => {
    const result = await interrupt(word, signal, { IMMUNE: 'pid', CLEAN_UP: 'log', SIGNAL: signal });
    expect(result).toEqual({ exitCode, stdout, stderr: '' });
  });
});

describe('Ctrl-C', () => {
  it.concurrent.each([
    ['during synchronous work that nothing follows', 'spawns'],
    ['during synchronous work that the command left for later', 'spawns-later'],
    ['for a command that stops its work and never settles', 'lets-go'],
  ])('ends the process quietly %s', async (_, word) => {
    expect(await interrupt(word, 'SIGINT', { LISTEN: '1' })).toEqual({
      exitCode: 'SIGINT',
      stdout: 'ready\n',
      stderr: '',
    });
  });

  it.concurrent('leaves a code that the clean-up gives to process.exit()', async () => {
    expect((await interrupt('exits-on-abort', 'SIGINT')).exitCode).toBe(7);
  });

  it.concurrent.each(['pid', 'platform'])('gives 130 where the %s rules out a death', async (key) => {
    expect((await interrupt('listens', 'SIGINT', { IMMUNE: key })).exitCode).toBe(130);
  });

  it.concurrent('does not hide an error in the clean-up', async () => {
    const { exitCode, stderr } = await interrupt('listens', 'SIGINT', { CLEAN_UP_FAILS: '1' });
    expect([exitCode, stderr]).toEqual(['SIGINT', expect.stringMatching(/^SyntaxError/)]);
  });
});
