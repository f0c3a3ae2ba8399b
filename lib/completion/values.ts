import type { Candidate, Completer, CompletionContext } from '../declare/completer.js';
import type { Slot } from '../parse/frame.js';
import type { Parser } from '../parse/parser.js';
import { depthOf, writeValues } from '../parse/values.js';
import { readEnvironment } from '../sources/environment.js';
import { PATIENCE_MS, sortedUnique, type CompletionHost, type Completions } from './request.js';

/** Completes the part of `word` after `lead` as a value of an argument. */
export async function completeValue(
  parser: Parser,
  { argument: { spec } }: Slot,
  word: string,
  lead: string,
  host: CompletionHost,
): Promise<Completions> {
  const { completer, kind } = spec;
  const answer = (start: string, found: readonly Candidate[], paths?: Completions['paths']): Completions => {
    const whole = sortedUnique(found.map((candidate) => ({ ...candidate, value: start + candidate.value })));
    const candidates = whole.filter(({ value }) => value.startsWith(word));
    return {
      word,
      lead: start,
      candidates,
      others: async () => whole.filter(({ value }) => !value.startsWith(word)),
      paths,
    };
  };
  if (spec.hidden && spec.role === 'positional') return answer(lead, []);
  if (typeof completer === 'function') return answer(lead, await ask(completer, word.slice(lead.length), parser, host));

  // Choices and paths are what follows a map's key.
  const joint = spec.collection === 'map' ? parser.scope.syntax.assignKeyValueChar : '';
  const cut = word.indexOf(joint, lead.length);
  if (cut < 0) return answer(lead, []);
  const start = word.slice(0, cut + joint.length);
  if (completer) return answer(start, [], completer);
  const words = (!spec.secret && kind.words) || [];
  return answer(
    start,
    words.map((value) => ({ value })),
  );
}

/** A function that fails or takes too long has nothing to offer. */
async function ask(
  completer: Exclude<Completer, string>,
  prefix: string,
  parser: Parser,
  host: CompletionHost,
): Promise<Candidate[]> {
  host.beforeCompleter?.();
  let timer: NodeJS.Timeout | undefined;
  const patience = new Promise<never[]>((resolve) => (timer = setTimeout(resolve, PATIENCE_MS, [])));
  try {
    const offered = await Promise.race([
      contextOf(parser, host).then((context) => completer(prefix, context)),
      patience,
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

async function contextOf(parser: Parser, host: CompletionHost): Promise<CompletionContext> {
  readEnvironment(parser);
  const { readLowerSources } = await import('../sources/lower-sources.js');
  await readLowerSources(parser, host.config.initial, { bytesRead: 0 });

  const values = parser.scope.innermost.path.map((frame) => {
    const args: Record<string, unknown> = {};
    // Nothing decides on colour while completing, and no command is made.
    writeValues(parser.unrecognized, frame, false, false, args);
    delete args[frame.model.subcommands?.field ?? ''];
    return args;
  });
  return {
    args: Object.assign({}, ...values) as Record<string, unknown>,
    argsOf: (type) => (values[depthOf(parser, type)] ?? {}) as never,
    words: parser.words,
    env: host.env,
    cwd: host.cwd,
  };
}
