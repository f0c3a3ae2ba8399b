import { describeWith } from '../support/processes.js';
import { itCompletes, useShell } from './shell-session.js';

const START = [`PS1='READY> '`, 'bindkey -e'];

describeWith(['tmux', 'zsh'], 'zsh with the script sourced', () => {
  const shell = useShell('zsh -f', (programs, init) => [
    ...START,
    'autoload -Uz compinit; compinit -u',
    ...programs.map((program) => `eval "$(ARGCLASS_COMPLETION=zsh ${program})"`),
    `eval "$(${init} zsh --command apart)"`,
  ]);
  itCompletes(shell, ['whole escapes']);
});

describeWith(['tmux', 'zsh'], 'zsh with the script in fpath', () => {
  const shell = useShell('zsh -f', (programs, init) => [
    ...START,
    ...programs.map((program) => `ARGCLASS_COMPLETION=zsh ${program} > ~/_${program.split('/').at(-1)}`),
    `${init} zsh --command apart > ~/_apart`,
    'fpath=(~ $fpath); autoload -Uz compinit; compinit -u',
  ]);
  itCompletes(shell, ['whole escapes']);
});
