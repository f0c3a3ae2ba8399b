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
  ])(`%s, lets around clean up, and gives ${exitCode}`, async (_, word, env) => {
    const result = await interrupt(word, signal, { LISTEN: '1', CLEAN_UP: 'log', TIMER: '1', AFTER: '1', ...env });
    expect(result).toEqual({ exitCode, stdout: `ready\ncleaned up\nresolved to ${exitCode}\n`, stderr: '' });
  });

  it.concurrent('ends a command that has not read the signal', async () => {
    expect(await interrupt('deaf', signal)).toEqual({ exitCode: signal, stdout: 'ready\n', stderr: '' });
  });
});

describe('Ctrl-C', () => {
  it.concurrent.each([
    ['during synchronous work that nothing follows', 'spawns'],
    ['during synchronous work that the command left for later', 'spawns-later'],
    ['for a command that stops its work and never settles', 'lets-go'],
  ])('gives 130 quietly %s', async (_, word) => {
    expect(await interrupt(word, 'SIGINT', { LISTEN: '1' })).toEqual({ exitCode: 130, stdout: 'ready\n', stderr: '' });
  });

  it.concurrent('does not hide an error in the clean-up', async () => {
    const { exitCode, stderr } = await interrupt('listens', 'SIGINT', { CLEAN_UP_FAILS: '1' });
    expect([exitCode, stderr]).toEqual([130, expect.stringMatching(/^SyntaxError/)]);
  });
});
