// Times whole processes. It must itself run on a terminal, which the programs inherit.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { openSync, readSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import {
  bareNode,
  built,
  bundled,
  lazyProgram,
  sizedProgram,
  smallProgram,
  withConfigFile,
  withLayers,
  withWideText,
} from './generate.js';
import { LINE, VALUES } from './line.js';
import { aboveBare, interleave } from './statistics.js';

export const PEERS = ['citty', 'stricli', 'clipanion', 'oclif', 'yargs'];

const ENV = { PATH: process.env.PATH, TERM: 'xterm-256color' };
const HELP = ['deploy', '--help'];
const WRONG = ['deploy', 'web', '--env', 'prd'];

/** Checks once what a program prints, and gives the function that times it. */
function timed(program, words, check, { env, stdio = 'inherit' } = {}) {
  const cwd = dirname(program);
  const checked = spawnSync(process.execPath, [program, ...words], {
    cwd,
    env: { ...ENV, ...env, CHECK: '1', FORCE_COLOR: '1' },
  });
  check(`${checked.stdout}${checked.stderr}`);
  return () => {
    const started = performance.now();
    const { status } = spawnSync(process.execPath, [program, ...words], { cwd, env: { ...ENV, ...env }, stdio });
    const milliseconds = performance.now() - started;
    assert.equal(status, checked.status);
    return milliseconds;
  };
}

const run = (program, how) => timed(program, LINE, (text) => assert.deepEqual(JSON.parse(text), VALUES), how);
const printing = (program, words, pattern, how) => timed(program, words, (text) => assert.match(text, pattern), how);

const help = (program, how) => printing(program, HELP, /Usage:.*--replicas/s, how);
const error = (program, how) => printing(program, WRONG, /prd.*staging/, how);

/** A run of a built program that finds no cache, and writes one. */
function firstRun(program, how) {
  const time = run(program, how);
  return () => {
    rmSync(how.env.XDG_CACHE_HOME, { recursive: true });
    return time();
  };
}

/** As the bash script asks: the reply goes to a pipe. Node's own 'pipe' is a socket, which no shell gives. */
function tab(program, how) {
  const { stdout: script } = spawnSync(process.execPath, [program], { env: { ARGCLASS_COMPLETION: 'bash' } });
  const [, exchange] = /ARGCLASS_COMPLETION=(\S+)/.exec(script);
  const env = { ARGCLASS_COMPLETION: exchange, ARGCLASS_LINE: 'ship deploy web --env p', ARGCLASS_WORD: 'p' };
  const path = `${program}.reply`;
  rmSync(path, { force: true });
  execFileSync('mkfifo', [path]);
  const pipe = openSync(path, 'r+');
  const time = printing(program, ['--help'], /prod/, {
    env: { ...how?.env, ...env },
    stdio: ['ignore', pipe, 'ignore'],
  });
  return () => {
    const milliseconds = time();
    assert.ok(readSync(pipe, Buffer.alloc(4096)) > 0);
    return milliseconds;
  };
}

/** For each case, the milliseconds above those of a bare Node in the same round. */
export async function measureProcesses(rounds, isWanted) {
  assert.ok(process.stdout.isTTY && process.stderr.isTTY, 'The benchmark needs a terminal');
  const cases = { bare: () => timed(bareNode(), [], (text) => assert.equal(text, '')) };
  for (const name of ['argclass', 'cac', 'commander']) {
    const make = (count = 2) => sizedProgram(name, count);
    for (const count of [2, 60]) {
      cases[`${name}, ${count} commands`] = () => run(make(count));
      cases[`${name}, built, ${count} commands`] = () => run(...built(make(count)));
    }
    if (name === 'cac') continue;
    cases[`${name}, help`] = () => help(make());
    cases[`${name}, built, help`] = () => help(...built(make()));
    cases[`${name}, error`] = () => error(make());
    cases[`${name}, one file`] = () => run(bundled(make()));
    if (name === 'commander') continue;
    cases[`${name}, TAB`] = () => tab(make());
    cases[`${name}, wide help`] = () => printing(withWideText(make()), HELP, /标签/);
    cases[`${name}, config file`] = () => run(withConfigFile(make()));
    cases[`${name}, built, first run`] = () => firstRun(...built(make()));
    cases[`${name}, built, error`] = () => error(...built(make()));
    cases[`${name}, built, TAB`] = () => tab(...built(make()));
    cases[`${name}, built, config file`] = () => run(...built(withConfigFile(make())));
  }
  cases['argclass, layers'] = () => run(...withLayers(sizedProgram('argclass', 2)));
  cases['argclass, 500 lazy'] = () => run(lazyProgram(500));
  cases['argclass, 500 lazy, 2 mounted'] = () => run(lazyProgram(500, 2));
  for (const framework of ['argclass', ...PEERS]) cases[`${framework}, small`] = () => run(smallProgram(framework));

  const chosen = Object.entries(cases).filter(([name]) => name === 'bare' || isWanted(name));
  const times = await interleave(Object.fromEntries(chosen.map(([name, prepare]) => [name, prepare()])), rounds);
  return { bare: times.bare, ...aboveBare(times) };
}
