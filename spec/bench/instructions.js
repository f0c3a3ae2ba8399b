// Counts the instructions of whole processes, beside those of the last release. Unlike times, counts repeat, so CI
// can hold them to limits. docs/performance.md has the method.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildRelease, BUILD_SOURCES, extract, LATEST } from '../released/commits.js';
import { sizedProgram, withConfigFile } from './generate.js';
import { root } from './install.js';
import { LINE } from './line.js';

const VALGRIND = ['--tool=cachegrind', '--cache-sim=no', '--cachegrind-out-file=/dev/null'];
const NODE = [process.execPath, '--single-threaded', '--hash-seed=1', '--random-seed=1'];

const plain = readFileSync(sizedProgram('argclass', 2), 'utf8');
/** Each program prints what shows that it has done its job. */
const PROGRAMS = {
  'bare.mjs': '',
  'plain.mjs': plain.replace(
    /^globalThis\.ran = .*$/m,
    'globalThis.ran = ({ replicas }) => (process.exitCode = replicas);',
  ),
  'json.mjs': plain
    .replace('{ Command,', '{ Command, Result,')
    .replace('static verbose', 'static json = option.jsonOutput();\nstatic verbose')
    .replaceAll('{ ran(', '{ return Result.data('),
  'config.mjs': readFileSync(withConfigFile(sizedProgram('argclass', 2)), 'utf8').replace(
    /^globalThis\.ran = .*$/m,
    'globalThis.ran = ({ verbose }) => (process.exitCode = verbose ? 4 : 5);',
  ),
  '.shiprc.json': '{ "verbose": true }',
};

/** `limit` is the most that a case may cost, as a multiple of its cost in the last release. */
const CASES = [
  { title: 'A run', words: ['plain.mjs', ...LINE], exitCode: 3, limit: 1.03 },
  { title: 'Help', words: ['plain.mjs', 'deploy', '--help'], printed: /Usage:.*--replicas/s, limit: 1.03 },
  {
    title: 'An error',
    words: ['plain.mjs', 'deploy', 'web', '--env', 'prd'],
    exitCode: 1,
    printed: /staging/,
    limit: 1.03,
  },
  { title: '--json', words: ['json.mjs', ...LINE, '--json'], printed: /"replicas": 3/, limit: 0.85 },
  { title: 'A config file', words: ['config.mjs', 'deploy', 'web', '--env', 'prod'], exitCode: 4, limit: 1.05 },
];

/** A folder with the programs, and in its node_modules the package that is built in `source`. */
function projectWith(folder, source) {
  for (const path of ['package.json', 'dist'])
    cpSync(join(source, path), join(folder, 'node_modules/argclass', path), { recursive: true });
  for (const [name, text] of Object.entries(PROGRAMS)) writeFileSync(join(folder, name), text);
  return folder;
}

/** The instructions of one process, in millions. */
async function count(cwd, { words, exitCode = 0, printed = /^/ }) {
  const env = { PATH: process.env.PATH, HOME: cwd, FORCE_COLOR: '1' };
  const [status, output] = await new Promise((resolve) => {
    execFile('valgrind', [...VALGRIND, ...NODE, ...words], { cwd, env }, (error, stdout, stderr) =>
      resolve([error?.code ?? 0, stdout + stderr]),
    );
  });
  assert.notEqual(status, 'ENOENT', 'Install valgrind');
  assert.equal(status, exitCode, output);
  assert.match(output, printed);
  return Number(/I\s+refs:\s+([\d,]+)/.exec(output)[1].replaceAll(',', '')) / 1e6;
}

const folder = mkdtempSync(join(tmpdir(), 'argclass-'));
try {
  const release = join(folder, 'release');
  mkdirSync(release);
  extract(LATEST, BUILD_SOURCES, release);
  buildRelease(release);
  // Their names are of one length, since a longer path costs more.
  const projects = [projectWith(join(folder, 'new'), root), projectWith(join(folder, 'old'), release)];
  const bare = await count(projects[0], { words: ['bare.mjs'] });

  console.log(`Millions of instructions above a bare Node ${process.versions.node}, which takes ${bare.toFixed(1)}\n`);
  const row = (title, ...cells) => console.log(title.padEnd(14) + cells.map((cell) => cell.padStart(8)).join(''));
  row('', 'Now', LATEST, 'Ratio', 'Limit');
  for (const one of CASES) {
    const [now, before] = await Promise.all(projects.map(async (project) => (await count(project, one)) - bare));
    const isOver = now / before > one.limit;
    row(one.title, now.toFixed(1), before.toFixed(1), (now / before).toFixed(3), `${one.limit}`, isOver ? 'OVER' : '');
    if (isOver) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true });
}
