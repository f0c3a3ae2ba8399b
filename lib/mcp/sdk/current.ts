import { PassThrough, type Readable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import type { Connect } from '../service.js';

type CurrentSdk = Pick<typeof import('@modelcontextprotocol/server'), 'Server'> &
  typeof import('@modelcontextprotocol/server/stdio');

/** Version 2 of the SDK. It serves revision 2026-07-28 or an earlier one, by how the client opens. */
export async function loadCurrentSdk(): Promise<Connect | { failure: unknown }> {
  try {
    return connectBy({
      ...(await import('@modelcontextprotocol/server', { with: {} })),
      ...(await import('@modelcontextprotocol/server/stdio', { with: {} })),
    });
  } catch (failure) {
    return { failure };
  }
}

function connectBy(sdk: CurrentSdk): Connect {
  return async (service, input, output) => {
    // A fault of the transport is given to both handlers.
    let latest: Error | undefined;
    const onerror = (error: Error): void => {
      if (error !== latest) service.onFault((latest = error));
    };
    // Not `McpServer`, which would check the values by rules of its own.
    const makeServer = (): InstanceType<CurrentSdk['Server']> => {
      const server = new sdk.Server(service.identity, service.options);
      server.setRequestHandler('tools/list', () => service.list());
      server.setRequestHandler('tools/call', ({ params }, { mcpReq }) =>
        service.call(params, mcpReq.signal, mcpReq.notify),
      );
      server.onerror = onerror;
      return server;
    };

    // The transport would drop the open calls at the end of its input, and so a pipe would get no answer.
    const endless = input.on('error', onerror).pipe(new PassThrough(), { end: false });
    reportNonJson(input, onerror);
    const transport = new sdk.StdioServerTransport(endless, output);
    const connection = sdk.serveStdio(makeServer, { transport, onerror });
    const { onclose } = transport;
    transport.onclose = () => {
      onclose?.();
      service.onClose();
    };
    return connection;
  };
}

/** The transport passes over a line that is not JSON in silence, and its sender would wait without a clue. */
function reportNonJson(input: Readable, report: (error: Error) => void): void {
  const decoder = new StringDecoder();
  let unfinished = '';
  input.on('data', (chunk: Buffer) => {
    const [first, ...others] = decoder.write(chunk).split('\n');
    const lines = [unfinished + first, ...others];
    unfinished = lines.pop() as string;
    for (const line of lines) {
      try {
        if (line.trim()) JSON.parse(line);
      } catch (error) {
        report(error as Error);
      }
    }
  });
}
