import type { Connect } from '../service.js';

type LegacySdk = Pick<typeof import('@modelcontextprotocol/sdk/server/index.js'), 'Server'> &
  Pick<typeof import('@modelcontextprotocol/sdk/server/stdio.js'), 'StdioServerTransport'> &
  Pick<typeof import('@modelcontextprotocol/sdk/types.js'), 'CallToolRequestSchema' | 'ListToolsRequestSchema'>;

/** Version 1 of the SDK, which has the revisions up to 2025-11-25. */
export async function loadLegacySdk(): Promise<Connect | { failure: unknown }> {
  try {
    return connectBy({
      ...(await import('@modelcontextprotocol/sdk/server/index.js', { with: {} })),
      ...(await import('@modelcontextprotocol/sdk/server/stdio.js', { with: {} })),
      ...(await import('@modelcontextprotocol/sdk/types.js', { with: {} })),
    });
  } catch (failure) {
    return { failure };
  }
}

function connectBy(sdk: LegacySdk): Connect {
  return async (service, input, output) => {
    const server = new sdk.Server(service.identity, service.options);
    server.setRequestHandler(sdk.ListToolsRequestSchema, () => service.list());
    server.setRequestHandler(sdk.CallToolRequestSchema, ({ params }, { signal, sendNotification }) =>
      service.call(params, signal, sendNotification),
    );
    server.onerror = service.onFault;
    server.onclose = service.onClose;
    const transport = new sdk.StdioServerTransport(input, output);
    // The server calls this before its own handler.
    transport.onmessage = (message) => {
      if ('method' in message && message.method === 'server/discover') service.onNewerClient();
    };
    await server.connect(transport);
    return server;
  };
}
