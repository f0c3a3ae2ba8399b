import type { Args } from './args.js';
import type { CommandClass } from './command.js';
import type { Environment } from './config.js';
import type { Awaitable } from './result.js';

/** A word that completion offers. */
export interface Candidate {
  /** The whole word. */
  readonly value: string;
  /** Shown beside the word by zsh and fish. */
  readonly description?: string;
}

/** What a completing function knows of the line so far. */
export interface CompletionContext {
  /** The values read so far, of all commands on the path; an inner command's field hides an outer one. */
  readonly args: Readonly<Record<string, unknown>>;
  /** The values read so far of the innermost command that is a `type`; `{}` if the line has not reached one. */
  argsOf<C extends CommandClass>(type: C): Partial<Args<C>>;
  /** The words before the one being completed. */
  readonly words: readonly string[];
  /** The environment. */
  readonly env: Environment;
  /** The working directory. */
  readonly cwd: string;
}

/**
 * Where an argument's candidates come from. Candidates that do not start with `prefix` are dropped.
 *
 * @example
 * static service = positional.string().complete(async (prefix, { cwd }) => listServices(cwd));
 */
export type Completer =
  'file' | 'directory' | ((prefix: string, context: CompletionContext) => Awaitable<Iterable<string | Candidate>>);
