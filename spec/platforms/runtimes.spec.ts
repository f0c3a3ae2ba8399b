import { describe, expect, it } from '@jest/globals';
import { describeWith, fixture, folderWith, spawned } from '../support/processes.js';
import { entryPoints, manifest } from './support/packed.js';
import { compiled, KINDS, once, project } from './support/projects.js';
import { itWorks, starter } from './support/scenarios.js';
import { bun, nodeOf, tool } from './support/tools.js';

const LOWEST_NODES = ['20.19', '22.12'];
const tsx = tool('tsx/dist/cli.mjs');

it('tests the lowest Node of each range in engines', () => {
  expect(manifest.engines.node.match(/\d+\.\d+/g)).toEqual(LOWEST_NODES);
});

describeWith([bun], 'on Bun', () => {
  it('pipes into stdout again and again', () => {
    const env = { MAIN: '1', HOME: folderWith(), DO_NOT_TRACK: '1' };
    const { exitCode, stdout } = spawned(bun, ['--no-install', fixture('copying.js')], { env });
    expect([exitCode, stdout]).toEqual([0, expect.stringMatching(/^(é\n){12}(ENOENT\n){2}last\n$/)]);
  });
});

describe.each(KINDS)('a project of type %s', (type) => {
  const home = once(() => compiled(project(type)));

  for (const version of [...LOWEST_NODES, '20', '22', '24', '26']) {
    const node = nodeOf(version);
    describeWith([node], `on Node ${version}`, () => {
      itWorks(() => starter([node, 'main.js'], home()));

      it('loads every entry point, without a warning', () => {
        const load = type === 'module' ? 'await import' : 'require';
        const script = `for (const entry of ${JSON.stringify(entryPoints)})
          if (Object.keys(${load}(entry)).length) console.log(entry);`;
        expect(spawned(node, [`--input-type=${type}`, '-e', script], { cwd: home() })).toEqual({
          exitCode: 0,
          stdout: `${entryPoints.join('\n')}\n`,
          stderr: '',
        });
      });
    });
  }

  describeWith([nodeOf(24)], 'on Node 24, with permission only to read its own folder', () => {
    itWorks(() => starter([nodeOf(24), '--permission', `--allow-fs-read=${home()}`, 'main.js'], home()));
  });

  describeWith([bun], 'on Bun, from its TypeScript', () => {
    itWorks(() => starter([bun, '--no-install', 'main.ts'], project(type), { HOME: folderWith(), DO_NOT_TRACK: '1' }));
  });

  for (const version of ['20', '24']) {
    describeWith([tsx, nodeOf(version)], `under tsx on Node ${version}`, () => {
      itWorks(() => starter([nodeOf(version), tsx, 'main.ts'], project(type), { TMPDIR: folderWith() }));
    });
  }
});
