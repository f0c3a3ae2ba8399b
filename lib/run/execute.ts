import type { Program, ProgramArgs } from '../declare/args.js';
import type { Config } from '../declare/config.js';
import { runSession } from './dispatch.js';
import { Session } from './session.js';

/**
 * Parses a command line and runs the chosen command. It resolves to the exit code and changes nothing of the process.
 *
 * @example
 * const exitCode = await execute(App, ['deploy', 'web', '--env', 'prod'], { stdout: log });
 */
export function execute<P extends Program>(
  program: P,
  argv: readonly string[],
  config?: Config<NoInfer<ProgramArgs<P>>>,
): Promise<number> {
  return runSession(new Session((config ?? {}) as Config), program, argv);
}
