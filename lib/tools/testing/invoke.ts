import type { Program, ProgramArgs } from '../../core/declare/args.js';
import type { Config, Input } from '../../core/declare/config.js';
import { configOf } from '../../core/model/settings.js';
import type { Answers } from '../../features/prompts/index.js';
import { Run } from '../../run/run.js';
import { perform } from '../../run/stages.js';
import { MemoryHost } from './memory-host.js';

/** The settings of `invoke`: those of a run, except that the outputs are captured and `stdin` may be its content. */
export interface InvokeConfig<Values = Record<string, unknown>> extends Omit<
  Config<Values>,
  'stdin' | 'stdout' | 'stderr'
> {
  /** Default: empty. */
  readonly stdin?: string | Uint8Array | Input;
  /**
   * What a person would answer to each `.prompt()`, by field. `''` is Enter alone. A field that is left out is not
   * asked for.
   *
   * @example
   * await invoke(App, ['init'], { answers: { name: 'shop', git: true, features: ['lint', 'test'] } });
   */
  readonly answers?: Readonly<Record<string, string | number | boolean | readonly string[]>>;
  /** What a person would answer to each `confirm()`. Without it, nobody can be asked. */
  readonly confirm?: boolean | undefined;
  /** Makes stdout and stderr say that they are terminals. Questions are still answered by `answers` and `confirm`. */
  readonly terminal?: boolean | undefined;
  /**
   * Becomes `this.signal`. Abort it to test Ctrl-C: a command that then throws the abort ends quietly with 130.
   *
   * @example
   * await invoke(App, ['watch'], { signal: AbortSignal.timeout(100) });
   */
  readonly signal?: AbortSignal;
}

/** What a user would have seen. */
export interface InvokeResult {
  /** What the process would have exited with. */
  exitCode: number;
  /** All that went to `this.stdout` and to `console.log` and its kin. */
  stdout: string;
  /** All that went to `this.stderr`, `console.error` and `console.warn`. */
  stderr: string;
  /** The value of the `Result.data()` that was printed. Without one, the key is absent. */
  data?: unknown;
  /** What was given to `emit`, in order. Without any, the key is absent. */
  items?: unknown[];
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
  config = configOf(program, config);
  const host = new MemoryHost(config);
  const { env, stdin, stdout, stderr } = host;
  const settings = { ...config, env, stdin, stdout, stderr } as Config;
  const run = new Run(host, program, argv, settings);
  if (config.answers)
    run.features.add((await import('../../features/prompts/index.js')).prompts(run, typed(config.answers)));
  const { exitCode } = await host.capture(() => perform(run));
  const result: InvokeResult = { exitCode, stdout: host.output.stdout.text, stderr: host.output.stderr.text };
  if (run.printed) result.data = run.printed.value;
  if (host.items.length) result.items = host.items;
  return result;
}

/** Answers as the text that a person would have typed. */
function typed(answers: NonNullable<InvokeConfig['answers']>): Answers {
  const given = Object.entries(answers).filter(([, answer]) => answer !== undefined);
  return Object.fromEntries(
    given.map(([field, answer]) => [field, Array.isArray(answer) ? answer.map(String) : String(answer)]),
  );
}
