// Takes timings under the Node that runs it: measure.js ROUNDS FILE CASES. main.js starts it on a terminal.
// CASES is a JSON list of names, and an empty one stands for all.
import { writeFileSync } from 'node:fs';
import { measureEmit } from './emit.js';
import { measureLongLines } from './scaling.js';
import { measureWarmParse } from './warm-parse.js';
import { measureProcesses } from './whole-process.js';

const [rounds, file, cases] = process.argv.slice(2);
const names = JSON.parse(cases);
const needs = (part) => !names.length || names.some((name) => name.includes(part));

const figures = await measureProcesses(Number(rounds), (name) => !names.length || names.includes(name));
if (needs('emit')) Object.assign(figures, await measureEmit(Math.min(rounds, 15)));
// Last, since they grow this process, and a large process is slow to fork.
if (needs('warm parse')) Object.assign(figures, await measureWarmParse(Math.min(rounds, 31)));
if (needs('words')) Object.assign(figures, await measureLongLines(Math.min(rounds, 7)));
writeFileSync(file, JSON.stringify({ version: process.version, figures }));
