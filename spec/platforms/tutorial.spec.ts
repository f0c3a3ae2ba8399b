// Follows the tutorial as a reader does: in an empty folder, with a scratch home, and with npm's own commands.
import { afterAll, expect, it } from '@jest/globals';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileNameOf, page } from '../manual/pages.js';
import { cleanEnv, describeWith, folderWith, root } from '../support/processes.js';
import { Terminal } from '../support/terminal.js';
import { replay, updated } from '../support/transcript.js';
import { packed } from './support/packed.js';
import { must, PATIENCE_MS } from './support/tools.js';

describeWith(['tmux'], 'the tutorial', () => {
  const { path, text } = page('docs/tutorial.md');
  const home = folderWith({ '.bashrc': "PS1='READY> '\n" });
  const PATH = `${home}/npm/bin:${cleanEnv.PATH}`;
  const npm = {
    npm_config_prefix: join(home, 'npm'),
    npm_config_yes: 'true',
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
  };
  const env = { ...npm, PATH, HOME: home, SHELL: '/bin/bash' };
  let cwd = home;
  let terminal;
  afterAll(() => terminal?.close());

  /** Does what a block says, and gives it as it should be. */
  function follow(language, block) {
    if (language === 'console') return replay(block, {}, cwd, env).replaceAll(home, '/home/you');
    if (language === 'sh') {
      const script = `${block.replace('/path/to/argclass.tgz', packed().tarball)}pwd`;
      cwd = must('bash', ['-ec', script], cwd, { ...npm, PATH })
        .trimEnd()
        .split('\n')
        .at(-1);
    } else {
      writeFileSync(join(cwd, fileNameOf(block)), block);
    }
    return block;
  }

  it(
    'shows what its steps print',
    () => {
      const blocks = /^```(\w+)\n(.*?)^```$/gms;
      const actual = text.replace(
        blocks,
        (_, language, block) => `\`\`\`${language}\n${follow(language, block)}\`\`\``,
      );
      expect(actual).toBe(updated(join(root, path), actual, text));
    },
    PATIENCE_MS,
  );

  it('ends with a program that completes in a new shell', async () => {
    terminal = new Terminal('bash', { cwd: home, env });
    await terminal.waitFor(/READY>$/);
    terminal.type('todo add -p h\t');
    expect(await terminal.waitFor(/high$/)).toMatch(/READY> todo add -p high$/);
  });
});
