import { expect, it } from '@jest/globals';
import { describeWith } from '../support/processes.js';
import { deployed, itCompletes, itExpandsVariables, itReadsSubstitutions, itTurns, LEFT } from './every-shell.js';
import { COMPLETER, documentedLine, PROGRAMS, useShell } from './shell-session.js';

const useZsh = (...lines) =>
  useShell('zsh --no-globalrcs', {
    files: { 'home/.zshrc': [`PS1='READY> ' DATA=$PWD/data PLACE=$PWD/local`, 'bindkey -e', ...lines].join('\n') },
  });
const COMPINIT = 'autoload -Uz compinit; compinit -u';

describeWith(['tmux', 'zsh'], 'zsh with the script sourced', () => {
  const shell = useZsh(
    COMPINIT,
    ...PROGRAMS.map((program) => documentedLine('zsh', program)),
    `eval "$("${COMPLETER}" init zsh --command apart)"`,
    `alias sd='ship deploy'`,
  );
  itCompletes(shell, ['whole escapes']);
  itExpandsVariables(shell);
  itReadsSubstitutions(shell);
  itTurns(shell, [
    ['sd --env p\t', deployed('--env', 'prod')],
    ["ship deploy --host $'it\\'s' we\t", deployed('--host', "it's", 'web')],
    ['ship deploy --host ${NONE:-a;b} we\t', deployed('--host', 'a;b', 'web')],
    ['ship deploy --city ber\t', deployed('--city', 'ber')],
    [`sudo ship deploy --env p --city x${LEFT.repeat(9)}\t`, deployed('--env', 'prod', '--city', 'x')],
    ['$(>pwned)/ship dep\t\x05\x15ship', []],
  ]);
});

describeWith(['tmux', 'zsh'], 'zsh with the script in fpath', () => {
  const save = (program) => /\$\((.*)\)/.exec(documentedLine('zsh', program))[1];
  const shell = useZsh(
    ...PROGRAMS.map((program) => `${save(program)} > ~/_${program.split('/').at(-1)}`),
    `"${COMPLETER}" init zsh --command apart > ~/_apart`,
    `fpath=(~ $fpath); ${COMPINIT}`,
  );
  itCompletes(shell, ['whole escapes']);
});

describeWith(['tmux', 'zsh'], 'zsh with a matcher-list and COMPLETE_ALIASES', () => {
  const shell = useZsh(
    COMPINIT,
    `zstyle ':completion:*' matcher-list 'm:{a-zA-Z}={A-Za-z}' 'l:|=* r:|=*'`,
    documentedLine('zsh'),
    'setopt complete_aliases; alias s=ship',
    documentedLine('zsh', 'ship', 'Aliases'),
  );
  itTurns(shell, [
    ['ship DEP\t--CI\tber\t', deployed('--city', 'Berlin')],
    ['ship deploy --city=ork\t', deployed('--city=New York')],
    ['ship migr\t', ['db:migrate']],
    ['s dep\t', ['deploy']],
  ]);
});

for (const [title, ...lines] of [
  ['a compinit after the script', documentedLine('zsh'), COMPINIT],
  ['KSH_ARRAYS', 'setopt ksh_arrays no_unset', documentedLine('zsh')],
  ['a directory in fpath that others can write to', 'mkdir -m 777 ~/open; fpath+=(~/open)', documentedLine('zsh')],
]) {
  describeWith(['tmux', 'zsh'], `zsh with ${title}`, () => {
    const shell = useZsh(...lines);
    it('starts in silence', () => expect(shell.greeting.trim()).toBe('READY>'));
    itTurns(shell, [['ship dep\t', ['deploy']]]);
  });
}

describeWith(['tmux', 'zsh'], "zsh with the user's own completion after the script", () => {
  const shell = useZsh(documentedLine('zsh'), '_own() { compadd db:migrate }; compdef _own ship');
  itTurns(shell, [['ship d\t', ['db:migrate']]]);
});
