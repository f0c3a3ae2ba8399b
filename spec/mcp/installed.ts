import { expect, it } from '@jest/globals';
import { node } from '../support/processes.js';
import { connect, CURRENT, textsOf } from './client.js';
import { PROGRAMS, projectWith } from './project.js';

/** Tests what `prepare` makes of a project's program, with each choice of SDKs. It gives the file to start. */
export function itServesByWhatIsInstalled(prepare) {
  const programWith = (...sdks) => prepare(projectWith(PROGRAMS, ...sdks));
  async function greeting(program, negotiation) {
    const { client, call, faults } = await connect([program, 'mcp'], { negotiation });
    const revision = client.getNegotiatedProtocolVersion?.();
    return [revision, ...textsOf(await call('hi').finally(() => client.close())), ...faults];
  }

  it.each([
    [['server'], CURRENT],
    [['sdk'], '2025-11-25'],
    [['sdk', 'server'], CURRENT],
  ])('with %j, serves the old client, and the new one by revision %s', async (sdks, revision) => {
    const program = await programWith(...sdks);
    expect(await greeting(program)).toEqual([undefined, 'hi\n']);
    expect(await greeting(program, 'auto')).toEqual([revision, 'hi\n']);
  });

  it('with no SDK, says what to install, and runs other commands', async () => {
    const program = await programWith();
    expect(node([program, 'mcp'])).toEqual({
      exitCode: 1,
      stdout: '',
      stderr:
        'Error: The MCP server needs the package @modelcontextprotocol/server\n' +
        'Install it beside this program: npm install @modelcontextprotocol/server\n',
    });
    expect(node([program, 'hi'])).toEqual({ exitCode: 0, stdout: 'hi\n', stderr: '' });
  });
}
