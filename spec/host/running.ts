import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cleanEnv, eventually, fixture } from '../support/processes.js';

export const program = fixture('process.js');

/** Starts a command in a process group of its own, without blocking, so that tests can run side by side. */
export function start(command, words, { env = {}, input = '', cwd } = {}) {
  const child = spawn(command, words, { env: { ...cleanEnv, ...env }, cwd, detached: true });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  child.stdin.on('error', () => {}).end(input);
  /** Signals the whole group, as a terminal does. */
  const signal = (name) => process.kill(-child.pid, name);
  const limit = setTimeout(signal, 60_000, 'SIGKILL');
  const ended = once(child, 'close').then(([code, killer]) => ({ exitCode: code ?? killer, ...output }));
  const printed = (text) =>
    eventually(
      () => output.stdout.includes(text),
      () => JSON.stringify(output),
    );
  return { signal, printed, ended: ended.finally(() => clearTimeout(limit)) };
}

export const runNode = (words, options) => start(process.execPath, words, options).ended;

/** Runs a line of bash in which `app` is the fixture. */
export function shell(line, env) {
  const script = `set -o pipefail; app() { node "$PROGRAM" "$@"; }; ${line}`;
  return start('bash', ['--norc', '-c', script], { env: { PROGRAM: program, ...env } }).ended;
}

/** Sends a signal to a command of the fixture once it is ready. */
export async function interrupt(word, name, env) {
  const { printed, signal, ended } = start(process.execPath, [program, word], { env });
  await printed('ready');
  signal(name);
  return ended;
}
