import { describeWith } from '../support/processes.js';
import { deployed, itCompletes, itExpandsVariables, itReadsSubstitutions, itTurns, LEFT } from './every-shell.js';
import { COMPLETER, documentedLine, PROGRAMS, useShell } from './shell-session.js';

describeWith(['tmux', 'fish'], 'fish', () => {
  const lines = [
    `function fish_prompt; printf 'READY> '; end`,
    'set fish_greeting; set fish_autosuggestion_enabled 0; set DATA $PWD/data; set PLACE $PWD/local',
    ...PROGRAMS.map((program) => documentedLine('fish', program)),
    `"${COMPLETER}" init fish --command apart | source`,
    `alias sd 'ship deploy'`,
  ];
  const shell = useShell('fish', {
    // Without this directory, fish reads every manual page of the machine in the background.
    files: { 'home/.config/fish/config.fish': lines.join('\n'), 'home/.local/share/fish/generated_completions/x': '' },
  });
  itCompletes(shell);
  itExpandsVariables(shell);
  itReadsSubstitutions(shell);
  itTurns(shell, [
    ['sd --env p\t', deployed('--env', 'prod')],
    ['ship deploy --city ber\t', deployed('--city', 'Berlin')],
    ['ship deploy --city=ork\t', deployed('--city=New York')],
    ['ship migr\t', ['db:migrate']],
    ['ship deploy --file ~/HOMEF\t', deployed('--file', '$HOME/homefile')],
    ['ship deploy --file folder/ner\t', deployed('--file', 'folder/inner.txt')],
    ['ship deploy --file "$DATA/re\t', deployed('--file', '$PWD/data/read me')],
    ['ship deploy --host a` --env p\t', deployed('--host', 'a`', '--env', 'prod')],
    [`sudo ship deploy --env p --city x${LEFT.repeat(9)}\t`, deployed('--env', 'prod', '--city', 'x')],
    ['$HOME/(touch pwned)/ship dep\t\x05\x15ship', []],
    ['ship deploy --into (touch pwned)/\t\x05\x15ship', []],
  ]);
});
