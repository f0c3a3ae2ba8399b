// Follows the tutorial as a reader does: in an empty folder, with a scratch home, and with npm's own commands.
import { afterAll, expect, it } from '@jest/globals';
import { join } from 'node:path';
import { page } from '../manual/pages.js';
import { cleanEnv, describeWith, folderWith, root } from '../support/processes.js';
import { Terminal } from '../support/terminal.js';
import { updated } from '../support/transcript.js';
import { followed, npmIn } from './support/reader.js';
import { PATIENCE_MS } from './support/tools.js';

describeWith(['tmux'], 'the tutorial', () => {
  const { path, text } = page('docs/tutorial.md');
  const home = folderWith({ '.bashrc': "PS1='READY> '\n" });
  const npm = npmIn(home, cleanEnv.PATH);
  let terminal;
  afterAll(() => terminal?.close());

  it(
    'shows what its steps print',
    () => {
      const actual = followed(text, home, home, npm);
      expect(actual).toBe(updated(join(root, path), actual, text));
    },
    PATIENCE_MS,
  );

  it('ends with a program that completes in a new shell', async () => {
    terminal = new Terminal('bash', { cwd: home, env: { ...npm, HOME: home, SHELL: '/bin/bash' } });
    await terminal.waitFor(/READY>$/);
    terminal.type('todo add -p h\t');
    expect(await terminal.waitFor(/high$/)).toMatch(/READY> todo add -p high$/);
  });
});
