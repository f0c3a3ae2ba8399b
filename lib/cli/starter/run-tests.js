// Runs each compiled *.test.ts. Node 20 takes no pattern for that, and not every shell expands one.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const files = readdirSync('build/test', { recursive: true })
  .filter((name) => name.endsWith('.test.js'))
  .map((name) => `build/test/${name}`);
const words = ['--test', ...process.argv.slice(2), ...files];
process.exitCode = spawnSync(process.execPath, words, { stdio: 'inherit' }).status ?? 1;
