import { describe, expect, it } from '@jest/globals';
import { describeWith, folderWith } from '../support/processes.js';
import { compiled, KINDS, once, project } from './support/projects.js';
import { expectScenario, itWorks, SCENARIOS, starter } from './support/scenarios.js';
import { deno } from './support/tools.js';

describeWith([deno], 'Deno', () => {
  describe.each(KINDS)('in a project of type %s', (type) => {
    const home = once(() => compiled(project(type)));
    const env = { DENO_DIR: folderWith(), DENO_NO_UPDATE_CHECK: '1' };
    const allowing = (...flags) => starter([deno, 'run', '--no-prompt', ...flags, 'main.js'], home(), env);

    itWorks(() => allowing('--allow-env', '--allow-read=.'));

    if (type === 'module') {
      it.each(Object.keys(SCENARIOS).filter((title) => !title.includes(' file')))(
        '%s without permission to read',
        (title) => expectScenario(title, allowing('--allow-env')),
      );

      it.each(['runs', 'prints plain help', 'reports an error'])('%s with no permission, and --ignore-env', (title) =>
        expectScenario(title, allowing('--ignore-env')),
      );

      it('runs its TypeScript as it is', () => {
        expectScenario(
          'loads a lazy command',
          starter([deno, 'run', '--check', '--quiet', '--allow-env', 'main.ts'], home(), env),
        );
      });

      it('cannot start without either flag', () => {
        expect(allowing()(['report']).stderr).toContain('Requires env access');
      });

      it('names the file that it may not read', () => {
        expect(allowing('--allow-env')(['--config', 'ship.jsonc', 'report'])).toEqual({
          exitCode: 1,
          stdout: '',
          stderr: expect.stringMatching(/^Error: .*"ship.jsonc"/),
        });
      });
    }
  });
});
