import { describeWith } from '../support/processes.js';
import { itCompletes, useShell } from './shell-session.js';

describeWith(['tmux', 'tcsh'], 'tcsh', () => {
  const shell = useShell('tcsh -f', (programs, init) => [
    `set prompt='READY> '`,
    'bindkey -e',
    ...programs.map((program) => `eval "\`env ARGCLASS_COMPLETION=tcsh ${program}\`"`),
    `${init} tcsh --command apart > apart.csh; source apart.csh`,
  ]);
  itCompletes(shell, ['descriptions', 'whole escapes', 'sp ace', 'gl*ob[1]{a,b}']);
});
