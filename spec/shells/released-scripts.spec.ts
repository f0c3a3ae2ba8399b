// The scripts that version 0.1.0 printed, as users have saved them, against today's build.
import { describeWith, fixture } from '../support/processes.js';
import { AWKWARD } from '../fixtures/completing.js';
import { itCompletesTheBasics } from './every-shell.js';
import { useShell } from './shell-session.js';

const SHELLS = [
  ['bash', 'bash --noprofile --rcfile rc', 'rc', `PS1='READY> '`, ['descriptions']],
  ['zsh', 'zsh --no-globalrcs', 'home/.zshrc', `PS1='READY> '; bindkey -e; autoload -Uz compinit; compinit -u`, []],
  [
    'fish',
    `fish --no-config -C 'source rc'`,
    'rc',
    `function fish_prompt; printf 'READY> '; end; set fish_autosuggestion_enabled 0`,
    [],
  ],
  ['tcsh', 'tcsh', 'home/.tcshrc', `set prompt='READY> '; bindkey -e`, ['descriptions', AWKWARD.sp, AWKWARD.gl]],
];

for (const [name, command, file, settings, lacks] of SHELLS) {
  describeWith(['tmux', name], `the released script for ${name}`, () => {
    const files = { [file]: `${settings}\nsource '${fixture(`completion-released/ship.${name}`)}'\n` };
    itCompletesTheBasics(useShell(command, { files }), lacks);
  });
}
