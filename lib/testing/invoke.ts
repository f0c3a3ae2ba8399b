import type { Program, ProgramArgs } from '../declare/args.js';
import type { Config, Input } from '../declare/config.js';
import { MemoryHost } from '../host/memory-host.js';
import { dispatch } from '../run/dispatch.js';
import { Run } from '../run/run.js';

/** The settings of `invoke`: those of a run, except that the outputs are captured and `stdin` may be its content. */
export interface InvokeConfig<Values = Record<string, unknown>> extends Omit<
  Config<Values>,
  'stdin' | 'stdout' | 'stderr'
> {
  /** Default: empty. */
  readonly stdin?: string | Uint8Array | Input;
}

/** What a user would have seen. */
export interface InvokeResult {
  /** What the process would have exited with. */
  exitCode: number;
  /** All that went to `this.stdout` and to `console.log` and its kin. */
  stdout: string;
  /** All that went to `this.stderr`, `console.error` and `console.warn`. */
  stderr: string;
}

/**
 * Runs a program in this process and captures its output. Unless `config` says otherwise the environment is empty,
 * so there is no colour and help is 80 columns wide. Calls may overlap.
 *
 * @example
 * const { exitCode, stdout } = await invoke(App, ['deploy', 'web', '--env', 'prod']);
 */
export async function invoke<P extends Program>(
  program: P,
  argv: readonly string[],
  config: InvokeConfig<NoInfer<ProgramArgs<P>>> = {},
): Promise<InvokeResult> {
  const host = new MemoryHost(config);
  const { env, stdin, stdout, stderr } = host;
  const settings = { ...config, env, stdin, stdout, stderr } as Config;
  const { exitCode } = await host.capture(() => dispatch(new Run(host, program, argv, settings)));
  return { exitCode, stdout: host.output.stdout.text, stderr: host.output.stderr.text };
}
