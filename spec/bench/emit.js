// Times a program that emits many items as JSON into a shell's pipe, beside a loop that writes the same lines by hand.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { bareNode } from './generate.js';
import { here } from './install.js';
import { aboveBare, interleave } from './statistics.js';

function piped(program, reader) {
  const words = ['-o', 'pipefail', '-c', `"$0" "$1" --json | ${reader}`, process.execPath, program];
  return execFileSync('bash', words, { env: { PATH: process.env.PATH }, encoding: 'utf8' });
}

const timer = (program) => () => {
  const started = performance.now();
  piped(program, 'cat >/dev/null');
  return performance.now() - started;
};

export async function measureEmit(rounds) {
  const [emitting, byHand] = ['emit', 'emit-by-hand'].map((name) => join(here, `programs/${name}.js`));
  assert.equal(piped(emitting, 'wc -l').trim(), '100000');
  assert.equal(piped(emitting, 'cksum'), piped(byHand, 'cksum'));
  const cases = { bare: timer(bareNode()), 'argclass, emit': timer(emitting), 'by hand, emit': timer(byHand) };
  return aboveBare(await interleave(cases, rounds));
}
