import { describe, expect, it } from '@jest/globals';
import { join } from 'node:path';
import { describeWith, folderWith } from '../support/processes.js';
import { compiled, filesOf, KINDS, project } from './support/projects.js';
import { itWorks, starter } from './support/scenarios.js';
import { esbuild, must, nodeOf, rollup } from './support/tools.js';

const program = filesOf('program');

function withEsbuild(type, format, file, files) {
  const flags = ['--bundle', '--minify', '--platform=node', `--format=${format}`, `--outfile=${file}`];
  must(esbuild, ['main.ts', ...flags], project(type, files));
}

function withRollup(type, format, file, files) {
  const config = `import { createRequire } from 'node:module';
    const require = createRequire(${JSON.stringify(rollup)});
    export default {
      input: 'main.js',
      output: ${JSON.stringify({ file, format, inlineDynamicImports: true })},
      plugins: [
        require('@rollup/plugin-node-resolve')({ exportConditions: ['node'] }),
        require('@rollup/plugin-commonjs')(),
      ],
    };`;
  must(nodeOf(24), [rollup, '-c'], compiled(project(type, { ...files, 'rollup.config.mjs': config })));
}

/** Starts the bundle away from the project, where no import could find a package. */
function bundled(bundle, type, format, files = program) {
  const elsewhere = folderWith(Object.fromEntries(Object.entries(files).filter(([name]) => !name.endsWith('.ts'))));
  const file = format === 'esm' ? 'bundle.mjs' : 'bundle.cjs';
  bundle(type, format, join(elsewhere, file), files);
  return starter([process.execPath, file], elsewhere);
}

for (const [name, bundle, tools] of [
  ['esbuild', withEsbuild, [esbuild]],
  ['rollup', withRollup, [rollup, nodeOf(24)]],
]) {
  describeWith(tools, `one file from ${name}`, () => {
    describe.each(KINDS)('for a project of type %s', (type) => {
      describe.each(['esm', 'cjs'])('in the format %s', (format) => itWorks(() => bundled(bundle, type, format)));
    });
  });
}

// The manual gives this as the reason for leaving `await` out.
describeWith([rollup, nodeOf(24)], 'with await before runCli', () => {
  it("rollup's one file cannot reach what loads on demand", () => {
    const files = { ...program, 'main.ts': program['main.ts'].replace(/^runCli/m, 'await runCli') };
    const start = bundled(withRollup, 'module', 'esm', files);
    expect(start(['--help']).stderr).toMatch(/^TypeError: Cannot (read|destructure) .*undefined/m);
  });
});
