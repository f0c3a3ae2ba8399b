import { describe, expect, it } from '@jest/globals';
import { meta, option, positional } from 'argclass';
import { red } from 'argclass/ansi';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, folderWith, node, root } from '../../support/processes.js';
import { commandWith, helpOf, parse, run, valuesOf } from '../../support/programs.js';
import { Ship } from '../../support/ship.js';
import { Terminal } from '../../support/terminal.js';

const Colored = commandWith({ color: option.color().env('COLOR'), file: positional.string().optional() });
const output = (isTTY) => ({
  isTTY,
  text: '',
  write(more) {
    this.text += more;
  },
});
const isStyled = (text) => text.includes('\x1b[');

describe('detection', () => {
  const detected = async (env, isTTY) => (await valuesOf(Colored, '', { env, stdout: output(isTTY) })).color;

  // Each row is set against the one below it, and against what the stream alone would give.
  it.each([
    [{ NO_COLOR: '1', CLICOLOR_FORCE: '1' }, true, false],
    [{ NO_COLOR: '' }, true, true],
    [{ CLICOLOR_FORCE: '1', FORCE_COLOR: '0' }, false, true],
    [{ CLICOLOR_FORCE: '0' }, false, false],
    [{ CLICOLOR_FORCE: '' }, false, false],
    [{ FORCE_COLOR: '', CLICOLOR: '0' }, false, true],
    [{ FORCE_COLOR: '0', ConEmuANSI: 'ON' }, true, false],
    [{ FORCE_COLOR: 'false' }, true, false],
    [{ CLICOLOR: '0', ConEmuANSI: 'ON' }, true, false],
    [{ CLICOLOR: '1' }, false, false],
    [{ ConEmuANSI: 'OFF', ANSICON: '1' }, true, false],
    [{ ConEmuANSI: 'ON' }, false, true],
    [{ ANSICON: '', TERM: 'dumb' }, false, true],
    [{ TERM: 'dumb' }, true, false],
    [{}, true, true],
    [{ TERM: 'xterm' }, false, false],
  ])('with %j and isTTY %j gives %j', async (env, isTTY, styled) => {
    expect(await detected(env, isTTY)).toBe(styled);
  });

  it.each([
    [{ TERM: 'xterm-256color' }, false, true],
    [{ TERM: 'my-cygwin' }, false, true],
    [{ TERM: 'xterm', CLICOLOR: '0' }, true, false],
    [{ TERM: 'vt100' }, false, false],
    [{}, true, true],
  ])('on Windows with %j and isTTY %j gives %j', (env, isTTY, styled) => {
    const script = `import { Command, option, parseArgs } from 'argclass';
      Object.defineProperty(process, 'platform', { value: 'win32' });
      class App extends Command { static color = option.color(); }
      console.log((await parseArgs(App, [], ${JSON.stringify({ env, stdout: { isTTY } })})).args.color);`;
    // The last word must not be sniffed.
    expect(node(['--input-type=module', '-e', script, '--', 'x', '--no-color'], { cwd: root }).stdout).toBe(
      `${styled}\n`,
    );
  });

  it.each([
    ['linux', { ANSICON: '1' }],
    ['linux', { ConEmuANSI: 'ON' }],
    ['win32', { TERM: 'xterm' }],
  ])('on %s with %j styles a pipe, but no file', (platform, env) => {
    const script = `import { Command, option, parseArgs } from 'argclass';
      Object.defineProperty(process, 'platform', { value: '${platform}' });
      class App extends Command { static color = option.color(); }
      console.error((await parseArgs(App, [], ${JSON.stringify({ env })})).args.color);`;
    const file = openSync(join(folderWith({}), 'out'), 'w');
    const styled = (stdout) =>
      node(['--input-type=module', '-e', script], { cwd: root, stdio: ['ignore', stdout, 'pipe'] }).stderr;
    expect([styled('pipe'), styled(file)]).toEqual(['true\n', 'false\n']);
    closeSync(file);
  });

  it.each([true, false])('judges stdout (a terminal: %j) and stderr apart', async (isTTY) => {
    const streams = { stdout: output(isTTY), stderr: output(!isTTY) };
    for (const line of ['--help', '--bad']) await parse(Ship, line, streams);
    expect([isStyled(streams.stdout.text), isStyled(streams.stderr.text)]).toEqual([isTTY, !isTTY]);
  });
});

describe('option.color()', () => {
  it.each([
    ['--color', 'off', true],
    ['--color always', 'off', true],
    ['--color=never', 'on', false],
    ['--color --no-color', 'on', false],
    ['--color auto', 'on', false],
    ['', 'on', true],
  ])('reads %j under stylingMode %s as %j, wherever it stands', async (line, stylingMode, styled) => {
    const config = { stylingMode };
    expect((await valuesOf(Colored, line, config)).color).toBe(styled);
    const texts = [
      await helpOf(Colored, `${line} -h`, config),
      await helpOf(Colored, `-h ${line}`, config),
      (await run(Colored, `-z ${line}`, config)).stderr,
    ];
    expect(texts.map(isStyled)).toEqual([styled, styled, styled]);
  });

  it('leaves other words alone, and reads its variable', async () => {
    expect(await valuesOf(Colored, '--color x.txt')).toEqual({ color: true, file: 'x.txt' });
    expect((await run(Colored, 'x --color sometimes')).stderr).toContain('it takes always, auto or never');
    expect(isStyled(await helpOf(Colored, '-h -- --color'))).toBe(false);
    expect(isStyled(await helpOf(Colored, '-h', { env: { COLOR: 'always' } }))).toBe(true);
  });
});

describe('styles', () => {
  it('have their defaults', async () => {
    const help = await helpOf(Ship, 'deploy -h', { stylingMode: 'on' });
    const parts = [
      '1mship\x1b',
      '1mdeploy\x1b',
      '1m\x1b[4mRequired arguments',
      '93m--env\x1b',
      '93m<service>\x1b',
      '3m<staging|prod>\x1b',
    ];
    expect(parts.filter((part) => !help.includes(`\x1b[${part}`))).toEqual([]);
    expect((await run(Ship, 'x', { stylingMode: 'on' })).stderr).toContain('\x1b[31mError:\x1b[39m');
  });

  it('can be any function', async () => {
    const config = {
      stylingMode: 'on',
      styling: { argumentName: (text) => text.toUpperCase(), errorMessagePrefix: () => '✗' },
    };
    expect(await helpOf(Ship, '-h', config)).toContain('--VERBOSE');
    expect((await run(Ship, 'x', config)).stderr).toMatch(/^✗ Unrecognized/);
  });

  it('are all dropped when styling is off, the author’s too', async () => {
    const App = commandWith({
      meta: meta({ name: red('app'), description: red('Hot') }),
      n: option
        .integer()
        .validate(() => red('No'))
        .deprecated(red('Old')),
    });
    const text = (await helpOf(App)) + (await run(App, '-n 1')).stderr;
    expect(text).toMatch(/Hot.*Old.*No.*Run "app --help"/s);
    expect(text).not.toMatch(/\x1b|u001b/);
  });
});

describeWith(['tmux'], 'in a real terminal', () => {
  it('styles and wraps what goes to it, and not what is piped', async () => {
    const ship = `node ${join(root, 'build/samples/ship/main.js')}`;
    const terminal = new Terminal(`${ship} deploy -h; ${ship} oops | cat; ${ship} -h | cat; echo DONE; sleep 60`, {
      columns: 40,
      rows: 100,
    });
    try {
      expect(await terminal.waitFor(/DONE/)).toContain('  <service>\n      Service to deploy');
      const screen = terminal.screen({ styled: true });
      expect(screen).toMatch(/\x1b\[93m<service>.*\x1b\[31mError:/s);
      expect(screen.slice(screen.indexOf('Deploy services'))).not.toContain('\x1b');
    } finally {
      terminal.close();
    }
  });

  it('breaks an error between words, and leaves a piped one on its line', async () => {
    const ship = `node ${join(root, 'build/samples/ship/main.js')} deploy web --env prd`;
    const terminal = new Terminal(`${ship}; ${ship} 2>&1 | grep -c 'prd.*prod$'; echo DONE; sleep 60`, { columns: 40 });
    try {
      expect(await terminal.waitFor(/DONE/)).toMatch(
        /^Error: Invalid value "prd" for --env:\n {2}expected staging or prod\n.*\n1\nDONE$/s,
      );
    } finally {
      terminal.close();
    }
  });
});
