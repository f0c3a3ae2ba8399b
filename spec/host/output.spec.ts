import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { describeWith, folderWith } from '../support/processes.js';
import { shell } from './running.js';

const cannotWrite = (code) => expect.stringMatching(`^Error: Cannot write to standard output: ${code}[^\\n]*\\n$`);

describe('a closed pipe', () => {
  it.concurrent.each([
    'app --help',
    'EARLY=1 app --help',
    'app loops',
    'EARLY=1 app loops',
    'app logs',
    'BANNER=log app logs',
    'app pipes',
    'STREAM=stderr app loops 2>&1',
    'METHOD=error app logs 2>&1',
  ])('ends the program quietly: %s', async (line) => {
    expect(await shell(`${line} | head -1 >/dev/null`)).toEqual({ exitCode: 0, stdout: '', stderr: '' });
  });

  it.concurrent.each(['loops-until-aborted', 'logs-until-aborted', 'pipes'])(
    'lets around clean up after %s, if the signal was read',
    async (word) => {
      const result = await shell(`TIMER=1 LISTEN=1 CLEAN_UP=error app ${word} | head -1`);
      expect(result).toEqual({ exitCode: 0, stdout: 'y\n', stderr: 'cleaned up\n' });
    },
  );

  it.concurrent('does the same on stderr', async () => {
    const result = await shell('{ STREAM=stderr CLEAN_UP=log app loops-until-aborted 2>&1 >&3 | head -1 >&2; } 3>&1');
    expect(result).toEqual({ exitCode: 0, stdout: 'cleaned up\n', stderr: 'y\n' });
  });

  it.concurrent.each(['app --bad', 'app', 'app throws', 'SLOW_REPORT=1 app throws', 'app stalls'])(
    'leaves a failure a failure: %s',
    async (line) => {
      expect((await shell(`${line} 2>&1 | true`)).exitCode).toBe(1);
    },
  );
});

describeWith(['/dev/full'], 'a full disk', () => {
  it.concurrent.each(['app --help', 'app logs-once', 'app loops', 'app exits', 'BANNER=log app logs-once'])(
    'is reported, and fails: %s',
    async (line) => {
      expect(await shell(`${line} >/dev/full`)).toEqual({ exitCode: 1, stdout: '', stderr: cannotWrite('ENOSPC') });
    },
  );

  it.concurrent('lets around clean up, if the signal was read', async () => {
    const { exitCode, stderr } = await shell('CLEAN_UP=error app logs-until-aborted >/dev/full');
    expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/^cleaned up\nError: Cannot write[^\n]*\n$/)]);
  });

  it.concurrent('fails on stderr too', async () => {
    expect((await shell('BANNER=error METHOD=error app logs-once 2>/dev/full')).exitCode).toBe(1);
  });

  it.concurrent("is reported in the program's language", async () => {
    const { exitCode, stderr } = await shell('MESSAGES=german app logs >/dev/full');
    expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/^Fehler beim Schreiben: ENOSPC[^\n]*\n$/)]);
  });
});

describe('a file', () => {
  const withFile = (line) => shell(line, { FILE: join(folderWith(), 'out') });

  it.concurrent.each(['app --help', 'app logs-once', 'app exits', 'BANNER=log app logs-once'])(
    'that takes only part of a write is reported, and fails: %s',
    async (line) => {
      const result = await withFile(`ulimit -f 1; ${line} >"$FILE"`);
      expect(result).toEqual({ exitCode: 1, stdout: '', stderr: cannotWrite('EFBIG') });
    },
  );

  it.concurrent('gets all that it has room for', async () => {
    const result = await withFile('BANNER=log app logs-once >"$FILE" && cat "$FILE"');
    expect(result).toEqual({ exitCode: 0, stdout: `banner\n${'y'.repeat(5000)}\n`, stderr: '' });
  });
});

it.concurrent('opens no stream for a run that prints nothing', async () => {
  const spy = `process.on('exit', () => process.exitCode = 10 + process.getActiveResourcesInfo().length)`;
  const run = (word) => shell(`node --import "data:text/javascript,${spy}" "$PROGRAM" ${word}`, { CODE: '0' });
  const [silent, printing] = await Promise.all([run('code'), run('logs-once')]);
  expect([silent.exitCode, printing.exitCode > 10]).toEqual([10, true]);
});
