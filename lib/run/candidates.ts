import { complete } from '../features/completion/complete.js';
import { withPaths } from '../features/completion/paths.js';
import { completionHost } from '../features/completion/request.js';
import type { Program } from '../core/declare/args.js';
import type { Candidate } from '../core/declare/completer.js';
import type { Config } from '../core/declare/config.js';
import { ProcessHost } from '../host/process-host.js';

export async function candidatesFor(program: Program, argv: readonly string[], config: Config): Promise<Candidate[]> {
  const host = completionHost(new ProcessHost(config), config);
  return withPaths(await complete(program, argv, host), host);
}
