import { expect, it } from '@jest/globals';
import { join } from 'node:path';
import { folderWith, node, root } from '../support/processes.js';

const cwd = folderWith({
  'main.mjs': `
    import { Command, option, runCli } from ${JSON.stringify(join(root, 'dist/index.js'))};
    runCli(class extends Command {
      static token = option.string().secret().env('TOKEN');
      run({ token }) {
        throw new Error(process.env.UNIT.repeat(8e6 / process.env.UNIT.length) + ' <' + token + '>');
      }
    });`,
});

it.each(['Ab ', '\\', '%41\\"', 'hunter2 '])('masks an error of 8 MB of %j within a heap of 512 MiB', (UNIT) => {
  const options = { cwd, env: { TOKEN: 'hunter2', UNIT }, maxBuffer: 2 ** 26 };
  const { exitCode, stderr } = node(['--max-old-space-size=512', 'main.mjs'], options);
  expect([exitCode, stderr.includes('<***>'), stderr.includes('hunter2')]).toEqual([1, true, false]);
});
