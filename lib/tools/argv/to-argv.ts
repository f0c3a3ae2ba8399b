import { isDeepStrictEqual } from 'node:util';
import type { Args } from '../../core/declare/args.js';
import type { CommandClass } from '../../core/declare/command.js';
import type { SyntaxConfig } from '../../core/declare/config.js';
import type { Switch } from '../../core/declare/spec.js';
import type { DefaultEntry } from '../../core/declare/subcommands.js';
import { modelOf, type CommandModel } from '../../core/model/command-model.js';
import { configOf } from '../../core/model/settings.js';
import { syntaxOf } from '../../core/model/syntax.js';
import type { Frame, Slot } from '../../core/parse/frame.js';
import { Parser } from '../../core/parse/parser.js';
import { Scope } from '../../core/parse/scope.js';
import { Selections } from './selections.js';
import { checkComplete } from './completeness.js';
import { planFor, requestFor, type Selection, type Plan } from './plan.js';
import { NO_SURROUNDINGS } from './spelling.js';
import { Inexpressible, NEGATED, type Wanted } from './wanted.js';
import { arrangements } from './words.js';

/** The selections double with each value that may be left out, so a search that finds nothing must end early. */
const MOST_TRIES = 500;

type Eager<Entry> = Entry extends DefaultEntry<infer Inner> ? Inner : Entry;

/** `{ Deploy: { service: 'web' } }`: one subcommand that is not lazy, under its key. */
type SubcommandValues<T> = T extends { readonly '~subcommands': { readonly table: infer Table } }
  ? {
      [K in keyof Table]: Eager<Table[K]> extends CommandClass
        ? { readonly [Key in K]: ArgvValues<Eager<Table[K]>> }
        : never;
    }[keyof Table]
  : never;

/** Any of a command's values. A subcommand is its instance from a parse, or `{ itsKey: itsValues }`. */
export type ArgvValues<C> = {
  readonly [K in keyof Args<C>]?: Args<C>[K] | (K extends keyof C ? SubcommandValues<C[K]> : never) | undefined;
};

/**
 * The words that parse back to these values, for spawning or re-running a command. It throws a `TypeError` for a value
 * that no command line can express.
 *
 * @example
 * toArgv(Deploy, { service: 'web', env: 'prod', dryRun: true }); // ['web', '--env=prod', '--dry-run']
 */
export function toArgv<C extends CommandClass>(
  type: C,
  values: NoInfer<ArgvValues<C>>,
  config: SyntaxConfig = {},
): string[] {
  const model = modelOf(type, syntaxOf(configOf(type, config)));
  const scope = new Scope(model);
  const request = requestFor(scope, values);
  const selections = new Selections(request, scope.syntax);
  const tried = new Set<string>();
  let incomplete: string[] | undefined;
  let failure: Inexpressible | undefined;

  /** Tries a selection, and then its neighbours, which might mend what is wrong with it. */
  function search(selection: Selection): string[] | undefined {
    const key = Array.from(request.given.keys(), (slot) => selection.get(slot)?.[0]?.form).join();
    if (tried.has(key) || tried.size >= MOST_TRIES) return undefined;
    tried.add(key);
    let field: string | undefined;
    try {
      const parser = readingOf(planFor(request, selection, scope.syntax), model, scope);
      field = checkComplete(parser, request);
      if (field === undefined) return [...parser.words];
      incomplete ??= [...parser.words];
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
      failure ??= error;
      field = error.field;
    }
    for (const other of selections.neighboursOf(selection, field)) {
      const words = search(other);
      if (words) return words;
    }
    return undefined;
  }

  const words = search(selections.simplest(scope.has('configFile'))) ?? incomplete;
  if (!words) throw failure as Inexpressible;
  return words;
}

/** A parser that has scanned the first arrangement of a plan's words that means what it should. */
function readingOf(plan: Plan, model: CommandModel, scope: Scope): Parser {
  let misread = '';
  for (const words of arrangements(plan, scope)) {
    const parser = new Parser(model, words, NO_SURROUNDINGS);
    parser.scope.preloaded = scope.preloaded;
    const field = firstMisread(parser, plan);
    if (field === undefined) return parser;
    misread = field;
  }
  throw new Inexpressible(misread, 'wherever it stands, it would be read as something else');
}

/** Lets the real scanner read the words, and names a field that does not get what the plan wants for it. */
function firstMisread(parser: Parser, { path, wanted, unrecognized }: Plan): string | undefined {
  const { scanner, scope, words } = parser;
  while (scanner.index < words.length) {
    // A promise means that the words have led into a lazy command, which the plan does not have.
    if (scanner.scan()?.catch(() => {})) break;
  }
  scanner.end();
  const read = new Map<Slot, Wanted[]>();
  const end = scope.syntax.endOfNamedArgs ? words.indexOf(scope.syntax.endOfNamedArgs) : -1;
  const isExpanded = (index: number): boolean =>
    scope.syntax.responseFiles && (end < 0 || index < end) && /^@./s.test(words[index] ?? '');
  for (const { slot, form, values, index, preset } of parser.occurrences) {
    const seen = read.get(slot) ?? [];
    read.set(slot, seen);
    const isSpelledOut = slot.argument.spec.isFlag && values[0] === 'false';
    const key = preset && { key: (preset as Switch).key };
    const isHandedOn =
      slot.argument.spec.takesEverything && (seen.length || words[index - 1] === slot.frame.entry?.name);
    if (isHandedOn || !isExpanded(index)) seen.push(isSpelledOut ? NEGATED : ({ form, values, ...key } as Wanted));
  }

  const actual = (scope.innermost.path.length < path.length ? scope.endOfDefaults() : scope.innermost).path;
  for (const [depth, frame] of path.entries()) {
    if (actual[depth]?.entry !== frame.entry) return frame.parent?.model.subcommands?.field;
    for (const [position, slot] of frame.slots.entries()) {
      const got = read.get(actual[depth]?.slots[position] as Slot) ?? [];
      const merged =
        slot.argument.spec.role === 'positional' && got.length
          ? [{ form: 'words', values: got.flatMap(({ values }) => values) }]
          : got;
      if (!isDeepStrictEqual(merged, wanted.get(slot) ?? [])) return slot.argument.field;
    }
  }
  const innermost = path.at(-1) as Frame;
  if (scope.innermost.path.length > path.length) return innermost.model.subcommands?.field;
  scope.innermost = actual[path.length - 1] as Frame;
  if (isDeepStrictEqual(parser.unrecognized, unrecognized) && !parser.unrecognizedAt.some(isExpanded)) return undefined;
  return (
    path.flatMap(({ slots }) => slots).find(({ argument }) => argument.spec.role === 'unrecognized')?.argument.field ??
    ''
  );
}
