import { describe, expect, it } from '@jest/globals';
import { start } from '../host/running.js';
import { bash, fixture, folderWith } from '../support/processes.js';

describe('a TAB during which a read never returns', () => {
  const cwd = folderWith();
  bash('mkfifo pipe', { cwd });

  it.concurrent.each([
    ['a response file', '@pipe --h', '', ''],
    ['a response file on a dead mount', '@dead --h', 'statSync', ''],
    ['a directory on a dead mount', '--file dead/', 'readdirSync', ''],
    ['a converter', '--converted x --h', '', ''],
    ['a config file', '--config pipe --host w', '', /^(\nargclass-reply-2\n)?$/],
    ['a function that waits for it', '--awaited w', '', /^(\nargclass-reply-2\n)?$/],
    ['a function that does not wait for it', '--abandoned w', '', '\nargclass-reply-2\nweb\n'],
  ])('ends for %s', async (_, line, DEAD_MOUNT, reply) => {
    const env = { ARGCLASS_COMPLETION: '2:tcsh', ARGCLASS_LINE: `ship ${line}`, DEAD_MOUNT };
    // `timeout` gives 124 for a TAB that does not end by itself.
    const words = ['-c', 'timeout 30 node "$0" --help; exit $?', fixture('completing-stuck.js')];
    const { exitCode, stdout } = await start('sh', words, { env, cwd }).ended;
    expect([exitCode, stdout]).toEqual([137, typeof reply === 'string' ? reply : expect.stringMatching(reply)]);
  });
});
