import { expect, it } from '@jest/globals';
import { connect, textsOf } from '../mcp/client.js';
import { describeWith, fixture, folderWith } from '../support/processes.js';
import { nodeOf, tool } from './support/tools.js';

for (const [name, command, ...flags] of [
  ['Node 22.12', nodeOf('22.12')],
  ['Node 26', nodeOf('26')],
  ['Bun', tool('@oven/bun-linux-x64/bin/bun'), '--no-install'],
  ['Deno', tool('@deno/linux-x64-glibc/deno'), 'run', '-A', '--cached-only', '--no-lock'],
]) {
  describeWith([command], `an MCP server on ${name}`, () => {
    it('captures what a call prints, and outlives a stray rejection', async () => {
      const env = { HOME: folderWith(), DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1' };
      const server = await connect([...flags, fixture('mcp.js'), '--region=eu', 'mcp'], { command, env });
      const act = async (name) => textsOf(await server.call('act', { act: name }))[0];
      try {
        expect(await act('rejection')).toContain('Stray');
        expect(await act('print')).toBe('this\nconsole\nprocess\nimported\npiped\nended\n');
        expect([server.faults, server.log]).toEqual([[], expect.stringContaining('loading')]);
      } finally {
        await server.client.close();
      }
    });
  });
}
