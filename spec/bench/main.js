// npm run bench [-- ROUNDS]. docs/performance.md describes the method.
import { cpus, type } from 'node:os';
import { join } from 'node:path';
import { install, modules } from './install.js';
import { countInstantiations, measureLongLines } from './scaling.js';
import { bundledSize, installedSize, manifestOf, PACKAGES } from './sizes.js';
import { FRAMEWORKS, measureStartUp } from './start-up.js';
import { printTable, shown } from './statistics.js';
import { measureWarmParse } from './warm-parse.js';

const rounds = Number(process.argv[2] ?? 101);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error('The number of rounds must be a positive integer');
install();
console.log(`Node ${process.version}, ${type()}, ${cpus().length} cores of ${cpus()[0].model}, ${rounds} rounds`);

const start = await measureStartUp(rounds);
printTable(
  ['Fresh process', 'ms (quartiles)', 'Times argclass'],
  Object.entries(start).map(([name, time]) => [name, shown(time), (time.median / start.argclass.median).toFixed(2)]),
);

const warm = await measureWarmParse(rounds);
const long = await measureLongLines(Math.min(rounds, 11));
const types = { 10: countInstantiations(10), 100: countInstantiations(100) };
printTable(
  ['Measure', 'Median (quartiles)'],
  [
    ...Object.entries(warm).map(([name, time]) => [`Warm parse, ${name}, µs`, shown(time)]),
    ...Object.entries(long).map(([name, figure]) => [name, shown(figure)]),
    ...Object.entries(types).map(([commands, count]) => [`Type instantiations, ${commands} commands`, count]),
  ],
);

const ratio = (figures, one, other) => figures[one].median / figures[other].median;
const goals = [
  ['Start-up / cac', ratio(start, 'argclass', 'cac'), 1],
  ['Start-up / commander', ratio(start, 'argclass', 'commander'), 0.4],
  ['Start-up above the empty package, ms', start.argclass.median - start.empty.median, undefined, 1],
  ['Warm parse / `util.parseArgs`', ratio(warm, 'argclass', 'util'), 0.8, 0.5],
  ['`--help` / commander', ratio(start, 'argclass --help', 'commander --help'), 1, 0.5],
  ['Usage error / commander', ratio(start, 'argclass error', 'commander error'), 1, 0.5],
  ['Completion / start-up', ratio(start, 'argclass completion', 'argclass'), 1.5, 1.2],
  ['500 lazy subcommands / 2', ratio(start, 'argclass, 500 lazy', 'argclass, 2 lazy'), 1.25, 1.1],
  ['Ten times the words: time', ratio(long, '1,000,000 words, ms', '100,000 words, ms'), 15, 10],
  ['Ten times the words: memory', ratio(long, '1,000,000 words, MiB', '100,000 words, MiB'), 15, 10],
  ['Type-checking 100 commands / 10', types[100] / types[10], 12, 10],
];
const verdict = (value, limit) => (limit === undefined ? '' : `${limit}: ${value <= limit ? 'met' : '**missed**'}`);
printTable(
  ['Ratio', 'Measured', 'Limit', 'Aim'],
  goals.map(([name, value, limit, aim]) => [name, value.toFixed(2), verdict(value, limit), verdict(value, aim)]),
);

const sizes = [];
for (const name of FRAMEWORKS.filter((framework) => framework !== 'util')) {
  const { bytes, packages } = installedSize(name);
  const { version } = manifestOf(join(modules, PACKAGES[name] ?? name));
  sizes.push([`${name} ${version}`, packages, Math.round(bytes / 1024), Math.round((await bundledSize(name)) / 1024)]);
}
printTable(['Framework', 'Packages', 'Installed, KiB', 'Bundled, KiB'], sizes);
