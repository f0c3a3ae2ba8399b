import { chmodSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { describeWith, fixture } from '../support/processes.js';
import { deployed, itCompletes, itTurns, LEFT } from './every-shell.js';
import { COMPLETER, documentedLine, PROGRAMS, TOOLS, useShell } from './shell-session.js';

const PWSH = join(TOOLS, 'pwsh');

/** In the manner of npm's shim. */
const SHIM = `$main = '${fixture('completing-main.js')}'
if ($MyInvocation.ExpectingInput) { $input | & node $main $args } else { & node $main $args }
exit $LASTEXITCODE`;

function tests() {
  const lines = [
    `function prompt { 'READY> ' }`,
    'Set-PSReadLineOption -EditMode Emacs -PredictionSource None -HistorySaveStyle SaveNothing',
    'Set-PSReadLineKeyHandler -Chord Ctrl+o -Function MenuComplete',
    ...PROGRAMS.map((program) => documentedLine('PowerShell', program)),
    `& "${COMPLETER}" init powershell --command apart | Out-String | Invoke-Expression`,
    'Set-Alias s ship',
    documentedLine('PowerShell', 'ship', 'Aliases'),
    '$DATA = "$PWD/data"',
    `Set-StrictMode -Version Latest; $ErrorActionPreference = 'Stop'`,
  ];
  const shell = useShell(`${PWSH} -NoLogo -NoProfile -NoExit -Command . ./profile.ps1`, {
    files: { 'profile.ps1': lines.join('\n'), 'bin/ship.ps1': SHIM },
    env: { POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off', DOTNET_ROOT: process.env.DOTNET_ROOT },
    keys: { '\v': '\t ', '\0': '\x0f\t\t' },
    prepare(folder) {
      chmodSync(join(folder, 'bin/ship.ps1'), 0o755);
      symlinkSync(fixture('completing-main.js'), join(folder, 'bin/ship.cmd'));
    },
  });
  itCompletes(shell, ['whole escapes']);
  itTurns(shell, [
    ['s dep\t', ['deploy']],
    ['ship.cmd dep\v--env=p\t', deployed('--env=prod')],
    ['ship.ps1 dep\v--city n\v--env=p\t', deployed('--city', 'New York', '--env=prod')],
    ['& ./local/near dep\t', ['deploy']],
    ['ship DEP\v--city ber\t', deployed('--city', 'Berlin')],
    [`ship deploy --env pro web${LEFT.repeat(6)}\t`, deployed('--env', 'prod', 'web')],
    ['ship deploy --file $DATA/re\t', deployed('--file', '$PWD/data/read me')],
    ['ship deploy --file "$DATA/re\t', deployed('--file', '$PWD/data/read me')],
    ['ship deploy --into ~/ho\tx', deployed('--into', '$HOME/home dir/x')],
    ['ship deploy --file=~/homef\t', deployed('--file=$HOME/homefile')],
    ['ship.ps1 deploy --tags red,r\t', deployed('--tags', 'red,red')],
    ['ship.ps1 deploy --zones=east,w\t', deployed('--zones=east,west')],
    ['ship.ps1 deploy --zones=east,\tw\t', deployed('--zones=east,west')],
    ['ship.ps1 deploy --zones=east,w\t,e\t', deployed('--zones=east,west,east')],
    ['ship.ps1 deploy --tags red,d\tg\t', deployed('--tags', 'red,dark green')],
    [`ship.ps1 deploy --tags red,r web${LEFT.repeat(4)}\t`, deployed('--tags', 'red,red', 'web')],
    ['echo 1; ship.ps1 deploy --tags red,r\t', deployed('--tags', 'red,red')],
    ['ship.ps1 deploy --tags red,x\t', deployed('--tags', 'red x')],
    ['ship.ps1 deploy --tags $HOME,r\t', deployed('--tags', '$HOME r')],
    // What is not the program's is completed as ever.
    ['ship $PSHOME.Len\t.GetType().Name', ['Int32']],
    ['ship deploy --tags red,d\t', deployed('--tags', 'red,d')],
    ['ship deploy --tags=red,d\t', deployed('--tags=red,d')],
    ["ship deploy --tags 'red,dark b\t", deployed('--tags', 'red,dark blue')],
    ['ship deploy --throws a,\tb', deployed('--throws', 'a,b')],
    ['ship deploy --throws \tx', deployed('--throws', 'x')],
    ['ship deploy --host $(touch pwned) --file "$(touch pwned)/\t\x05\x15ship', []],
    // cmd.exe would run what follows the "&".
    ['ship.cmd deploy --odd se\t', deployed('--odd', 'se')],
  ]);

  it('leaves the exit code and the environment as they were', async () => {
    await shell.received('ship; sh -c "exit 7"');
    expect(await shell.received('ship dep\v$LASTEXITCODE @(Get-Item env:ARGCLASS*).Count')).toEqual(deployed('7', '0'));
  });
}

// Unlike the other shells, it is not required in CI, where the .NET SDK may be missing.
if (existsSync(PWSH)) describeWith(['tmux'], 'PowerShell', tests);
else {
  process.stderr.write('Skipping "PowerShell": .ci/install-shells installs it where there is the .NET SDK\n');
  describe.skip('PowerShell', tests);
}
