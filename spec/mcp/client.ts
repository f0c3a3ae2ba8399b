import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { cleanEnv } from '../support/processes.js';

/** The SDK's client on a child process. `faults` has each line of its stdout that was not the protocol. */
export async function connect(args, { command = process.execPath, env, cwd } = {}) {
  const settings = { command, args, cwd, env: { ...cleanEnv, ...env }, stderr: 'pipe' };
  const transport = new StdioClientTransport(settings);
  const client = new Client({ name: 'test', version: '1' });
  const server = {
    client,
    log: '',
    faults: [],
    call: (name, values, options) => client.callTool({ name, arguments: values }, undefined, options),
  };
  transport.stderr.on('data', (chunk) => (server.log += chunk));
  client.onerror = (error) => server.faults.push(error);
  await client.connect(transport);
  // The SDK does not say how its child has ended.
  const child = transport._process;
  const ended = new Promise((resolve) => child.once('exit', (exitCode, signal) => resolve(exitCode ?? signal)));
  return Object.assign(server, { child, ended });
}

export const textsOf = ({ content }) => content.map(({ text }) => text);

export const lineOf = (id, method, params) => `${JSON.stringify({ jsonrpc: '2.0', id, method, params })}\n`;
