import { describe, expect, it } from '@jest/globals';
import { build as esbuild } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect, CURRENT, textsOf } from '../mcp/client.js';
import { itServesByWhatIsInstalled } from '../mcp/installed.js';
import { PROGRAMS, projectWith } from '../mcp/project.js';
import { describeWith, fixture, folderWith } from '../support/processes.js';
import { devTool, must, nodeOf, tool } from './support/tools.js';

for (const [name, command, ...flags] of [
  ['Node 22.12', nodeOf('22.12')],
  ['Node 26', nodeOf('26')],
  ['Bun', tool('@oven/bun-linux-x64/bin/bun'), '--no-install'],
  ['Deno', tool('@deno/linux-x64-glibc/deno'), 'run', '-A', '--cached-only', '--no-lock'],
]) {
  describeWith([command], `an MCP server on ${name}`, () => {
    const env = { HOME: folderWith(), DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1' };

    it('falls back on the old SDK', async () => {
      const cwd = projectWith({ ...PROGRAMS, 'package.json': '{}' }, 'sdk');
      const { client, call } = await connect([...flags, 'main.mjs', 'mcp'], { command, env, cwd });
      expect(textsOf(await call('hi').finally(() => client.close()))).toEqual(['hi\n']);
    });

    it.each([undefined, { pin: CURRENT }])(
      'captures what a call prints, and outlives a stray rejection: %j',
      async (negotiation) => {
        const server = await connect([...flags, fixture('mcp.js'), '--region=eu', 'mcp'], {
          command,
          env,
          negotiation,
        });
        const act = async (name) => textsOf(await server.call('act', { act: name }))[0];
        try {
          expect(await act('rejection')).toContain('Stray');
          expect(await act('print')).toBe('this\nconsole\nprocess\nimported\npiped\nended\n');
          expect([server.faults, server.log]).toEqual([[], expect.stringContaining('loading')]);
        } finally {
          await server.client.close();
        }
      },
    );
  });
}

const rollup = tool('rollup/dist/bin/rollup');

function withEsbuild(project, input, file, format) {
  return esbuild({
    entryPoints: [join(project, input)],
    outfile: file,
    format,
    bundle: true,
    minify: true,
    platform: 'node',
  });
}

function withRolldown(project, input, file, format) {
  const flags = ['--platform=node', `--format=${format}`, `--file=${file}`, '--no-codeSplitting'];
  must(process.execPath, [devTool('rolldown/bin/cli.mjs'), input, ...flags], project);
}

function withRollup(project, input, file, format) {
  const config = `const load = require('node:module').createRequire(${JSON.stringify(rollup)});
    module.exports = {
      input: '${input}',
      output: ${JSON.stringify({ file, format, inlineDynamicImports: true })},
      plugins: [
        load('@rollup/plugin-node-resolve')({ exportConditions: ['node'] }),
        { name: 'json', transform: (text, id) => (id.endsWith('.json') ? 'export default ' + text : null) },
        load('@rollup/plugin-commonjs')(),
      ],
    };`;
  writeFileSync(join(project, 'rollup.config.cjs'), config);
  must(nodeOf(24), [rollup, '-c'], project);
}

for (const [name, bundle, tools] of [
  ['esbuild', withEsbuild, []],
  ['rolldown', withRolldown, []],
  ['rollup', withRollup, [rollup, nodeOf(24)]],
]) {
  describeWith(tools, `an MCP server in one file from ${name}`, () => {
    describe.each([
      ['main.mjs', 'esm'],
      ['main.cjs', 'cjs'],
    ])('of %s', (input, format) => {
      itServesByWhatIsInstalled(async (project) => {
        // Away from the project, where no import could find a package.
        const file = join(folderWith(), input);
        await bundle(project, input, file, format);
        return file;
      });
    });
  });
}
