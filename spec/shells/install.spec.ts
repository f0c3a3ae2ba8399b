// `completion --install`, in a scratch home, and then a new shell that reads its usual start-up files.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { describeWith, spawned } from '../support/processes.js';
import { deployed, itTurns } from './every-shell.js';
import { TOOLS, useShell } from './shell-session.js';

const PACKAGE = '/usr/share/bash-completion/bash_completion';
const PWSH = join(TOOLS, 'pwsh');
const NU = join(TOOLS, 'nu');
const ODD = "o d'$d!é";
const XDG = { XDG_CONFIG_HOME: `${ODD}/config`, XDG_DATA_HOME: `${ODD}/data` };

const ZSH = `PS1='READY> '; bindkey -e`;
const FISH = `function fish_prompt; printf 'READY> '; end; set fish_greeting; set fish_autosuggestion_enabled 0`;
const TCSH = `set prompt='READY> '; bindkey -e`;
const POWERSHELL = `function prompt { 'READY> ' }; Set-StrictMode -Version Latest
Set-PSReadLineOption -EditMode Emacs -PredictionSource None -HistorySaveStyle SaveNothing`;
const NUSHELL = `$env.PROMPT_COMMAND = 'READY'; $env.PROMPT_COMMAND_RIGHT = ''; $env.config.show_banner = false`;
const PROFILE = 'powershell/Microsoft.PowerShell_profile.ps1';

// No start-up file ends with a line break. The variables are paths in the scratch folder.
const CASES = [
  ['bash', 'bash', { 'home/.bashrc': `PS1='READY> '` }],
  ['bash', 'bash -e', { 'home/.bashrc': `PS1='READY> '` }],
  ['bash', 'bash', { 'home/.bashrc': `PS1='READY> '; source ${PACKAGE}` }, XDG],
  ['zsh', 'zsh --no-globalrcs', { 'home/.zshrc': ZSH }],
  ['zsh', 'zsh --no-globalrcs', { 'z/.zshrc': `${ZSH}; autoload -Uz compinit; compinit -u` }, { ...XDG, ZDOTDIR: 'z' }],
  ['zsh', 'zsh --no-globalrcs', { 'home/z/.zshrc': ZSH, 'home/.zshenv': 'ZDOTDIR=~/z' }],
  // Without the second directory, fish reads every manual page of the machine in the background.
  ['fish', 'fish', { 'home/.config/fish/config.fish': FISH, 'home/.local/share/fish/generated_completions/x': '' }],
  [
    'fish',
    'fish',
    { 'c/fish/config.fish': FISH, 'home/.local/share/fish/generated_completions/x': '' },
    { XDG_CONFIG_HOME: 'c' },
  ],
  ['tcsh', 'tcsh', { 'home/.tcshrc': TCSH }],
  ['tcsh', 'tcsh', { 'home/.cshrc': TCSH }, XDG],
  ['powershell', `${PWSH} -NoLogo`, { [`home/.config/${PROFILE}`]: POWERSHELL }],
  [
    'powershell',
    `${PWSH} -NoLogo`,
    { [`${ODD}/config/${PROFILE}`]: Buffer.from(`\ufeff${POWERSHELL}`, 'utf16le') },
    XDG,
  ],
  ['nushell', NU, { 'home/.config/nushell/config.nu': NUSHELL }],
  ['nushell', NU, { [`${ODD}/config/nushell/config.nu`]: NUSHELL }, XDG],
];

for (const [name, command, files, variables = {}] of CASES) {
  const [program, ...flags] = command.split(' ');
  const title = `${[name, ...flags].join(' ')} with ${[Object.keys(files)[0], ...Object.keys(variables)].join(', ')}`;
  // PowerShell is not required in CI, where the .NET SDK may be missing.
  if (program === PWSH && !existsSync(PWSH)) describe.skip(title, () => it('needs PowerShell', () => {}));
  else describeWith(['tmux', program], title, () => testInstalling(name, command, files, variables));
}

function testInstalling(name, command, files, variables) {
  const env = { POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off', DOTNET_ROOT: process.env.DOTNET_ROOT };
  const completion = (folder, program, flag) => {
    const user = { ...env, HOME: join(folder, 'home'), SHELL: command.split(' ')[0] };
    const { exitCode, stdout, stderr } = spawned(join(folder, 'bin', program), ['completion', flag], { env: user });
    expect([exitCode, stderr]).toEqual([0, '']);
    return stdout;
  };
  const shell = useShell(command, {
    files: { ...files, 'note-start.cjs': "require('node:fs').appendFileSync(`${__dirname}/starts`, '.');" },
    env,
    keys: name === 'powershell' ? { '\v': '\t ' } : {},
    prepare(folder) {
      for (const [variable, path] of Object.entries(variables)) env[variable] = join(folder, path);
      for (const program of ['ship', 'my-tool.v2']) completion(folder, program, '--install');
      env.NODE_OPTIONS = `--require ${folder}/note-start.cjs`;
    },
  });

  it('starts in silence, and starts no Node', () => {
    expect(shell.greeting.trim()).toBe('READY>');
    // The one start is the session's own check that the shell runs commands.
    expect(readFileSync(join(shell.folder, 'starts'), 'utf8')).toBe('.');
  });

  itTurns(shell, [
    ['ship dep\v--en\vp\vwe\v', deployed('--env', 'prod', 'web')],
    ['my-tool.v2 dep\t', ['deploy']],
  ]);

  it('changes nothing the second time', () => {
    expect(completion(shell.folder, 'ship', '--install')).toContain(`installed in ${name} already`);
  });

  it('is uninstalled without a trace in the start-up files', () => {
    for (const program of ['ship', 'my-tool.v2']) {
      const [, script] = /Removed "(.*)"/.exec(completion(shell.folder, program, '--uninstall'));
      expect(existsSync(script)).toBe(false);
    }
    for (const [path, content] of Object.entries(files)) {
      expect(readFileSync(join(shell.folder, path))).toEqual(Buffer.from(content));
    }
  });
}
