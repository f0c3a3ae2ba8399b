// npm run bench [-- ROUNDS [ROWS]]. docs/performance.md describes the method.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { cpus, homedir, type } from 'node:os';
import { join } from 'node:path';
import { CliError, Command, meta, positional, runCli } from '../../dist/index.js';
import { integerIn } from '../../dist/kinds.js';
import { bundled, sizedProgram } from './generate.js';
import { here, install, modules } from './install.js';
import { countInstantiations } from './scaling.js';
import { bundledSizes, installedSize, manifestOf, PACKAGES } from './sizes.js';
import { printTable, shown } from './statistics.js';
import { PEERS } from './whole-process.js';

/** The ratios that docs/performance.md shows. Each has its title, the two cases that it compares, and perhaps a target. */
const MAIN_RATIOS = [
  ['Built: a run / cac from `node_modules`', 'argclass, built, 2 commands', 'cac, 2 commands', 0.7],
  ['Built: a run / cac built the same way', 'argclass, built, 2 commands', 'cac, built, 2 commands'],
  ['Built: the first run / cac from `node_modules`', 'argclass, built, first run', 'cac, 2 commands'],
  ['Built: coloured `--help` / commander', 'argclass, built, help', 'commander, help', 0.85],
  ['Built: a usage error / commander', 'argclass, built, error', 'commander, error'],
  ['Built: TAB / not built', 'argclass, built, TAB', 'argclass, TAB'],
  ['Built: a run with a config file / not built', 'argclass, built, config file', 'argclass, config file'],
  ['A run, 2 commands / cac', 'argclass, 2 commands', 'cac, 2 commands', 1.3],
  ['A run, 2 commands / commander', 'argclass, 2 commands', 'commander, 2 commands', 0.6],
  ['Coloured `--help` / commander', 'argclass, help', 'commander, help', 1],
  ['A usage error / commander', 'argclass, error', 'commander, error', 1],
  ['Emitting 100,000 items / a hand-written loop', 'argclass, emit', 'by hand, emit', 2],
];

const RATIOS = [
  ...MAIN_RATIOS,
  ['Built: a run, 60 commands / cac from `node_modules`', 'argclass, built, 60 commands', 'cac, 60 commands'],
  ['Built: coloured `--help` / commander built the same way', 'argclass, built, help', 'commander, built, help'],
  ['A run, 60 commands / cac', 'argclass, 60 commands', 'cac, 60 commands', 1],
  ['A run, 60 commands / commander', 'argclass, 60 commands', 'commander, 60 commands'],
  ['TAB / a run', 'argclass, TAB', 'argclass, 2 commands', 1.5],
  ['Warm parse / `util.parseArgs`', 'argclass, warm parse, µs', 'util, warm parse, µs', 0.7],
  ['A run with a config file / without', 'argclass, config file', 'argclass, 2 commands', 1.7],
  ['A run with three config layers / without', 'argclass, layers', 'argclass, 2 commands', 2],
  ['Bundled into one file / commander', 'argclass, one file', 'commander, one file'],
  ['Help with wide characters / without', 'argclass, wide help', 'argclass, help'],
  ...PEERS.map((peer) => [`The small program / ${peer}`, 'argclass, small', `${peer}, small`]),
  ['Ten times the words: time', '1,000,000 words, ms', '100,000 words, ms', 15],
  ['Ten times the words: memory', '1,000,000 words, MiB', '100,000 words, MiB', 15],
];
const judged = (value, limit) => value.toFixed(2) + (value > limit ? ' (missed)' : '');

/** Runs measure.js on a terminal of its own, which util-linux's `script` provides. */
function measure(node, rounds, cases) {
  const file = join(here, 'build/figures.json');
  mkdirSync(join(here, 'build'), { recursive: true });
  const command = 'stty cols 100 rows 40; "$NODE" "$SCRIPT" "$ROUNDS" "$FILE" "$CASES"';
  const env = {
    ...process.env,
    SHELL: '/bin/sh',
    NODE: node,
    SCRIPT: join(here, 'measure.js'),
    ROUNDS: String(rounds),
    FILE: file,
    CASES: JSON.stringify(cases),
  };
  const { status, stdout, error } = spawnSync('script', ['-qec', command, '/dev/null'], { env, maxBuffer: 2 ** 28 });
  if (error) throw new CliError(`Cannot run util-linux's script: ${error.message}`);
  if (status !== 0) throw new CliError(`The measuring failed:\n${String(stdout).slice(-2000)}`);
  return JSON.parse(readFileSync(file, 'utf8'));
}

function printTimes(rounds, ratios, cases) {
  const node24 = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'argclass/nodes/24/bin/node');
  if (!existsSync(node24)) console.log('Node 24 is left out. Install it with .ci/install-nodes.');
  const runs = [process.execPath, ...(existsSync(node24) ? [node24] : [])].map((node) => measure(node, rounds, cases));
  const versions = runs.map(({ version }) => `Node ${version}`);
  console.log(`${type()}, ${cpus().length} cores of ${cpus()[0].model}, ${rounds} rounds`);
  printTable(
    ['Median (quartiles); a process in ms above bare', ...versions],
    Object.keys(runs[0].figures).map((name) => [name, ...runs.map(({ figures }) => shown(figures[name]))]),
  );
  printTable(
    ['Ratio', ...versions, 'Target'],
    ratios.map(([title, one, other, limit]) => [
      title,
      ...runs.map(({ figures }) => {
        const base = figures[other].median;
        // A built cac is as fast as an empty script, and noise would decide the ratio.
        if (base < 1) return `${figures[one].median.toFixed(1)} ms beside under 1`;
        return judged(figures[one].median / base, limit);
      }),
      limit ?? '',
    ]),
  );
}

async function printSizes() {
  const [ten, hundred] = [10, 100].map(countInstantiations);
  console.log(`\nType instantiations, 100 commands / 10: ${hundred} / ${ten} = ${judged(hundred / ten, 12)}`);
  const sizes = [];
  for (const name of ['argclass', 'cac', 'commander', ...PEERS]) {
    const { bytes, packages } = installedSize(name);
    const { loaded, whole } = await bundledSizes(name);
    const { version } = manifestOf(join(modules, PACKAGES[name] ?? name));
    sizes.push([`${name} ${version}`, packages, ...[bytes, loaded, whole].map((size) => (size / 1024).toFixed(1))]);
  }
  printTable(['Framework', 'Packages', 'Installed, KiB', 'Bundled, KiB loaded by a run', 'Bundled, KiB in all'], sizes);
  const oneFile = (name) => (statSync(bundled(sizedProgram(name, 2))).size / 1024).toFixed(1);
  console.log(`\nBundled into one file, KiB: argclass ${oneFile('argclass')}, commander ${oneFile('commander')}`);
}

class Bench extends Command {
  static meta = meta({ name: 'npm run bench --', description: 'Measure argclass beside other libraries' });
  static rounds = positional.custom(integerIn(1, 10_000)).default(101).describe('How often each case is timed');
  static rows = positional
    .string()
    .optional()
    .describe('"all", or a text in the titles of the ratios to measure. Without it, the main ratios are measured');

  async run({ rounds, rows }) {
    const isAll = rows === 'all';
    const ratios = rows
      ? RATIOS.filter(([title]) => isAll || title.toLowerCase().includes(rows.toLowerCase()))
      : MAIN_RATIOS;
    if (!ratios.length) {
      const hint = `The titles are:\n${RATIOS.map(([title]) => `  ${title}`).join('\n')}`;
      throw new CliError(`No ratio has "${rows}" in its title`, { hint });
    }
    install();
    printTimes(rounds, ratios, isAll ? [] : ratios.flatMap(([, one, other]) => [one, other]));
    if (isAll) await printSizes();
  }
}

runCli(Bench);
