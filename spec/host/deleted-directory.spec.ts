import { expect, it } from '@jest/globals';
import { join } from 'node:path';
import { bash, folderWith, root } from '../support/processes.js';

it.each(['@words.txt', '--from data.txt'])('explains %s in a working directory that has been deleted', (words) => {
  const cwd = folderWith({
    'app.mjs': `import { Command, option, runCli } from ${JSON.stringify(join(root, 'dist/index.js'))};
      import { input } from ${JSON.stringify(join(root, 'dist/kinds.js'))};
      runCli(class extends Command { static from = option.custom(input()); run() {} }, { responseFiles: true });`,
  });
  const { exitCode, stderr } = bash(`mkdir gone; cd gone; rmdir ../gone; node '${cwd}/app.mjs' ${words}`, { cwd });
  expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/^Error: .*working directory/)]);
});
