import type { Candidate } from '../../core/declare/completer.js';
import type { Config, Input, Surroundings } from '../../core/declare/config.js';
import { ProcessHost } from '../../host/process-host.js';
import type { DryRun, RunView } from '../feature.js';

/** What completion needs of its surroundings. */
export interface CompletionHost extends Omit<Surroundings, 'stdin'> {
  readonly config: Config;
  dryRun(words: readonly string[]): Promise<DryRun>;
  /** Whether a required positional that has candidates hides the options, until their prefix is typed. */
  readonly prefersValues?: boolean;
  /** Called before work that can block the thread: reading a file or a directory, or calling the author's code. */
  readonly beforeBlocking?: () => void;
}

/** The user's typing is on standard input, so completion never reads it. */
export function completionHost(run: RunView): CompletionHost {
  const { env, cwd } = run.host;
  const host = new ProcessHost({ env, cwd, stdin: (async function* () {})() as unknown as Input });
  return { config: run.config, env, cwd, dryRun: (words) => run.dryRun(words, host) };
}

/** The answer for one word. */
export interface Completions {
  /** The word that is being completed. */
  readonly word: string;
  /** The start of the word that is not part of the value, such as `--env=`. Every candidate starts with it. */
  readonly lead: string;
  /** The candidates that start with the word. */
  readonly candidates: readonly Candidate[];
  /** The rest of what could stand here, for a shell that matches without case or inside words. */
  readonly others: () => Promise<Candidate[]>;
  /** Set if paths complete the word too. Paths are listed apart, since a shell may do that better itself. */
  readonly paths: 'file' | 'directory' | undefined;
  /** Whether the word is a value for another argument, which the line has named, as after `config set KEY`. */
  readonly isReferred?: boolean;
}

/** Whether a candidate goes with what was typed. */
export type Matcher = (value: string, typed: string) => boolean;

/** How long a TAB waits for an author's code. */
export const COMPLETER_TIMEOUT_MS = 2500;

/** The answer where only a path can follow the lead. */
export function pathsOnly(word: string, lead: string, paths: Completions['paths']): Completions {
  return { word, lead, candidates: [], others: async () => [], paths };
}

export function sortedUnique(candidates: readonly Candidate[]): Candidate[] {
  const sorted = candidates.toSorted((one, other) => (one.value < other.value ? -1 : one.value > other.value ? 1 : 0));
  return sorted.filter(({ value }, at) => value !== sorted[at - 1]?.value);
}
