import { join } from 'node:path';
import { expect, it } from '@jest/globals';
import { describeWith, folderWith, fixture, node, spawned } from '../support/processes.js';
import { deployed, itCompletes, itTurns } from './every-shell.js';
import { COMPLETER, documentedLine, PROGRAMS, TOOLS, useShell } from './shell-session.js';

const NU = join(TOOLS, 'nu');

function useNushell(...extras) {
  const lines = [
    `$env.PROMPT_COMMAND = 'READY'; $env.PROMPT_COMMAND_RIGHT = ''`,
    '$env.config.show_banner = false; $env.config.show_hints = false',
    `$env.config.keybindings = [{ name: close, modifier: control, keycode: char_o, mode: emacs, event: { send: esc } }]`,
    ...PROGRAMS.map((program) => documentedLine('Nushell', program)),
    `^"${COMPLETER}" init nushell --command apart | save -f ($nu.data-dir + /vendor/autoload/apart.nu)`,
    ...extras,
  ];
  return useShell(NU, { files: { 'home/.config/nushell/config.nu': lines.join('\n') }, keys: { '\f': '\t\x0f' } });
}

describeWith(['tmux', NU], 'Nushell', () => {
  const shell = useNushell('alias sd = ship deploy');
  itCompletes(shell, ['whole escapes']);
  itTurns(shell, [
    ['sd --env p\t', deployed('--env', 'prod')],
    ['^ship dep\t', ['deploy']],
    ['ship deploy --city ber\t', deployed('--city', 'Berlin')],
    ['ship deploy --file `my d\tx\t', deployed('--file', 'my dir/x.txt')],
    ['ship deploy --file=~/homef\t', deployed('--file=$HOME/homefile')],
    ['ship deploy --tags "d\fb\t', deployed('--tags', 'dark blue')],
    ["ship deploy --many 'i\f999\t", deployed('--many', 'item999x')],
    ['ship deploy --into ~/ho\tx', deployed('--into', '$HOME/home dir/x')],
    ['ship deploy --host $"($env.HOME) x" we\t', deployed('--host', '$HOME x', 'web')],
    ['ship deploy --host $env.HOME we\t', deployed('--host', '$HOME', 'web')],
    ['ship deploy --host (touch pwned) we\t\x05\x15ship', []],
    ['ship deploy --file (pwd)/us\f', deployed('--file', '$PWD/us')],
    ['ship deploy --file=(pwd)/us\f', deployed('--file=$PWD/us')],
    // With no completer before it, other commands get their files.
    ['sudo ship fog\t', ['fog.txt']],
  ]);
});

describeWith(['tmux', NU], 'Nushell with the line of a program that is missing or fails', () => {
  const saved = '$nu.data-dir + /vendor/autoload/false.nu';
  const shell = useNushell(
    `'$env.SAVED = "kept"' | save -f (${saved})`,
    ...['missing', '^false', '^true'].map((program) =>
      documentedLine('Nushell', program).replace(/\^\w+\.nu/, 'false.nu'),
    ),
    '$env.LATER = "read"',
  );

  it('reads the rest of config.nu in silence, and keeps the saved script', async () => {
    expect(shell.greeting.trim()).toBe('READY>');
    expect(await shell.received('ship $env.LATER $env.SAVED')).toEqual(['read', 'kept']);
  });
});

describeWith(['tmux', NU], 'Nushell with settings and a completer of the user', () => {
  const shell = useNushell(
    '$env.config.completions.external.completer = {|spans| [$"from-($spans.0)"] }',
    '$env.config.completions.algorithm = "fuzzy"; $env.config.completions.case_sensitive = true',
  );
  itTurns(shell, [
    ['sudo ship f\t', ['from-sudo']],
    ['ship dply\t--city=Yk\t', deployed('--city=New York')],
    ['ship deploy --city ber\f', deployed('--city', 'ber')],
  ]);
});

// Nushell 0.116 binds `place`, `token` and `buffer` by name. These tests call the completer with what it would pass.
describeWith([NU], 'the script, given the inputs of Nushell 0.116', () => {
  const script = node([fixture('completer-main.js'), 'init', 'nushell', '--command', 'ship']).stdout;
  function completed(previous, line) {
    const place = JSON.stringify({ command: line.split(' '), cursor: line.length });
    const setting = '$env.config.completions.external.completer';
    const source = `${setting} = ${previous}\n${script}${script}do ${setting} ${place} { text: t } '${line}' | to json`;
    const { stdout, stderr } = spawned(NU, ['-n', 'test.nu'], { cwd: folderWith({ 'test.nu': source }) });
    expect(stderr).toBe('');
    return JSON.parse(stdout);
  }

  it('declares only names that Nushell binds', () => {
    expect(script).toContain('\n  {|place, token?, buffer?|\n');
  });

  it('completes for the program', () => {
    expect(completed('null', 'ship deploy --env p')).toMatchObject([{ value: 'prod ' }]);
  });

  it.each([
    ['null', null],
    ['{ [none] }', ['none']],
    ['{|spans| $spans }', ['git', 'st']],
    ['{|words: list<string>| $words }', ['git', 'st']],
    ['{|place: record| [$place.cursor] }', [6]],
    ['{|token| [$token.text] }', ['t']],
    [
      '{ | buffer : string # the line\n place: record<cursor: int>, token? | [$buffer $place.cursor $token.text] }',
      ['git st', 6, 't'],
    ],
  ])("gives the user's completer %j what it asks for", (previous, result) => {
    expect(completed(previous, 'git st')).toEqual(result);
  });
});
