import { Command, type CommandClass } from '../declare/command.js';
import type { Subcommand } from '../model/subcommand.js';
import type { Frame } from '../parse/frame.js';
import { Parser } from '../parse/parser.js';
import type { Reading } from '../parse/reading.js';
import { applyImplications } from '../parse/requirements.js';
import { readEnvironment } from './environment.js';

/** Stands for a lazy command that the reading has not reached. */
class Unloaded extends Command {}

/** Kept while the path stays the same, however many callbacks the line has. */
const parsersAhead = new WeakMap<Frame, Parser>();

/**
 * The whole line and the variables, for code that must know of them before the parser has got there. It is the same
 * parser's work, but runs none of the author's code. So only flags, counters and `option.color()` have their values,
 * and only those set off an `implies()` that has a `when`.
 */
export function lookAhead(parser: Parser): Parser {
  if (parser.isDone) return parser;
  const { innermost } = parser.scope;
  let ahead = parsersAhead.get(innermost);
  if (!ahead) parsersAhead.set(innermost, (ahead = readAhead(parser)));
  return ahead;
}

/** Whether a look ahead has read words of a lazy command that is not loaded, and so may have misread them. */
export function isProvisional({ scope }: Parser): boolean {
  return scope.innermost.model.type === Unloaded;
}

function readAhead({ scope, words, origins, surroundings }: Reading): Parser {
  const { path } = scope.innermost;
  const ahead = new Parser((path[0] as Frame).model, words, surroundings);
  ahead.origins = origins;
  const typeOf = (entry: Subcommand): CommandClass =>
    path.find((frame) => frame.entry === entry)?.model.type ?? Unloaded;
  ahead.scope.preloaded = { get: typeOf };
  while (ahead.scanner.hasWords) void ahead.scanner.scan();
  ahead.scanner.end();
  ahead.scope.innermost = ahead.scope.endOfDefaults();
  bindPlainValues(ahead);
  readEnvironment(ahead);
  bindPlainValues(ahead);
  applyImplications(ahead.scope.innermost.path);
  return ahead;
}

/** The others count as given, and are not converted. */
function bindPlainValues({ occurrences, binder }: Parser): void {
  for (const occurrence of occurrences) {
    const { isFlag, collection, setsStyling } = occurrence.slot.argument.spec;
    occurrence.refused ||= !(isFlag || collection === 'count' || setsStyling);
  }
  void binder.drain();
}
