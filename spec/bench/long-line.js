// Parses one long line in this fresh process, and prints the time and the growth of the process's peak memory.
import assert from 'node:assert/strict';
import { parseArgs } from 'argclass';
import { App } from './programs/argclass.js';

const count = Number(process.argv[2]);
const words = ['deploy', 'web', '--env', 'prod'];
while (words.length < count) words.push('--tag', `t${words.length}`, 'u', '-v');

const before = process.memoryUsage.rss();
const started = performance.now();
const { command } = await parseArgs(App, words);
const milliseconds = performance.now() - started;
const megabytes = (process.resourceUsage().maxRSS * 1024 - before) / 2 ** 20;

assert.equal(command.argsOf(command.constructor).tag.length, (count - 4) / 2);
console.log(JSON.stringify({ milliseconds, megabytes }));
