import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, it } from '@jest/globals';
import { bash, cleanEnv, describeWith, eventually, fixture, node } from '../support/processes.js';

const program = fixture('process.js');
const piped = (line, env) => bash(`set -o pipefail; node "$PROGRAM" ${line}`, { env: { PROGRAM: program, ...env } });

describe('output', () => {
  it.each([
    ['--help', {}],
    ['--help', { EARLY: '1' }],
    ['exits', {}],
  ])('of %s reaches a slow reader whole, with %j', (line, env) => {
    const { stdout, exitCode } = piped(`${line} | (sleep 1; cat)`, { TIMER: '1', ...env });
    expect([exitCode, stdout.match(/word/g).length, stdout.slice(-4)]).toEqual([0, 200_000, 'END\n']);
  });

  it.each([
    ['--help', {}],
    ['--help', { EARLY: '1' }],
    ['loops', {}],
    ['logs', {}],
    ['loops', { EARLY: '1' }],
  ])('of %s ends quietly when the pipe closes', (line, env) => {
    expect(piped(`${line} | head -1 >/dev/null`, env)).toEqual({ exitCode: 0, stdout: '', stderr: '' });
  });

  it('reaches a slow reader whole through a pipe that another process has made non-blocking', () => {
    const script = `(node -e 'process.stdout; setTimeout(() => {}, 3000)' & sleep 1; node "$PROGRAM" --help) | (sleep 3; cat)`;
    const { stdout } = bash(script, { env: { PROGRAM: program } });
    expect([stdout.match(/word/g).length, stdout.slice(-4)]).toEqual([200_000, 'END\n']);
  });

  it('keeps a usage error a failure when nobody reads stderr', () => {
    expect(piped('--bad 2>&1 | true').exitCode).toBe(1);
  });
});

describeWith(['/dev/full'], 'a full disk', () => {
  it.each(['--help', 'logs-once', 'loops'])('is reported for %s, and fails', (line) => {
    const stderr = expect.stringMatching(/^Error: Cannot write to standard output: ENOSPC[^\n]*\n$/);
    expect(piped(`${line} >/dev/full`)).toEqual({ exitCode: 1, stdout: '', stderr });
  });
});

describe('the process', () => {
  it.each([
    ['--help', 0],
    ['--bad', 1],
    ['throws', 1],
  ])('ends after %s although a timer is open', (word, exitCode) => {
    const result = node([program, word], { env: { TIMER: '1', AFTER: '1' } });
    expect([result.exitCode, result.stdout.split('\n').at(-2)]).toEqual([exitCode, `resolved to ${exitCode}`]);
  });

  it.each([
    ['0', 0],
    ['255', 255],
    ['256', 1],
    ['-256', 1],
  ])('turns the code %s into %i', (CODE, exitCode) => {
    expect(node([program, 'code'], { env: { CODE } }).exitCode).toBe(exitCode);
  });

  it('keeps an exit code that the command has set itself', () => {
    expect(node([program, 'own-code']).exitCode).toBe(5);
  });

  it.each([
    ['throws', /^SyntaxError: .*\n +at /],
    ['rejects', /^SyntaxError: .*\n +at /],
    ['missing', /^Error \[ERR_MODULE_NOT_FOUND\].*no-such-file/],
    ['circular', /^Error: The lazy command "circular" never finished loading\n.*file of its own/],
  ])('reports that %s, and fails', (word, pattern) => {
    expect(node([program, word])).toEqual({ exitCode: 1, stdout: '', stderr: expect.stringMatching(pattern) });
  });

  it('is named after its script', () => {
    expect(node([program, '--bad']).stderr).toContain('Run "process.js --help"');
  });
});

describe('Ctrl-C', () => {
  async function interrupt(word, cues) {
    const child = spawn(process.execPath, [program, word], { env: { ...cleanEnv, CLEAN_UP: '1', TIMER: '1' } });
    const closed = once(child, 'close');
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
    for (const cue of cues) {
      await eventually(
        () => output.includes(cue),
        () => output,
      );
      child.kill('SIGINT');
    }
    const [code, signal] = await closed;
    return [code ?? signal, output];
  }

  it('aborts the signal, lets around clean up, and gives 130', async () => {
    expect(await interrupt('listens', ['ready'])).toEqual([130, 'ready\ncleaned up\n']);
  });

  it('ends the process the second time', async () => {
    expect(await interrupt('lingers', ['ready', 'aborted'])).toEqual(['SIGINT', 'ready\naborted\n']);
  });

  it('ends a command that has not read the signal', async () => {
    expect(await interrupt('deaf', ['ready'])).toEqual(['SIGINT', 'ready\n']);
  });
});
