// Times whole processes. It must itself run on a terminal, which the programs inherit.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { openSync, readSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import {
  bareNode,
  builtAsStarter,
  bundled,
  lazyProgram,
  onRelease,
  sizedProgram,
  smallProgram,
  withCompileCache,
  withConfigFile,
  withLayers,
  withWideText,
} from './generate.js';
import { LINE, VALUES } from './line.js';
import { interleave, summarize } from './statistics.js';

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

/** As the bash script asks: the reply goes to a pipe. Node's own 'pipe' is a socket, which no shell gives. */
function tab(program) {
  const { stdout: script } = spawnSync(process.execPath, [program], { env: { ARGCLASS_COMPLETION: 'bash' } });
  const [, exchange] = /ARGCLASS_COMPLETION=(\S+)/.exec(script);
  const env = { ARGCLASS_COMPLETION: exchange, ARGCLASS_LINE: 'ship deploy web --env p', ARGCLASS_WORD: 'p' };
  const path = `${program}.reply`;
  rmSync(path, { force: true });
  execFileSync('mkfifo', [path]);
  const pipe = openSync(path, 'r+');
  const time = printing(program, ['--help'], /prod/, { env, stdio: ['ignore', pipe, 'ignore'] });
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
  const makers = {
    argclass: (count) => sizedProgram('argclass', count),
    released: (count) => onRelease(sizedProgram('argclass', count)),
    cac: (count) => sizedProgram('cac', count),
    commander: (count) => sizedProgram('commander', count),
  };
  for (const [name, make] of Object.entries(makers)) {
    for (const count of [2, 60]) cases[`${name}, ${count} commands`] = () => run(make(count));
    if (name === 'cac') continue;
    cases[`${name}, help`] = () => printing(make(2), HELP, /Usage:.*--replicas/s);
    cases[`${name}, error`] = () => printing(make(2), WRONG, /prd.*staging/);
    cases[`${name}, one file`] = () => run(bundled(make(2)));
    if (name === 'commander') continue;
    cases[`${name}, TAB`] = () => tab(make(2));
    cases[`${name}, wide help`] = () => printing(withWideText(make(2)), HELP, /标签/);
    cases[`${name}, config file`] = () => run(withConfigFile(make(2)));
  }
  for (const name of ['argclass', 'cac'])
    cases[`${name}, built as the starter`] = () => run(builtAsStarter(sizedProgram(name, 2)));
  cases['argclass, layers'] = () => run(...withLayers(sizedProgram('argclass', 2)));
  cases['argclass, compile cache'] = () => run(withCompileCache(sizedProgram('argclass', 2), 'cached-2.js'));
  cases['argclass, 60 commands, compile cache'] = () =>
    run(withCompileCache(sizedProgram('argclass', 60), 'cached-60.js'));
  cases['argclass, 500 lazy'] = () => run(lazyProgram(500));
  cases['argclass, 500 lazy, 2 mounted'] = () => run(lazyProgram(500, 2));
  for (const framework of ['argclass', ...PEERS]) cases[`${framework}, small`] = () => run(smallProgram(framework));

  const chosen = Object.entries(cases).filter(([name]) => name === 'bare' || isWanted(name));
  const { bare, ...others } = await interleave(
    Object.fromEntries(chosen.map(([name, prepare]) => [name, prepare()])),
    rounds,
  );
  const above = ({ samples }) => summarize(samples.map((time, round) => time - bare.samples[round]));
  return { bare, ...Object.fromEntries(Object.entries(others).map(([name, times]) => [name, above(times)])) };
}
