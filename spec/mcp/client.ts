import * as current from '@modelcontextprotocol/client';
import * as currentStdio from '@modelcontextprotocol/client/stdio';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { cleanEnv } from '../support/processes.js';

export const CURRENT = '2026-07-28';

/**
 * An SDK's client on a child process: that of version 2 with a mode of `negotiation`, or else that of version 1. `faults`
 * has what the client could not read.
 */
export async function connect(args, { command = process.execPath, env, cwd, negotiation } = {}) {
  const settings = { command, args, cwd, env: { ...cleanEnv, ...env }, stderr: 'pipe' };
  const transport = new (negotiation ? currentStdio.StdioClientTransport : StdioClientTransport)(settings);
  const identity = { name: 'test', version: '1' };
  const client = negotiation
    ? new current.Client(identity, { versionNegotiation: { mode: negotiation } })
    : new Client(identity);
  const server = {
    client,
    log: '',
    faults: [],
    async call(name, values, options) {
      const request = { name, arguments: values };
      // The current revision names the server in each result.
      const { _meta, ...result } = await (negotiation
        ? client.callTool(request, options)
        : client.callTool(request, undefined, options));
      return result;
    },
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
