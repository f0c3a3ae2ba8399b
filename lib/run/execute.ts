import type { Program, ProgramArgs } from '../core/declare/args.js';
import type { Config } from '../core/declare/config.js';
import { configOf } from '../core/model/settings.js';
import { ProcessHost } from '../host/process-host.js';
import { Run } from './run.js';
import { perform } from './stages.js';

/**
 * Parses a command line and runs the chosen command. It resolves to the exit code and changes nothing of the process.
 *
 * @example
 * const exitCode = await execute(App, ['deploy', 'web', '--env', 'prod'], { stdout: log });
 */
export async function execute<P extends Program>(
  program: P,
  argv: readonly string[],
  config?: Config<NoInfer<ProgramArgs<P>>>,
): Promise<number> {
  const settings = configOf(program, config as Config | undefined);
  return (await perform(new Run(new ProcessHost(settings), program, argv, settings))).exitCode;
}
