import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it } from '@jest/globals';
import { describeWith, fixture, folderWith } from '../support/processes.js';
import { Terminal } from '../support/terminal.js';

const [UP, DOWN, LEFT, CTRL_C, CTRL_D] = ['\x1b[A', '\x1b[B', '\x1b[D', '\x03', '\x04'];
const app = `node ${fixture('asking.js')}`;

let terminal;
afterEach(() => terminal?.close());

/**
 * Runs a command in a terminal, and types the keys of each step once its text is on the screen. `raw` is every byte
 * that the terminal was sent. The terminal must end up as it began.
 */
async function converse(command, steps, options = {}) {
  const cwd = folderWith({
    'run.sh': `trap : INT QUIT\nbefore=$(stty -g)\n${command}\ncode=$?\n[ "$before" = "$(stty -g)" ] && echo "restored $code"\n`,
  });
  terminal = new Terminal('script -qfc "exec sh run.sh" raw; echo finished; sleep 100', { cwd, ...options });
  for (const [text, keys] of steps) {
    await terminal.waitFor(text);
    if (typeof keys === 'function') keys(cwd);
    else terminal.type(keys);
  }
  const screen = await terminal.waitFor(/finished/);
  const raw = readFileSync(join(cwd, 'raw'), 'utf8');
  expect(screen).toContain('restored');
  expect(raw.lastIndexOf('\x1b[?25h')).toBeGreaterThanOrEqual(raw.lastIndexOf('\x1b[?25l'));
  return { screen, raw, cwd, exitCode: Number(/restored (\d+)/.exec(screen)[1]), got: /GOT (.*)/.exec(screen)?.[1] };
}

describeWith(['tmux', 'script'], 'a prompt in a terminal', () => {
  it.each([
    [
      'text',
      [
        [/Title\?/, `sop${LEFT}${LEFT}`],
        [/s\|op/, 'h'],
        [/sh\|op/, '\r'],
        [/Enter for "2"/, '\r'],
      ],
      { title: 'shop', size: 2 },
    ],
    ['menu', [[/> staging/, `${DOWN}\r`]], { env: 'prod' }],
    ['maybe', [[/Target\n> None/, '\r']], {}],
    [
      'long',
      [
        [/> n0/, UP],
        [/Which\?\n {2}\.\.\.[^]*> n199/, '\r'],
      ],
      { n: 'n199' },
    ],
    ['format', [[/> json/, `${DOWN}\r`]], { format: 'y' }],
    [
      'confirm',
      [
        [/> No/, 'y\r'],
        [/Push\?\n> Yes/, 'n\r'],
      ],
      { git: true, push: false },
    ],
    ['list', [[/Enter for "80,443"/, '1, 2\r']], { ports: [1, 2] }],
    ['ticks', [[/\[x\] test/, ' \r']], { tools: ['lint', 'test'] }],
    [
      'map',
      [[/key=value/, 'a=1,b=2\r']],
      {
        labels: [
          ['a', '1'],
          ['b', '2'],
        ],
      },
    ],
    ['rolled', [[/Enter for "1"/, '\r']], { roll: 1 }],
    [
      'either',
      [
        [/Host\?/, '\r'],
        [/Group\?/, '\r'],
        [/answer is required\n\? Group/, 'web\r'],
      ],
      { group: 'web' },
    ],
  ])('asks in the command %s', async (name, steps, values) => {
    expect(await converse(`${app} ${name}`, steps)).toMatchObject({ exitCode: 0, got: JSON.stringify(values) });
  });

  it.each([
    ['menu', [[/3\. prod[^]*\n>/, '3\r']], '{"env":"prod"}'],
    ['prune', [[/2\. No[^]*\n>/, 'yes\r']], 'true'],
    ['secret', [[/Token\?/, 'zq9xw-and-longer\r']], 'regnol-dna-wx9qz'],
  ])('asks in plain lines under ACCESSIBLE, in the command %s', async (name, steps, value) => {
    const { raw, got } = await converse(`ACCESSIBLE=1 TERM=dumb ${app} ${name}`, steps);
    expect(got).toBe(value);
    expect(raw).not.toMatch(/\x1b|zq9/);
  });

  it('asks again after a refused answer', async () => {
    const { got } = await converse(`${app} text a`, [
      [/Size\?/, 'many\r'],
      [/expected an integer\n\? Size/, '3\r'],
    ]);
    expect(got).toBe('{"title":"a","size":3}');
  });

  it('shows no secret: not the default, nor a refused one, nor the answer', async () => {
    const steps = [
      [/Token\?/, 'zq9xw'],
      [/\*{5}/, '\r'],
      [/too short\n\? Token/, 'zq9xw-and-longer\r'],
    ];
    const { raw, got } = await converse(`${app} secret`, steps);
    expect(got).toBe('regnol-dna-wx9qz');
    expect(raw).not.toMatch(/zq9|7731/);
  });

  it('does not echo a secret that is typed while the answer before it is checked', async () => {
    const steps = [
      [/User\?/, 'ann\r'],
      [/checking/, 'zq9'],
      [/> \*{3}_/, 'xw\r'],
    ];
    const { raw, got } = await converse(`${app} login`, steps);
    expect(got).toBe('wx9qz');
    expect(raw).not.toContain('zq9');
  });

  it('exits with 130 on Ctrl-C during that check', async () => {
    const steps = [
      [/User\?/, 'stuck\r'],
      [/checking/, CTRL_C],
    ];
    expect(await converse(`${app} login`, steps)).toMatchObject({ exitCode: 130, got: undefined });
  });

  it('leaves an accepted default on the screen', async () => {
    expect((await converse(`${app} list`, [[/Ports/, '\r']])).screen).toContain('? Ports?\n  80,443\n');
  });

  it('keeps the question in sight above entries that wrap', async () => {
    expect((await converse(`${app} wide`, [[/^\? Which\?[^]*Enter chooses/, '\r']])).got).toBe('{}');
  });

  it('gives the shell its cursor on Ctrl-Z, and asks again after fg', async () => {
    const steps = [
      [/Title\?/, 'sh'],
      [/sh_/, '\x1a'],
      [/away[^]*\? Title\?\n> sh_/, 'op\r'],
    ];
    const { raw, got } = await converse(`set -m; ${app} text --size 1; echo away; fg`, steps);
    expect(got).toBe('{"title":"shop","size":1}');
    const before = raw.slice(0, raw.indexOf('away'));
    expect(before.lastIndexOf('\x1b[?25h')).toBeGreaterThan(before.lastIndexOf('\x1b[?25l'));
  });

  it('asks again after a word that is neither yes nor no', async () => {
    const steps = [
      [/> No/, 'cancel'],
      [/Delete\? cancel_\n {2}Yes\n {2}No/, '\r'],
      [/Answer Yes or No\n\? Delete\?\n {2}Yes\n> No/, 'yes\r'],
    ];
    expect((await converse(`${app} prune`, steps)).got).toBe('true');
  });

  const typedAhead = (keys, echo) => [
    [/starting/, keys],
    [echo, (cwd) => writeFileSync(join(cwd, 'typed'), '')],
  ];

  it('takes lines that were typed ahead', async () => {
    expect((await converse(`LATE=1 ${app} text`, typedAhead('shop\r3\r', /shop\n3/))).got).toBe(
      '{"title":"shop","size":3}',
    );
  });

  it.each([
    ['prune', [/> No/, 'n\r'], 'false'],
    ['menu', [/> staging/, `${UP}\r`], '{"env":"dev"}'],
  ])('lets no earlier key answer %s', async (name, step, got) => {
    expect((await converse(`LATE=1 ${app} ${name}`, [...typedAhead('y\r\rye', /y\n\nye/), step])).got).toBe(got);
  });

  it.each(['reads', 'spawns'])('leaves stdin to a command that %s', async (name) => {
    const steps = [
      [/Title\?/, 'shop\n'],
      [/reading/, 'later\r'],
    ];
    expect((await converse(`${app} ${name}`, steps)).got).toBe('later');
  });

  it.each([
    ['SIGTERM', 'menu', '', 143],
    ['SIGHUP', 'text', '', 129],
    ['SIGINT', 'secret', '', 130],
    ['SIGTERM', 'prune', 'LISTEN=1', 143],
    ['SIGQUIT', 'text', '', 131],
    ['SIGQUIT', 'prune', '', 131],
    ['SIGALRM', 'menu', '', 142],
  ])('gives the terminal back after %s in %s', async (signal, name, env, exitCode) => {
    const kill = (cwd) => process.kill(Number(readFileSync(join(cwd, 'pid'), 'utf8')), signal);
    const result = await converse(`ulimit -c 0; PID=1 ${env} ${app} ${name}`, [[/\? /, kill]]);
    expect([result.exitCode, result.screen.includes('cleaned up')]).toEqual([exitCode, !!env]);
  });

  it.each([
    ['text', [[/Title/, CTRL_C]]],
    ['prune', [[/> No/, CTRL_C]]],
    [
      'login',
      [
        [/User\?/, 'stuck\r'],
        [/checking/, CTRL_C],
      ],
    ],
  ])("stops a script's loop at Ctrl-C in %s", async (name, steps) => {
    const { screen, exitCode } = await converse(`bash -c 'for h in a b; do ${app} ${name}; echo next; done'`, steps);
    expect([exitCode, screen.includes('next'), screen.includes('cleaned up')]).toEqual([130, false, name === 'prune']);
  });

  it.each([
    ['Escape', '', '\x1b'],
    ['Ctrl-C under execute', 'EMBEDDED=1', CTRL_C],
  ])('signals nobody for %s', async (_, env, key) => {
    expect((await converse(`bash -c '${env} ${app} text; echo next $?'`, [[/Title/, key]])).screen).toContain(
      'next 130',
    );
  });

  it('sends SIGQUIT for Ctrl-\\', async () => {
    expect((await converse(`ulimit -c 0; ${app} text`, [[/Title/, '\x1c']])).exitCode).toBe(131);
  });

  const FORMS = ['text', 'menu', 'confirm', 'ticks', 'secret'];
  it.each(FORMS)('exits with 130 on Ctrl-C in %s', async (name) => {
    expect(await converse(`${app} ${name}`, [[/\? /, CTRL_C]])).toMatchObject({ exitCode: 130, got: undefined });
  });

  it.each(FORMS)('fails at the end of input in %s', async (name) => {
    const result = await converse(`${app} ${name}`, [[/\? /, CTRL_D]]);
    expect(result).toMatchObject({ exitCode: 1, got: undefined, screen: expect.stringContaining('The input ended') });
    expect(result.screen).toMatch(/^\? .*\nError: /m);
  });

  it.each([`CI=1 ${app} text`, `TERM=dumb ${app} text`, `${app} text </dev/null`, `${app} text 2>/dev/null`])(
    'asks nothing for %s',
    async (command) => {
      expect(await converse(command, [])).toMatchObject({ exitCode: 1, screen: expect.not.stringContaining('Title?') });
    },
  );

  it('leaves stdout to the command, and is styled as stderr is', async () => {
    const { cwd, raw } = await converse(`${app} menu >out`, [[/Where/, '\r']]);
    expect(readFileSync(join(cwd, 'out'), 'utf8')).toBe('GOT {"env":"staging"}\n');
    expect(raw).toContain('\x1b[1mWhere?');
  });

  it.each(FORMS)('has no style under NO_COLOR, and no English but the catalogue, in %s', async (name) => {
    const { raw } = await converse(`NO_COLOR=1 MARKED=1 ${app} ${name}`, [[/\? /, CTRL_D]]);
    const shown = raw.slice(raw.indexOf('\n'), raw.indexOf('restored'));
    expect(shown).not.toMatch(/\x1b\[[\d;]*m/);
    const words = shown.replace(/\x1b\[[\d?]*[a-z]/gi, '').match(/[a-z]{2,}/gi);
    expect(words.filter((word) => !readFileSync(fixture('asking.js'), 'utf8').match(`'${word}[?']`))).toEqual([]);
  });

  it.each([
    ['the CommonJS build', `node ${fixture('asking.cjs')}`],
    ['execute with an output of its own', `EMBEDDED=1 ${app} text --size 1`],
  ])('works from %s', async (_, command) => {
    expect((await converse(command, [[/Title\?/, 'shop\r']])).got).toContain('shop');
  });
});
