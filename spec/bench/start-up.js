import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { here } from './install.js';
import { interleave } from './statistics.js';

export const LINE = 'deploy web -v -r 3 --env prod --dry-run --tag a --tag b'.split(' ');
export const VALUES = { service: 'web', env: 'prod', replicas: 3, dryRun: true, tag: ['a', 'b'], verbose: true };
export const FRAMEWORKS = ['argclass', 'util', 'cac', 'citty', 'stricli', 'commander', 'clipanion', 'oclif', 'yargs'];

/** One run in a fresh process. Its output goes to a real pipe, as a shell's would, and `check` must accept it. */
function timed(program, words, check, env = {}) {
  return () => {
    const command = ['-c', '"$@" 2>&1 | cat', 'sh', process.execPath, join(here, 'timed.js'), program, ...words];
    const stdio = ['ignore', 'pipe', 'inherit', 'pipe'];
    const { output } = spawnSync('sh', command, { stdio, encoding: 'utf8', env: { PATH: process.env.PATH, ...env } });
    assert.ok(output[3], `${program} reported nothing: ${output[1]}`);
    const { milliseconds, values } = JSON.parse(output[3]);
    check({ values, text: output[1] });
    return milliseconds;
  };
}

const parsed = ({ values }) => assert.deepEqual(values, VALUES);
const prints =
  (pattern) =>
  ({ text }) =>
    assert.match(text, pattern);

/**
 * The benchmark's program with `count` lazy subcommands, written out as an author would. Those past `mounted` are in
 * an object that argclass never sees, which shows what the program's own file costs.
 */
function writeLazyProgram(count, mounted = count) {
  const folder = join(here, 'build');
  mkdirSync(folder, { recursive: true });
  const [head, tail] = readFileSync(join(here, 'programs/argclass.js'), 'utf8').split('export class App');
  const deploy = head
    .replace('class Deploy', 'export default class Deploy')
    .replace('this.argsOf(App)', 'this.argsOf(this.parent.constructor)');
  writeFileSync(join(folder, 'deploy.js'), deploy);
  const entries = Array.from({ length: count }, (_, at) => (at ? `task${at}` : 'deploy')).map(
    (name) => `${name}: lazy(() => import('./${name}.js'), { summary: 'Run ${name}' })`,
  );
  const imports = `import { Command, lazy, meta, option, runCli, subcommands } from 'argclass';`;
  const app = `export class App${tail.replace('Deploy, Status', entries.slice(0, mounted).join(',\n'))}`;
  const spare =
    mounted < count ? `export class Spare { static table = { ${entries.slice(mounted).join(',\n')} }; }` : '';
  const name = `lazy-${mounted}-of-${count}.js`;
  writeFileSync(join(folder, name), `${imports}\n${app}${spare}`);
  return `build/${name}`;
}

export function measureStartUp(rounds) {
  const program = (name) => `programs/${name}.js`;
  const wrong = ['deploy', 'web', '--env', 'prd'];
  const request = { ARGCLASS_COMPLETION: '1:bash', ARGCLASS_LINE: 'ship deploy web --env p', ARGCLASS_WORD: 'p' };
  return interleave(
    {
      empty: timed(program('empty'), LINE, ({ text }) => assert.equal(text, '')),
      ...Object.fromEntries(FRAMEWORKS.map((name) => [name, timed(program(name), LINE, parsed)])),
      'argclass --help': timed(program('argclass'), ['deploy', '--help'], prints(/Usage:.*--replicas/s)),
      'commander --help': timed(program('commander'), ['deploy', '--help'], prints(/Usage:.*--replicas/s)),
      'argclass error': timed(program('argclass'), wrong, prints(/prd.*staging/)),
      'commander error': timed(program('commander'), wrong, prints(/prd.*staging/)),
      'argclass completion': timed(program('argclass'), ['--help'], prints(/^prod$/m), request),
      'argclass, 2 lazy': timed(writeLazyProgram(2), LINE, parsed),
      'argclass, 500 lazy': timed(writeLazyProgram(500), LINE, parsed),
      'argclass, 500 lazy, 2 of them mounted': timed(writeLazyProgram(500, 2), LINE, parsed),
    },
    rounds,
  );
}
