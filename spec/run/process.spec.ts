import { describe, expect, it } from '@jest/globals';
import { program, runNode, shell } from '../host/running.js';

describe('the process', () => {
  it.concurrent.each([
    ['--help', 0],
    ['--bad', 1],
    ['throws', 1],
  ])('ends after %s although a timer is open', async (word, exitCode) => {
    const result = await shell(`TIMER=1 AFTER=1 app ${word}`);
    expect([result.exitCode, result.stdout.split('\n').at(-2)]).toEqual([exitCode, `resolved to ${exitCode}`]);
  });

  it.concurrent.each([
    ['0', 0],
    ['255', 255],
    ['256', 1],
    ['-256', 1],
  ])('turns the code %s into %i', async (code, exitCode) => {
    expect((await shell(`CODE=${code} app code`)).exitCode).toBe(exitCode);
  });

  it.concurrent('keeps an exit code that the command has set itself', async () => {
    expect((await shell('app own-code')).exitCode).toBe(5);
  });

  it.concurrent.each([
    ['throws', /^SyntaxError: .*\n +at /],
    ['rejects', /^SyntaxError: .*\n +at /],
    ['missing', /^Error \[ERR_MODULE_NOT_FOUND\].*no-such-file/],
    ['circular', /^Error: The lazy command "circular" never finished loading\n.*file of its own/],
  ])('reports that %s, and fails', async (word, pattern) => {
    expect(await shell(`app ${word}`)).toEqual({ exitCode: 1, stdout: '', stderr: expect.stringMatching(pattern) });
  });

  it.concurrent('is named after its script', async () => {
    expect((await shell('app --bad')).stderr).toContain('Run "process.js --help"');
  });

  it.concurrent("reports an error under Node's permission model", async () => {
    const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';
    const { exitCode, stderr } = await runNode([flag, '--allow-fs-read=*', '--no-warnings', program, '--bad']);
    expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/^Error: [^]*--help"[^\n]*\n$/)]);
  });
});

describe('a promise that never settles', () => {
  it.concurrent.each([
    'app stalls',
    'app stalls-in-callback --wait',
    'app stalls-in-converter --wait x',
    'app asks </dev/null >/dev/null',
    'LISTEN=1 app stalls',
    'STALL=around app code',
    'STALL=onHelp app --help',
    'STALL=onError app throws',
    'MESSAGES=never app stalls',
  ])('is reported, and fails: %s', async (line) => {
    const stderr = expect.stringMatching(/^Error: The command never finished\n[^\n]+\n$/);
    expect(await shell(line)).toEqual({ exitCode: 1, stdout: '', stderr });
  });

  it.concurrent("is reported in the program's language", async () => {
    expect((await shell('MESSAGES=german app stalls')).stderr).toContain('Der Befehl wurde nie fertig');
  });

  it.concurrent("is not one that the program's own beforeExit listener settles", async () => {
    expect(await shell('app settles-late')).toEqual({ exitCode: 0, stdout: '', stderr: '' });
  });
});
