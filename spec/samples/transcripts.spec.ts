import { expect, it } from '@jest/globals';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, root } from '../support/processes.js';
import { replay, updated } from '../support/transcript.js';

// cloud.spec.ts replays that sample's, since it needs a server.
const samples = readdirSync(join(root, 'samples'), { withFileTypes: true }).filter(
  (entry) => entry.isDirectory() && entry.name !== 'cloud',
);

it.each(samples.map(({ name }) => name))('%s does what its transcript shows', (name) => {
  const path = join(root, 'samples', name, 'transcript.txt');
  const cwd = folderWith();
  cpSync(join(root, 'samples', name), cwd, { recursive: true });
  const transcript = readFileSync(path, 'utf8');
  const actual = replay(transcript, { [name]: join(root, 'build/samples', name, 'main.js') }, cwd);
  expect(actual).toBe(updated(path, actual, transcript));
});
