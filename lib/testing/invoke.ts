import { Readable, Writable } from 'node:stream';
import type { Program, ProgramArgs } from '../declare/args.js';
import type { Config, Input } from '../declare/config.js';
import { execute } from '../run/execute.js';
import { captureConsole } from './console-capture.js';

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
  const { stdin: input = '', env = {} } = config;
  const isContent = typeof input === 'string' || ArrayBuffer.isView(input);
  const stdin = isContent ? Readable.from([Buffer.from(input)], { objectMode: false }) : input;
  const stdout = new Recorder();
  const stderr = new Recorder();
  const exitCode = await captureConsole(stdout, stderr, () =>
    execute(program, argv, { ...config, env, stdin, stdout, stderr }),
  );
  return { exitCode, stdout: stdout.text, stderr: stderr.text };
}

/** A real stream, so that a command can pipe into it. */
class Recorder extends Writable {
  readonly #chunks: Buffer[] = [];

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    this.#chunks.push(Buffer.from(chunk));
    done();
  }

  get text(): string {
    return Buffer.concat(this.#chunks).toString();
  }
}
