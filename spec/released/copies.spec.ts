import { beforeAll, describe } from '@jest/globals';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, root } from '../support/processes.js';
import { itWorksWithPlugin } from '../support/two-copies.js';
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
}

// Copies work together from the second release on.
for (const version of VERSIONS.slice(1)) describeReleased(version, 'a copy', [PROGRAMS, ...BUILD_SOURCES], checkCopies);
