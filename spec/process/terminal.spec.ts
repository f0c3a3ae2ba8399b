import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Interface } from 'node:readline/promises';
import { PassThrough } from 'node:stream';
import { afterEach, expect, it } from '@jest/globals';
import { program } from '../host/running.js';
import { describeWith, eventually, fixture, folderWith } from '../support/processes.js';
import { Terminal } from '../support/terminal.js';

/** Older releases of Node leave a question pending at Ctrl-C and Ctrl-D. */
async function rejectsQuestions() {
  const input = new PassThrough();
  const question = new Interface({ input, output: new PassThrough(), terminal: true }).question('');
  input.write('\x03');
  return Promise.race([question.catch(() => true), new Promise((resolve) => setTimeout(resolve, 100, false))]);
}

describeWith(['tmux'], 'in a terminal', () => {
  let terminal;
  const open = (line, options) => (terminal = new Terminal(`trap : INT; ${line}; echo "[exit $?]"; exec cat`, options));
  afterEach(() => {
    terminal?.close();
    terminal = undefined;
  });

  it('one Ctrl-C under npm run lets the clean-up finish, in each of 20 runs', async () => {
    // With `exec`, no shell stands between npm and the program, as is so anyway where sh is bash.
    const cwd = folderWith({ 'package.json': JSON.stringify({ scripts: { app: `exec node "${program}" listens` } }) });
    const env = { CLEAN_UP: 'log', HOME: cwd, npm_config_update_notifier: 'false' };
    const screens = [];
    while (screens.length < 20) {
      await open('npm run --silent app', { cwd, env }).waitFor(/ready/);
      terminal.type('\x03');
      screens.push(await terminal.waitFor(/\[exit/));
      terminal.close();
    }
    expect(screens).toEqual(Array(20).fill('ready\n^Ccleaned up\n[exit 130]'));
  });

  it.each([
    ['Ctrl-C', '\x03', /^Name\?\n\[exit 130\]$/],
    ['Ctrl-D', '\x04', /^Name\?\nError: The input ended before the question was answered\n\[exit 1\]$/],
  ])('%s at a question prints no stack', async (_, key, screen) => {
    await open(`node "${program}" asks`).waitFor(/Name\?/);
    terminal.type(key);
    const pending = /^Name\? Error: The command never finished\n.*\n\[exit 1\]$/;
    expect(await terminal.waitFor(/\[exit/)).toMatch((await rejectsQuestions()) ? screen : pending);
  });

  it("Ctrl-C stops a script's loop, after the clean-up", async () => {
    const loop = `bash -c 'for h in a b; do node "${program}" listens; echo next; done'`;
    await open(loop, { env: { CLEAN_UP: 'log' } }).waitFor(/ready/);
    terminal.type('\x03');
    expect(await terminal.waitFor(/\[exit|next/)).toBe('ready\n^Ccleaned up\n[exit 130]');
  });

  it.each([
    ['during the work', `"${program}" listens`, /ready/],
    ['at a question', `"${fixture('asking.js')}" prune`, /> No/],
  ])('closing it %s gives 129, and no crash of Node', async (_, words, ready) => {
    const log = join(folderWith(), 'log');
    // The shell outlives the terminal, and passes the signal on as an interactive one does.
    const line = `LISTEN=1 node ${words} </dev/tty & trap 'kill -HUP $!' HUP; wait $!; wait $!; echo $? >"${log}"`;
    terminal = new Terminal(line);
    await terminal.waitFor(ready);
    terminal.close();
    const read = () => existsSync(log) && readFileSync(log, 'utf8');
    expect(await eventually(read, () => 'Nothing was logged')).toBe('129\n');
  });

  it('closing it lets the clean-up finish', async () => {
    const log = join(folderWith(), 'log');
    terminal = new Terminal(`exec node "${program}" listens 2>"${log}"`, { env: { CLEAN_UP: 'error', AFTER: '1' } });
    await terminal.waitFor(/ready/);
    terminal.close();
    const read = () => existsSync(log) && readFileSync(log, 'utf8');
    expect(await eventually(read, () => 'Nothing was logged')).toBe('cleaned up\n');
  });
});
