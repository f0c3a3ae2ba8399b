import { beforeAll, describe } from '@jest/globals';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { itWorksWithPlugin } from '../support/two-copies.js';
import { compiled, filesOf, KINDS, project } from './support/projects.js';
import { PATIENCE_MS } from './support/tools.js';

const { 'host.ts': host, 'plugin.ts': plugin } = filesOf('plugin');

describe.each(KINDS.flatMap((type) => KINDS.map((other) => [type, other])))(
  'a program of type %s, with a plugin of type %s that has its own copy',
  (hostType, pluginType) => {
    let cwd;
    beforeAll(() => {
      cwd = compiled(project(hostType, { 'host.ts': host }));
      const folder = join(cwd, 'node_modules/plugin');
      cpSync(compiled(project(pluginType, { 'plugin.ts': plugin })), folder, { recursive: true });
      writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: pluginType, exports: './plugin.js' }));
    }, PATIENCE_MS);

    itWorksWithPlugin(() => cwd);
  },
);
