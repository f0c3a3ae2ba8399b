import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { bash, fixture, folderWith, node, root } from '../support/processes.js';

const SKY = fixture('settings.js');

function userWith(text) {
  const folder = folderWith({ 'sky.json': text });
  const env = { XDG_CONFIG_HOME: folder };
  return { env, state: () => [readFileSync(join(folder, 'sky.json'), 'utf8'), readdirSync(folder)] };
}

describe('config set, as a process', () => {
  it('loses no change of several at once', async () => {
    const { env, state } = userWith('// mine\n{}');
    const names = [...'abcdef'];
    const start = (name) => spawn(process.execPath, [SKY, 'config', 'set', `profiles.${name}.host`, 'h'], { env });
    await Promise.all(names.map((name) => once(start(name), 'exit')));
    expect(Object.keys(JSON.parse(state()[0].replace('// mine\n', '')).profiles).sort()).toEqual(names);
  });

  it.each(['writeFileSync', 'renameSync'])(
    'leaves the old file if it is killed at %s, and blocks no other',
    (KILL_AT) => {
      const { env, state } = userWith('{"host":"a"}');
      expect(node([SKY, 'config', 'set', 'host', 'b'], { env: { ...env, KILL_AT } }).exitCode).toBe('SIGKILL');
      expect(state()[0]).toBe('{"host":"a"}');
      node([SKY, 'config', 'set', 'host', 'c'], { env });
      expect(state()).toEqual(['{"host":"c"}', ['sky.json']]);
    },
  );

  it('leaves the old file if there is no room for the new one', () => {
    const text = `// ${'x'.repeat(2000)}\n{}`;
    const { env, state } = userWith(text);
    expect(bash(`ulimit -f 1; node ${SKY} config set host b`, { env }).stderr).toMatch(/^Error: Cannot change .*\n$/);
    expect(state()).toEqual([text, ['sky.json']]);
  });
});

it.each([
  ['', false],
  ['config list', false],
  ['config get host', false],
  ['config set host b', true],
])('for %j, whether an editor is loaded is %j', (line, isLoaded) => {
  const { env } = userWith('{"host":"a"}');
  const { stderr } = node(['--import', fixture('trace-imports.js'), SKY, ...line.split(' ').filter(Boolean)], { env });
  const names = [...stderr.matchAll(/^IMPORT .*\/dist\/([\w-]+\.js)$/gm)].map(([, name]) => name);
  const code = names.map((name) => readFileSync(join(root, 'dist', name), 'utf8')).join('');
  expect([names.includes('feature-config.js'), code.includes('function setProperty')]).toEqual([true, isLoaded]);
});
