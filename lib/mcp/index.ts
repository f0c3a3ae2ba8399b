import { Command, placeOf } from '../core/declare/command.js';
import { meta, type Meta } from '../core/declare/meta.js';
import type { Awaitable, Outcome } from '../core/declare/result.js';
import { phrase } from '../messages/phrase.js';
import type { Run } from '../run/run.js';

/**
 * A subcommand that serves each command with `meta({ tool: true })` to agents, by the Model Context Protocol on stdio.
 * It needs the package `@modelcontextprotocol/server`, which it loads only when it runs.
 *
 * @example
 * static command = subcommands({ Deploy, Mcp }); // ship mcp
 */
export class Mcp extends Command {
  /** The summary. */
  static meta: Meta = meta({
    summary: phrase('mcpSummary') as never,
    // Each call runs inside its parents' `around`. One around the server would hold its locks against every call.
    skipsOuterAround: true,
  });

  /** Serves until the client closes. */
  override run(): Awaitable<Outcome> {
    return import('./server.js').then(({ serve }) => serve(placeOf(this).invocation as Run, this));
  }
}
