import { describeWith } from '../support/processes.js';
import { itCompletes, useShell } from './shell-session.js';

describeWith(['tmux', 'fish'], 'fish', () => {
  const shell = useShell('fish --no-config', (programs, init) => [
    `function fish_prompt; printf 'READY> '; end`,
    'set fish_autosuggestion_enabled 0',
    ...programs.map((program) => `ARGCLASS_COMPLETION=fish ${program} | source`),
    `${init} fish --command apart | source`,
  ]);
  itCompletes(shell);
});
