// Takes every timing under the Node that runs it: measure.js ROUNDS FILE [CASES]. main.js starts it on a terminal.
import { writeFileSync } from 'node:fs';
import { measureLongLines } from './scaling.js';
import { measureWarmParse } from './warm-parse.js';
import { measureProcesses } from './whole-process.js';

const [rounds, file, only] = process.argv.slice(2);
const figures = await measureProcesses(Number(rounds), only && new RegExp(only));
// Last, since they grow this process, and a large process is slow to fork.
if (!only)
  Object.assign(figures, await measureWarmParse(Math.min(rounds, 31)), await measureLongLines(Math.min(rounds, 7)));
writeFileSync(file, JSON.stringify({ version: process.version, figures }));
