import type { Output, Surroundings } from '../declare/config.js';

/** All that a run knows of the world outside it. */
export interface Host extends Surroundings {
  readonly stdout: Output;
  readonly stderr: Output;
  readonly signal: AbortSignal;
  /** The exit code that is due, once the user or the system has aborted `signal`. */
  readonly interruption: number | undefined;
  readonly platform: string;
  /** The name that the program was started by. */
  readonly scriptName: string;
  /** Whether an output is redirected to a file, as opposed to a terminal or a pipe. */
  isFile(output: Output): boolean;
}
