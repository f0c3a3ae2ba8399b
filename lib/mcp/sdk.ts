import { CliError } from '../core/declare/cli-error.js';
import type { Messages } from '../messages/english.js';

const name = '@modelcontextprotocol/sdk';

export type Sdk = typeof import('@modelcontextprotocol/sdk/server/index.js') &
  typeof import('@modelcontextprotocol/sdk/server/stdio.js') &
  typeof import('@modelcontextprotocol/sdk/types.js');

export async function loadSdk(messages: Messages): Promise<Sdk> {
  // A user's bundler forgives a missing package only where the import stands directly in a `try`. The empty options
  // keep the CommonJS build from moving it into a callback.
  try {
    return {
      ...(await import('@modelcontextprotocol/sdk/server/index.js', {})),
      ...(await import('@modelcontextprotocol/sdk/server/stdio.js', {})),
      ...(await import('@modelcontextprotocol/sdk/types.js', {})),
    };
  } catch (cause) {
    // Each runtime and bundler has its own error for a missing package. One for a broken package does not start so.
    const said = String((cause as Partial<Error> | undefined)?.message);
    if (!new RegExp(String.raw`(?:^|[\s"'])${name}`).test(said)) throw cause;
    throw new CliError(messages.sdkIsMissing({ name }), { hint: messages.installSdk({ name }), cause });
  }
}
