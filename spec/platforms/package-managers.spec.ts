import { describe, expect, it } from '@jest/globals';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith } from '../support/processes.js';
import { packed } from './support/packed.js';
import { bareProject, compiled, KINDS } from './support/projects.js';
import { expectScenario, itWorks, starter } from './support/scenarios.js';
import {
  attempt,
  must,
  nodeOf,
  NPM_12,
  pathWithNpm12,
  PATIENCE_MS,
  tool,
  yarn,
  yarnSettings,
} from './support/tools.js';

const pnpm = tool('@pnpm/exe.linux-x64/pnpm');

describeWith([pnpm], 'installed by pnpm', () => {
  describe.each(KINDS)('in a project of type %s', (type) => {
    itWorks(() => {
      const cwd = compiled(bareProject(type));
      must(pnpm, ['add', packed().tarball], cwd);
      // So the package finds nothing but itself.
      expect(readdirSync(join(cwd, 'node_modules/.pnpm')).filter((name) => name.includes('@'))).toEqual([
        expect.stringMatching(/^argclass@/),
      ]);
      return starter([process.execPath, 'main.js'], cwd);
    });
  });
});

describeWith([yarn, nodeOf(22)], "installed by Yarn, with Plug'n'Play", () => {
  describe.each(KINDS)('in a project of type %s', (type) => {
    itWorks(() => {
      const cwd = compiled(bareProject(type));
      const settings = yarnSettings();
      must(nodeOf(22), [yarn, 'add', `argclass@file:${packed().tarball}`], cwd, settings);
      expect(existsSync(join(cwd, 'node_modules'))).toBe(false);
      return starter([nodeOf(22), yarn, 'node', 'main.js'], cwd, settings);
    });
  });
});

// A git URL has no dist/ until the script `prepare` has built it.
describe('a git URL with --ignore-scripts', () => {
  const managers = {
    npm: ['npm', 'install', '--prefer-offline', '--no-audit'],
    pnpm: [pnpm, 'add'],
  };

  for (const [name, [command, ...words]] of Object.entries(managers)) {
    describeWith([command], name, () => {
      it(
        'installs a package that cannot load, which the tarball mends',
        () => {
          const cwd = compiled(bareProject('module'));
          const start = starter([process.execPath, 'main.js'], cwd);
          must(command, [...words, '--ignore-scripts', packed().gitUrl], cwd);
          expect(start([]).stderr).toMatch(/Cannot find module .*argclass\/dist\//);
          must(command, [...words, '--ignore-scripts', `argclass@file:${packed().tarball}`], cwd);
          expectScenario('runs', start);
        },
        PATIENCE_MS,
      );
    });
  }
});

// installed.spec.ts installs it with the flag.
describeWith(NPM_12, 'a git URL under npm 12', () => {
  it('is refused without --allow-git', () => {
    const { stderr } = attempt('npm', ['install', packed().gitUrl], bareProject('module'), { PATH: pathWithNpm12() });
    expect(stderr).toContain('EALLOWGIT');
  });
});

describeWith([pnpm], 'a git URL under pnpm', () => {
  it(
    'is refused, until the key that pnpm prints is in allowBuilds',
    () => {
      const cwd = compiled(bareProject('module'));
      const { stdout, stderr } = attempt(pnpm, ['add', packed().gitUrl], cwd);
      expect(stdout + stderr).toContain('ERR_PNPM_GIT_DEP_PREPARE_NOT_ALLOWED');
      const [entry] = /"argclass@git\S+": true/.exec(stdout + stderr);
      writeFileSync(join(cwd, 'pnpm-workspace.yaml'), `allowBuilds:\n  ${entry}\n`);
      must(pnpm, ['add', packed().gitUrl], cwd);
      expectScenario('runs', starter([process.execPath, 'main.js'], cwd));
    },
    PATIENCE_MS,
  );
});
