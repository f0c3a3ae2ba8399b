import { beforeAll, describe, expect, it } from '@jest/globals';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, node, root } from '../support/processes.js';
import { itWorksWithPlugin } from '../support/two-copies.js';
import { bin, program } from '../cli/project.js';
import { buildRelease, BUILD_SOURCES, VERSIONS } from './commits.js';
import { describeReleased, transpile } from './release.js';

const PROGRAMS = 'spec/platforms/plugin';

function checkCopies(folder) {
  beforeAll(() => {
    buildRelease(folder);
    transpile(join(folder, PROGRAMS));
  });

  /** Makes a folder into a package with one of the release's two programs, and with a copy of argclass. */
  function install(name, home, copy) {
    mkdirSync(join(home, 'node_modules'), { recursive: true });
    symlinkSync(copy, join(home, 'node_modules/argclass'));
    writeFileSync(join(home, 'package.json'), JSON.stringify({ type: 'module', exports: `./${name}.js` }));
    cpSync(join(folder, PROGRAMS, `${name}.js`), join(home, `${name}.js`));
  }

  describe.each([
    ['in the plugin of a present program', root, folder],
    ['in a program with a present plugin', folder, root],
  ])('%s', (_, hostCopy, pluginCopy) => {
    const cwd = folderWith();
    beforeAll(() => {
      install('host', cwd, hostCopy);
      install('plugin', join(cwd, 'node_modules/plugin'), pluginCopy);
    });

    itWorksWithPlugin(() => cwd);
  });

  it.each([
    ['export { App };', 'stdout', /^# ship\n.*--env/s],
    ['export { App }; runCli(App);', 'stderr', /^Error: a.mjs starts a program as it loads\n.*\n$/],
    ['export { App }; runCli(App, { env: {} });', 'stderr', /^Error: a.mjs starts a program as it loads\n.*\n$/],
    ["export { App }; await execute(App, ['deploy']);", 'stderr', /^Error: a.mjs starts a program as it loads\n.*\n$/],
  ])('is read by the argclass command, in a module with %s', (ending, stream, pattern) => {
    const imports = "import { Command, execute, meta, option, runCli, subcommands } from 'argclass';";
    const cwd = folderWith({ 'a.mjs': imports + program() + ending });
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(folder, join(cwd, 'node_modules/argclass'));
    expect(node([bin, 'docs', 'a.mjs', '--format=markdown'], { cwd })[stream]).toMatch(pattern);
  });
}

// Copies work together from the second release on.
for (const version of VERSIONS.slice(1)) describeReleased(version, 'a copy', [PROGRAMS, ...BUILD_SOURCES], checkCopies);
