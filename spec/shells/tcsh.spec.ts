import { expect, it } from '@jest/globals';
import { AWKWARD } from '../fixtures/completing.js';
import { describeWith } from '../support/processes.js';
import { deployed, itCompletes, itExpandsVariables, itTurns } from './every-shell.js';
import { COMPLETER, documentedLine, PROGRAMS, useShell } from './shell-session.js';

function useTcsh(...extras) {
  const lines = [
    `set prompt='READY> ' DATA=$PWD/data PLACE=$PWD/local`,
    'bindkey -e; unset autolist',
    ...[...PROGRAMS, 'show'].map((program) => documentedLine('tcsh', program)),
    `"${COMPLETER}" init tcsh --command apart > apart.csh; source apart.csh`,
    'alias s ship',
    documentedLine('tcsh', 'ship', 'Aliases'),
    ...extras,
  ];
  return useShell('tcsh', { files: { 'home/.tcshrc': `${lines.join('\n')}\n` } });
}

describeWith(['tmux', 'tcsh'], 'tcsh', () => {
  const shell = useTcsh();
  itCompletes(shell, ['descriptions', 'empty words', AWKWARD.sp, AWKWARD.gl]);
  itExpandsVariables(shell);
  itTurns(shell, [
    ['show --f\tp\tfog\tmy\tx\t', ['--format', 'plain', 'fog.txt', 'my dir/x.txt']],
    ['s dep\t', ['deploy']],
    ['ship deploy --city ber\t', deployed('--city', 'ber')],
    // Here the script does not know that files are due, so the program's list stops at the blank.
    ['ship add fog.txt m\t\\ \tx\t', ['add', 'fog.txt', 'my dir/x.txt']],
    ['ship deploy --city N\t\\ York', deployed('--city', 'New York')],
    ["'$(>pwned)/ship' dep\t\x05\x15ship", []],
  ]);

  it.each([AWKWARD.sp, AWKWARD.gl])('completes the file %j', async (name) => {
    expect(await shell.received(`ship deploy --file odd/${name.slice(0, 2)}\t`)).toEqual(
      deployed('--file', `odd/${name}`),
    );
  });
});

describeWith(['tmux', 'tcsh'], 'tcsh with complete=enhance', () => {
  itTurns(useTcsh('set complete=enhance'), [
    ['ship deploy --city ber\t', deployed('--city', 'Berlin')],
    ['ship deploy --city=ber\t', deployed('--city=Berlin')],
  ]);
});
