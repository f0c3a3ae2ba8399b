import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from '@jest/globals';
import { interrupt, program, shell, start } from '../host/running.js';

describe('a slow reader', () => {
  it.concurrent.each(['app --help', 'EARLY=1 app --help', 'app exits'])('gets all of %s', async (line) => {
    const { stdout, exitCode } = await shell(`TIMER=1 ${line} | (sleep 2; cat)`);
    expect([exitCode, stdout.match(/word/g).length, stdout.slice(-4)]).toEqual([0, 200_000, 'END\n']);
  });

  it.concurrent('gets all through a pipe that another process has made non-blocking', async () => {
    const line = `(node -e 'process.stdout; setTimeout(() => {}, 3000)' & sleep 1; app --help) | (sleep 3; cat)`;
    const { stdout } = await shell(line);
    expect([stdout.match(/word/g).length, stdout.slice(-4)]).toEqual([200_000, 'END\n']);
  });
});

describe('a command that ignores the abort', () => {
  it.concurrent.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('still dies of %s', async (signal) => {
    expect(await interrupt('lingers', signal)).toEqual({ exitCode: signal, stdout: 'ready\naborted\n', stderr: '' });
  });

  it.concurrent.each(['logs', 'loops'])('still ends quietly after the pipe closes on %s', async (word) => {
    expect(await shell(`LISTEN=1 app ${word} | head -1`)).toEqual({ exitCode: 0, stdout: 'y\n', stderr: '' });
  });

  it.concurrent('is ended by a second Ctrl-C', async () => {
    const { printed, signal, ended } = start(process.execPath, [program, 'lingers']);
    await printed('ready');
    signal('SIGINT');
    await printed('aborted');
    await sleep(1500);
    signal('SIGINT');
    expect((await ended).exitCode).toBe('SIGINT');
  });
});
