// Follows the guide to shipping under npm 12, in a starter that has the bundlers that the guide names.
import { beforeAll, expect, it } from '@jest/globals';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { page } from '../manual/pages.js';
import { describeReleased } from '../released/release.js';
import { describeWith, folderWith, root, spawned } from '../support/processes.js';
import { updated } from '../support/transcript.js';
import { packed } from './support/packed.js';
import { once } from './support/projects.js';
import { followed, npmIn } from './support/reader.js';
import { expectGreeter } from './support/scenarios.js';
import { bun, devTool, esbuild, must, NPM_12, pathWithNpm12, PATIENCE_MS, rollup, tool } from './support/tools.js';

const { path, text } = page('docs/guides/shipping.md');

describeWith([...NPM_12, bun, esbuild, rollup, 'man'], 'the guide to shipping', () => {
  const home = folderWith();
  const cwd = join(home, 'greeter');
  const npm = once(() => ({ ...npmIn(home, `${dirname(bun)}:${pathWithNpm12()}`), DO_NOT_TRACK: '1' }));
  let actual;

  beforeAll(() => {
    must('npx', [`--package=${packed().tarball}`, 'argclass', 'init', 'greeter'], home, npm());
    must('npm', ['install'], cwd, npm());
    symlinkSync(tool('@rollup'), join(cwd, 'node_modules/@rollup'));
    for (const [name, file] of Object.entries({ esbuild, rollup }))
      symlinkSync(file, join(cwd, 'node_modules/.bin', name));
    actual = followed(text, cwd, home, npm());
  }, PATIENCE_MS);

  it('shows what its steps print', () => expect(actual).toBe(updated(join(root, path), actual, text)));

  it('names the man page in a list, since npm 11 links no other', () => {
    expect(JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8')).man).toEqual(['man/greeter.1']);
  });

  it.each(['by-rolldown.mjs', 'by-esbuild.mjs', 'by-rollup.mjs'])('makes %s, which needs no other file', (name) => {
    const file = join(folderWith(), name);
    cpSync(join(cwd, name), file);
    expectGreeter(process.execPath, [file]);
  });

  it('makes an executable that needs no Node, and reads no settings of Bun', () => {
    expectGreeter(join(cwd, 'greeter'), [], { PATH: '' });
    const files = { '.env': 'FORCE_COLOR=1', 'bunfig.toml': 'preload = ["./a.js"]', 'a.js': "console.log('Loaded');" };
    const { stdout } = spawned(join(cwd, 'greeter'), ['--help'], { cwd: folderWith(files) });
    expect(stdout).toMatch(/^Usage: greeter /);
  });
});

describeReleased('0.3.0', 'the starter', ['lib/tools/cli/starter'], (folder) => {
  it('keeps building, and moves to argclass build as the guide says', () => {
    const cwd = join(folder, 'lib/tools/cli/starter');
    cpSync(packed().modules, join(cwd, 'node_modules'), { recursive: true, verbatimSymlinks: true });
    symlinkSync(devTool('rolldown'), join(cwd, 'node_modules/rolldown'));
    symlinkSync(devTool('.bin/rolldown'), join(cwd, 'node_modules/.bin/rolldown'));
    must('npm', ['run', 'build'], cwd);
    expectGreeter(process.execPath, [join(cwd, 'bin.cjs')]);

    const section = /^### In a project of your own$.*?^#/ms.exec(text)[0];
    const home = folderWith();
    expect(followed(section, cwd, home, npmIn(home, process.env.PATH))).toBe(section);
    expectGreeter(join(cwd, JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8')).bin.greeter), []);
  });
});
