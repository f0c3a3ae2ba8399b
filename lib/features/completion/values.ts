import type { Candidate, Completer, CompletionContext } from '../../core/declare/completer.js';
import type { Slot } from '../../core/parse/frame.js';
import { depthOf, writeValues } from '../../core/parse/values.js';
import type { DryRun, RunView } from '../feature.js';
import { described } from './names.js';
import { COMPLETER_TIMEOUT_MS, sortedUnique, type CompletionHost, type Completions } from './request.js';

/** Completes the part of `word` after `before`, such as `--env=`, as a value of an argument. `hasKey` is for `--env.A`. */
export async function completeValue(
  dryRun: DryRun,
  slot: Slot,
  word: string,
  before: string,
  host: CompletionHost,
  hasKey = false,
): Promise<Completions> {
  const { spec } = slot.argument;
  const { kind } = spec;
  const separator = hasKey ? undefined : spec.separator;
  const fold = (text: string): string => (kind.ignoresCase ? text.toLowerCase() : text);
  const fits = ({ value }: Candidate): boolean => fold(value).startsWith(fold(word));
  const answer = (lead: string, found: readonly Candidate[], paths?: Completions['paths']): Completions => {
    const whole = sortedUnique(found.map((candidate) => ({ ...candidate, value: lead + candidate.value })));
    return { word, lead, candidates: whole.filter(fits), others: async () => whole.filter((one) => !fits(one)), paths };
  };
  const offer = async (lead: string, completer: Completer): Promise<Completions> => {
    if (typeof completer !== 'function') return answer(lead, [], completer);
    const found = await callCompleter(completer, word.slice(lead.length), dryRun, host);
    const other = (found[0] as Partial<Referral> | undefined)?.['~slot'];
    if (!other) return answer(lead, found);
    return { ...(await completeValue(dryRun, other, word, before, host)), isReferred: true };
  };

  if (spec.hidden && spec.role === 'positional') return answer(before, []);
  const lastCut = separator ? word.lastIndexOf(separator) : -1;
  const start = separator && lastCut >= before.length ? word.slice(0, lastCut + separator.length) : before;
  if (typeof spec.completer === 'function') return offer(start, spec.completer);
  // A function is called after the config files are read.
  if (spec.setsProfile) return offer(start, () => slot.offered ?? []);

  // Choices, paths and all that a kind offers are what follows a map's key.
  const joint = spec.collection === 'map' && !hasKey ? dryRun.parser.scope.syntax.assignKeyValueChar : '';
  const cut = word.indexOf(joint, start.length);
  if (cut < 0) return answer(start, []);
  const lead = word.slice(0, cut + joint.length);
  const completer = spec.completer ?? kind.completer;
  if (completer) return offer(lead, completer);
  const words = (!spec.secret && kind.words) || [];
  const names = words.map((value) => ({ value, text: spec.choiceDescriptions?.get(value) }));
  return answer(lead, await described(names, host.config));
}

/** A function that fails or takes too long has nothing to offer. */
async function callCompleter(
  completer: Exclude<Completer, string>,
  prefix: string,
  dryRun: DryRun,
  host: CompletionHost,
): Promise<Candidate[]> {
  host.beforeBlocking?.();
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<never[]>((resolve) => (timer = setTimeout(resolve, COMPLETER_TIMEOUT_MS, [])));
  try {
    const offered = await Promise.race([
      contextOf(dryRun, host).then((context) => completer(prefix, context)),
      timeout,
    ]);
    // A lone string is iterable too, but its letters are not what was meant.
    return Array.from(typeof offered === 'string' ? [offered] : offered, (item: string | Candidate) =>
      typeof item === 'object' ? item : { value: String(item) },
    );
  } catch {
    return [];
  } finally {
    clearTimeout(timer);
  }
}

/** What the completing function of a command in `lib/commands` may read beside the public context. */
export interface InternalCompletionContext extends CompletionContext {
  readonly '~run': Pick<RunView, 'parser' | 'config'>;
}

/** What such a function offers, as its only candidate, to have the word completed as a value of another argument. */
export interface Referral extends Candidate {
  readonly '~slot': Slot;
}

async function contextOf({ parser, fillGaps }: DryRun, host: CompletionHost): Promise<InternalCompletionContext> {
  await fillGaps();
  const values = parser.scope.innermost.path.map((frame) => {
    const args: Record<string, unknown> = {};
    // Nothing decides on colour while completing, and no command is made.
    writeValues(parser, frame, false, false, args);
    delete args[frame.model.subcommands?.field ?? ''];
    return args;
  });
  return {
    args: Object.assign({}, ...values) as Record<string, unknown>,
    argsOf: (type) => (values[depthOf(parser, type)] ?? {}) as never,
    words: parser.words,
    env: host.env,
    cwd: host.cwd,
    '~run': { parser, config: host.config },
  };
}
