import type { Program, ProgramArgs } from '../declare/args.js';
import type { Config } from '../declare/config.js';
import { runSession } from './dispatch.js';
import { INTERRUPTED, safeExitCode } from './outcome.js';
import { Session } from './session.js';
import { exitWhenFlushed, guardStandardStreams } from './standard-streams.js';

/**
 * The entry of a program: reads `process.argv`, runs the chosen command, sets `process.exitCode` and resolves to it.
 *
 * @example
 * await runCli(App);
 * await runCli({ Start, Stop }, { bundling: true });
 */
export async function runCli<P extends Program>(program: P, config?: Config<NoInfer<ProgramArgs<P>>>): Promise<number> {
  const session = new Session((config ?? {}) as Config);
  if (session.env.ARGCLASS_COMPLETION) return (await import('./serve-completion.js')).serveCompletion(session, program);

  guardStandardStreams();
  session.ownsProcess = true;
  const onIdle = (): void => {
    if (session.parser?.scope.loading) void import('./report.js').then(({ reportStall }) => reportStall(session));
  };
  process.once('beforeExit', onIdle);
  const code = await runSession(session, program, process.argv.slice(2));
  process.off('beforeExit', onIdle);

  // A command may have set process.exitCode itself.
  const exitCode = session.isInterrupted ? INTERRUPTED : code || safeExitCode(Number(process.exitCode ?? 0));
  process.exitCode = exitCode;
  if (session.isFinal || session.isInterrupted) exitWhenFlushed();
  return exitCode;
}
