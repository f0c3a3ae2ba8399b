import { complete } from '../completion/complete.js';
import { withPaths } from '../completion/paths.js';
import { completionHost } from '../completion/request.js';
import type { Program } from '../declare/args.js';
import type { Candidate } from '../declare/completer.js';
import type { Config } from '../declare/config.js';
import { ProcessHost } from '../host/process-host.js';

export async function candidatesFor(program: Program, argv: readonly string[], config: Config): Promise<Candidate[]> {
  const host = completionHost(new ProcessHost(config), config);
  return withPaths(await complete(program, argv, host), host);
}
