import { expect, it } from '@jest/globals';
import { describeWith } from '../support/processes.js';
import { itCompletes, useShell } from './shell-session.js';

const PACKAGE = '/usr/share/bash-completion/bash_completion';

for (const extras of [[], [PACKAGE]]) {
  describeWith(['tmux', 'bash', ...extras], `bash ${extras.length ? 'with' : 'without'} bash-completion`, () => {
    const shell = useShell('bash --norc --noprofile', (programs, init) => [
      `PS1='READY> '`,
      ...extras.map((path) => `source ${path}`),
      ...programs.map((program) => `eval "$(ARGCLASS_COMPLETION=bash ${program})"`),
      `eval "$(${init} bash --command apart)"`,
    ]);
    itCompletes(shell, ['descriptions']);

    it('lists files by their own names', async () => {
      expect(await shell.shown('ship deploy --file odd/s\t\t', /sp ace/)).toMatch(/^se;mi/m);
    });

    it('completes below a variable, and the file of a redirection', async () => {
      const words = await shell.received('ship deploy --file $HOME/homef\t< fog\t--env p\t');
      expect(words).toEqual(['deploy', '--file', `${shell.home}/homefile`, '--env', 'prod']);
    });
  });
}
