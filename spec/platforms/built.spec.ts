// What `argclass build` writes, on each runtime. spec/cli/launcher.spec.ts has the other tests of its cache.
import { expect, it } from '@jest/globals';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeWith, folderWith } from '../support/processes.js';
import { builtProject, filesOf, once } from './support/projects.js';
import { expectScenario, itWorks, starter } from './support/scenarios.js';
import { bun, deno, nodeOf } from './support/tools.js';

const files = filesOf('program');
const LOAD_PLUGIN = `const { PLUGIN, UNSEEN } = process.env;
  if (UNSEEN) (async () => {}).constructor('url', 'await import(url)')(UNSEEN);
  else if (PLUGIN) import(PLUGIN);`;
const program = once(() =>
  builtProject({
    ...files,
    'main.ts': files['main.ts'].replace(/^runCli/m, `${LOAD_PLUGIN} else runCli`),
    'plugin.mjs': "console.log(await 'Loaded');",
  }),
);
const plugin = () => pathToFileURL(join(program(), 'plugin.mjs')).href;
const startWith = (command, HOME, env) => starter([...command, 'dist/bin.cjs'], program(), { HOME, ...env });
const cachesIn = (home) =>
  readdirSync(home, { recursive: true })
    .filter((path) => path.endsWith('/main.cjs'))
    .map((path) => join(home, path));

function itImports(prepare) {
  it('imports a run-time URL, in each run', () => {
    const run = () => prepare()([], { PLUGIN: plugin() });
    expect([run(), run()]).toEqual(Array(2).fill({ exitCode: 0, stdout: 'Loaded\n', stderr: '' }));
  });
}

for (const version of ['20.19', '22.12', '24', '26']) {
  describeWith([nodeOf(version)], `on Node ${version}`, () => {
    const home = folderWith();
    // The first scenario writes the cache, and the others add to it.
    itWorks(() => startWith([nodeOf(version)], home));

    it('has V8 take its cache', () => {
      const start = startWith([nodeOf(version), '--profile-deserialization'], folderWith());
      const taken = () => start(['deploy', 'web', '-e', 'prod']).stdout.match(/^\[Deserializing from/gm)?.length ?? 0;
      const [first, second] = [taken(), taken()];
      expect(second).toBeGreaterThan(first);
    });

    itImports(() => startWith([nodeOf(version)], home));

    it('imports from code that the build cannot see as the manual says', () => {
      const run = (env) => startWith([nodeOf(version)], home)([], { UNSEEN: plugin(), ...env }).stdout;
      const cached = version === '20.19' ? '' : 'Loaded\n';
      expect([run(), run({ NODE_DISABLE_COMPILE_CACHE: '1' })]).toEqual([cached, 'Loaded\n']);
    });
  });
}

describeWith([nodeOf(20), nodeOf(24)], 'the cache of another Node', () => {
  it("is not used, even in the place of this one's", () => {
    const [older, newer] = [folderWith(), folderWith()];
    const start = startWith([nodeOf(24)], newer);
    expectScenario('runs', startWith([nodeOf(20)], older));
    expectScenario('runs', start);
    const [[foreign], [own]] = [older, newer].map(cachesIn);
    cpSync(foreign, own);
    expectScenario('runs', start);
    expect(readFileSync(own).equals(readFileSync(foreign))).toBe(false);
  });
});

for (const [title, command, env] of [
  ['Node 24, with permission only to read', [nodeOf(24), '--permission', '--allow-fs-read=*']],
  ['Bun', [bun, '--no-install'], { DO_NOT_TRACK: '1' }],
  ['Deno', [deno, 'run', '--no-prompt', '--allow-env', '--allow-read=.'], { DENO_NO_UPDATE_CHECK: '1' }],
]) {
  describeWith([command[0]], `on ${title}`, () => {
    const home = folderWith();
    itWorks(() => startWith(command, home, env));
    itImports(() => startWith(command, home, env));
    it('keeps no cache', () => expect(cachesIn(home)).toEqual([]));
  });
}
