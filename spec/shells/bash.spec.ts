import { expect, it } from '@jest/globals';
import { describeWith } from '../support/processes.js';
import { deployed, itCompletes, itExpandsVariables, itReadsSubstitutions, itTurns, LEFT } from './every-shell.js';
import { COMPLETER, documentedLine, PROGRAMS, useShell } from './shell-session.js';

const PACKAGE = '/usr/share/bash-completion/bash_completion';

function useBash(...extras) {
  const lines = [
    `PS1='READY> ' DATA=$PWD/data PLACE=$PWD/local`,
    ...PROGRAMS.map((program) => documentedLine('bash', program)),
    `eval "$("${COMPLETER}" init bash --command apart)"`,
    `alias s=ship sd='s deploy' ss='sudo ship deploy' danger='touch pwned; ship'`,
    documentedLine('bash', 'ship', 'Aliases'),
    'complete -F _argclass_ship sd ss danger',
    ...extras,
  ];
  return useShell('bash --noprofile --rcfile rc', { files: { rc: lines.join('\n') } });
}

for (const extras of [[], [PACKAGE]]) {
  describeWith(['tmux', 'bash', ...extras], `bash ${extras.length ? 'with' : 'without'} bash-completion`, () => {
    const shell = useBash(...extras.map((path) => `source ${path}`), 'set -u');
    itCompletes(shell, ['descriptions']);
    itExpandsVariables(shell);
    itReadsSubstitutions(shell);
    itTurns(shell, [
      ['s dep\t', ['deploy']],
      ['sd --env p\t', deployed('--env', 'prod')],
      ["ship deploy --env $'prod' --host \t", deployed('--env', 'prod', '--host', 'prod-host')],
      // Readline takes a quote to be open after these.
      ["ship deploy --host $'it\\'s' we\t", deployed('--host', "it's", 'we')],
      [`ship deploy --host "$(echo '"')" we\t`, deployed('--host', '"', 'we')],
      ['ship deploy --host ${NONE:-a;b} we\t', deployed('--host', 'a;b', 'web')],
      ['ss --env p\t', deployed('--env', 'prod')],
      ['${HOME}/bin/near dep\t', ['deploy']],
      ['ship deploy --city ber\t', deployed('--city', 'ber')],
      ['ship deploy -f$DATA/re\t', deployed('-f$PWD/data/read me')],
      ['ship deploy < fog\t--env p\t', deployed('--env', 'prod')],
      // What is run on TAB would show in the check after each test.
      ['danger dep\t\x05\x15ship', []],
      ['$(>pwned)/ship dep\t\x05\x15ship', []],
      ['${x:-`>pwned`}/ship dep\t\x05\x15ship', []],
    ]);

    it('lists files by their own names', async () => {
      expect(await shell.shown('ship deploy --file odd/s\t\t', /sp ace/)).toMatch(/^se;mi/m);
      await shell.cancel();
    });
  });
}

// Under `set -u`, bash-completion 2.11 itself fails with the cursor inside such a line.
describeWith(['tmux', 'bash', PACKAGE], 'bash behind sudo', () => {
  itTurns(useBash(`source ${PACKAGE}`), [
    [`sudo ship deploy --env p --city x${LEFT.repeat(9)}\t`, deployed('--env', 'prod', '--city', 'x')],
    ['sudo ship deploy --env=\tp\t', deployed('--env=prod')],
    ['sudo ship db:\tm\t', ['db:migrate']],
    ['sudo ship deploy --odd "sp\t', deployed('--odd', 'sp ace')],
    ['sudo ship deploy --file my\tx\t', deployed('--file', 'my dir/x.txt')],
    [`sudo ship deploy --file=fog web${LEFT.repeat(4)}\t`, deployed('--file=fog.txt', 'web')],
  ]);
});

describeWith(['tmux', 'bash'], 'bash with completion-ignore-case', () => {
  itTurns(useBash('bind "set completion-ignore-case on"'), [
    ['ship DEP\t--CI\tber\t', deployed('--city', 'Berlin')],
    ['ship deploy --city=new\t', deployed('--city=New York')],
    ['ship deploy --city "new\t', deployed('--city', 'New York')],
    ['ship db:M\t', ['db:migrate']],
    // Readline cannot change what is before the colon.
    ['ship DB:m\t', ['DB:m']],
    ['ship deploy --file FOG\t', deployed('--file', 'fog.txt')],
    ['ship deploy -f$DATA/RE\t', deployed('-f$PWD/data/read me')],
  ]);
});

// This is not the real 3.2, but today's bash without the two things that 3.2 lacks.
describeWith(['tmux', 'bash'], 'bash imitating 3.2', () => {
  const shell = useBash('enable -n compopt', 'old() { unset COMP_TYPE; _argclass_ship "$@"; }', 'complete -F old ship');
  itExpandsVariables(shell);
  itTurns(shell, [
    ['ship dep\t--env=p\tnext', deployed('--env=prod', 'next')],
    ['ship deploy --file fol\tin\tnext', deployed('--file', 'folder/inner.txt', 'next')],
    ['ship deploy --file=my\t\tnext', deployed('--file=my dir/x.txt', 'next')],
    ['ship deploy --file "my\tx\t', deployed('--file', 'my dir/x.txt')],
    ['ship deploy --into fo\tx', deployed('--into', 'folder/x')],
    ['ship deploy --file ~/homef\t', deployed('--file', '$HOME/homefile')],
    ['ship deploy --env fog\t', deployed('--env', 'fog')],
  ]);
});
